using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.Rankings;

/// <summary>
/// Chooses a repair cycle d by integrated information, after Matsuho, Araki and Yokota. The two criteria are the necessity
/// (p(d)/p(0) − 1)/(limitRatio − 1) and the cost ⌊serviceLife/d⌋·repairCost(d).
/// </summary>
public sealed class RepairIntervalSolver() : Solver<RepairIntervalProblem, RepairIntervalResult>(new RepairIntervalProblemValidator())
{
    // Values within this factor of each other differ by rounding alone: 0.3/0.1 is 3, and a necessity just under 1 is 1.
    private const double Tie = 1 + 1e-12;

    private protected override double Estimate(RepairIntervalProblem problem) => 1e-6 * problem.Intervals.Count;

    private protected override RepairIntervalResult Run(RepairIntervalProblem problem, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var (byNecessity, byCost) = (new Satisfaction(problem.NecessitySatisfaction), new Satisfaction(problem.CostSatisfaction));
        var outcomes = problem.Intervals.Select(interval =>
        {
            var necessity = ((problem.FailureProbability.At(interval) / problem.FailureProbability.At(0)) - 1) / (problem.LimitRatio - 1);
            var cost = Math.Floor(problem.ServiceLife / interval * Tie) * problem.RepairCost.At(interval);
            var (first, second) = (byNecessity.Information(necessity), byCost.Information(cost));
            return new RepairIntervalOutcome
            {
                Interval = interval,
                Necessity = necessity,
                Cost = cost,
                Information = first + second,
                NecessityInformation = first,
                CostInformation = second,
            };
        }).ToList();

        var distinct = outcomes.DistinctBy(outcome => outcome.Interval).ToList();
        double?[] totals = [.. distinct.Select(outcome => outcome.Information)];
        var ranks = Standings.Ranks(totals);
        var best = distinct[Array.IndexOf(ranks, 1)] is { Information: not null } winner ? winner : null;
        var leastCost = outcomes.Min(outcome => outcome.Cost);
        return new RepairIntervalResult
        {
            Best = best?.Interval,
            Cheapest = outcomes.First(outcome => outcome.Cost <= leastCost * Tie).Interval,
            Conventional = outcomes.Where(outcome => outcome.Necessity * Tie >= 1).Min(outcome => (double?)outcome.Interval),
            Intervals = outcomes,
            Warnings = [.. Standings.Warnings(totals, ranks, "interval"), .. Warnings(problem, best, byNecessity, byCost)],
        };
    }

    private static IEnumerable<SolverWarning> Warnings(RepairIntervalProblem problem, RepairIntervalOutcome? best, Satisfaction byNecessity, Satisfaction byCost)
    {
        var (shortest, longest) = (problem.Intervals.Min(), problem.Intervals.Max());
        if (shortest < longest && best?.Interval == longest)
        {
            yield return new("optimum-at-longest-interval", "The best cycle is the longest one given. Add longer intervals to see whether one is better.");
        }
        else if (shortest < longest && best?.Interval == shortest)
        {
            yield return new("optimum-at-shortest-interval", "The best cycle is the shortest one given. Add shorter intervals to see whether one is better.");
        }

        if (best?.Necessity > Tie)
        {
            yield return new("best-past-limit", "The best cycle lets the failure probability pass limitRatio. Make necessitySatisfaction 0 above a necessity of 1 to rule that out.");
        }

        if (problem.Intervals.Where(interval => problem.FailureProbability.At(interval) > Tie).Min(interval => (double?)interval) is { } certain)
        {
            yield return new("probability-above-one", $"failureProbability is above 1 at {Rules.Show(certain)} years, which overstates the necessity wherever that is so. Correct the curve, or remove those intervals.");
        }

        if (longest > problem.ServiceLife * Tie)
        {
            yield return new("interval-past-service-life", "An interval longer than serviceLife has no repairs, so it costs nothing and is the cheapest. Remove it unless never repairing is an option.");
        }

        if (byNecessity.WasCut)
        {
            yield return Standings.Clamped("necessitySatisfaction");
        }

        if (byCost.WasCut)
        {
            yield return Standings.Clamped("costSatisfaction");
        }
    }
}
