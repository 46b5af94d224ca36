# Fits the deck model with msm: Rscript deck_fit.R FILE
# The file has no header: from, to, years, asset, traffic, slab area. Prints the log-likelihood and the seconds from file to fit.
suppressMessages(library(msm))

start <- Sys.time()
pairs <- read.table(commandArgs(TRUE)[1], col.names = c("from", "to", "years", "asset", "traffic", "area"))
pairs <- pairs[pairs$from < 7, ] # A pair that starts in the worst state adds nothing to the likelihood.
visits <- data.frame(
  pair = rep(seq_len(nrow(pairs)), each = 2),
  state = as.vector(rbind(pairs$from, pairs$to)),
  time = as.vector(rbind(0, pairs$years)),
  traffic = rep(pairs$traffic, each = 2),
  area = rep(pairs$area, each = 2)
)
rates <- matrix(0, 7, 7)
rates[cbind(1:6, 2:7)] <- c(0.3, 0.25, 0.2, 0.15, 0.1, 0.2)
fit <- msm(state ~ time, subject = pair, data = visits, qmatrix = rates, opt.method = "fisher",
           covariates = list("1-2" = ~area, "2-3" = ~ traffic + area, "3-4" = ~traffic, "4-5" = ~ traffic + area, "6-7" = ~traffic))
seconds <- as.numeric(Sys.time() - start, units = "secs")

cat(sprintf('{"answer": %.9f, "seconds": %.6f, "version": "%s"}\n', -fit$minus2loglik / 2, seconds, packageVersion("msm")))
