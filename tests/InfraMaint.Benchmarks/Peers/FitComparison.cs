using System.Text;
using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Benchmarks.Peers;

/// <summary>From a file of bridge deck pairs to its fit, beside R's msm.</summary>
internal static class FitComparison
{
    private static readonly JsonObject Fields = JsonNode.Parse("""
        {"fromColumn": "#1", "toColumn": "#2", "intervalColumn": "#3", "assetColumn": "#4", "states": "1,2,3,4,5,6,7", "covariates": "#5,#6",
         "covariatesByState": [["#6"], ["#5", "#6"], ["#5"], ["#5", "#6"], [], ["#5"]]}
        """)!.AsObject();

    // Intercept, traffic and slab area for each state, close to those of Kaito, Kobayashi and Lethanh's decks.
    private static readonly double[][] Coefficients = [[-1.1, 0, 2.9], [-1.6, 0.2, 3], [-2, 0.7, 0], [-2.4, 0.8, 0.5], [-2.3, 0, 0], [-2, 1.5, 0]];

    public static async Task RunAsync(Bench bench, string? deckFile)
    {
        var path = deckFile ?? bench.Save("decks.txt", SimulatedDecks(32_902));
        var ours = (await bench.TimeAsync(Fit(await File.ReadAllBytesAsync(path))))[0];
        var peer = await Bench.PeerAsync("deck_fit.R", path);
        var logLikelihood = (double)ours.Result["logLikelihood"]!;
        bench.Agree("Log-likelihood of the deck fit", logLikelihood, peer.Answer, Math.Abs(logLikelihood - peer.Answer) < 0.01);
        bench.AtLeast(
            $"{(int)ours.Result["intake"]!["pairs"]!:N0} {(deckFile is null ? "simulated" : "real")} deck pairs, file to fit",
            $"{ours}", $"msm {peer.Version}: {Timing.Show(peer.Seconds)}", peer.Seconds / ours.Seconds, 100, 1000);

        var smaller = Fit(SimulatedDecks(100_000));
        await bench.TimeAsync(smaller);
        var peak = bench.PeakMegabytes;
        var timings = await bench.TimeAsync(smaller, Fit(SimulatedDecks(1_000_000)));
        bench.Growth("1,000,000 simulated rows, file to fit", timings[1], timings[0]);
        bench.AtMost("The same: peak memory of the process", $"{bench.PeakMegabytes:F0} MB", $"{peak:F0} MB at a tenth", bench.PeakMegabytes / peak, 10);
    }

    private static Call Fit(byte[] file) => new("hazard-models/fit-file", () => Calls.Form(Fields, ("decks.txt", file)));

    // Each bridge has three spans between inspections, with seven deck panels rated in each.
    private static byte[] SimulatedDecks(int rows)
    {
        var random = new Random(1);
        var text = new StringBuilder();
        double traffic = 0, area = 0, years = 0;
        for (var row = 0; row < rows; row++)
        {
            (traffic, area) = row % 21 == 0 ? (Math.Round(0.6 * random.NextDouble(), 5), Math.Round(0.1 * random.NextDouble(), 5)) : (traffic, area);
            years = row % 7 == 0 ? Math.Round(1 + (2 * random.NextDouble()), 5) : years;
            var from = random.GetItems([1, 2, 2, 3, 3, 3, 4, 4, 5, 6], 1)[0];
            var to = from;
            for (var left = years; to < 7; to++)
            {
                var beta = Coefficients[to - 1];
                left += Math.Log(1 - random.NextDouble()) / Math.Exp(beta[0] + (beta[1] * traffic) + (beta[2] * area));
                if (left < 0)
                {
                    break;
                }
            }

            text.Append($"{from}\t{to}\t{years:F5}\t{1_000_000 + (row / 21)}\t{traffic:F5}\t{area:F5}\n");
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }
}
