using InfraMaint.Domain.Markov;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.InspectionPolicy;

/// <summary>
/// Chooses the inspection interval d and the repair in each state, after Hori, Obama, Kaito and Kobayashi, by trying them all.
/// With N facilities, inspection cost e, J inspections and expected repair cost W, it minimises (N·(W + renewal) + e·J)/(d·J·N),
/// or its limit for large J, while the stationary share found in the worst state stays within the risk limit.
/// </summary>
public sealed class InspectionPolicySolver() : Solver<InspectionPolicyProblem, InspectionPolicyResult>(new InspectionPolicyProblemValidator())
{
    private const int MaxFrontierShown = 10_000;

    private protected override double Estimate(InspectionPolicyProblem problem) =>
        SearchWork.SecondsPerOperation * SearchWork.ByInterval(problem, SearchWork.Menu(problem)).Sum();

    private protected override InspectionPolicyResult Run(InspectionPolicyProblem problem, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var (menu, frontier) = (SearchWork.Menu(problem), new CostRiskFrontier());
        var (intervals, work) = (SearchWork.Intervals(problem), SearchWork.ByInterval(problem, menu));
        var (policies, total, done) = (menu.Policies(menu.Actions.Length), work.Sum(), 0.0);
        var byInterval = new List<InspectionIntervalOutcome>();
        Candidate? optimum = null;
        for (var i = 0; i < work.Length; i++)
        {
            var share = work[i] / total;
            var search = new IntervalSearch(problem, intervals[i], menu, frontier);
            search.Run(tried => progress?.Report(Math.Min(1, done + (share * (tried / policies)))), cancellationToken);
            progress?.Report(Math.Min(1, done += share));
            optimum = search.Best is { } best && (optimum is not { } sofar || best.Beats(sofar)) ? best : optimum;
            byInterval.Add(new()
            {
                Interval = search.Interval,
                Policy = search.Best is { } policy ? menu.Names(policy.Policy) : null,
                AnnualCost = search.Best?.Cost,
                Risk = search.Best?.Risk,
                LeastCost = search.LeastCost,
                LeastRisk = search.LeastRisk,
            });
        }

        var points = frontier.Points;
        var stride = (points.Count + MaxFrontierShown - 1) / MaxFrontierShown;
        return new InspectionPolicyResult
        {
            Optimum = optimum is { } chosen ? Choice(chosen) : null,
            ByInterval = byInterval,
            Frontier = [.. points.Where((point, i) => i % stride == 0 || i == points.Count - 1 || point == optimum).Select(Choice)],
            Warnings = [.. ResultWarnings(problem, intervals, optimum, points), .. InputWarnings(problem, intervals)],
        };

        InspectionChoice Choice(Candidate candidate) =>
            new() { Interval = candidate.Interval, Policy = menu.Names(candidate.Policy), AnnualCost = candidate.Cost, Risk = candidate.Risk };
    }

    private static IEnumerable<SolverWarning> ResultWarnings(InspectionPolicyProblem problem, double[] intervals, Candidate? optimum, IReadOnlyList<Candidate> frontier)
    {
        if (optimum is not { } best)
        {
            yield return new("risk-limit-not-met", $"No policy keeps the risk within {Rules.Show(problem.RiskLimit)}. The least possible is {Rules.Show(frontier[0].Risk)}, with an interval of {Rules.Show(frontier[0].Interval)}. Add shorter intervals or earlier repairs, or raise riskLimit.");
        }
        else
        {
            if (intervals.Length > 1 && best.Interval == intervals.Max())
            {
                yield return new("optimum-at-longest-interval", "The optimum is the longest interval compared, so a longer one may be cheaper. Add longer intervals, and set riskLimit: without one, rare inspection looks cheap because time in the worst state costs nothing.");
            }
            else if (intervals.Length > 1 && best.Interval == intervals.Min())
            {
                yield return new("optimum-at-shortest-interval", "The optimum is the shortest interval given. Add shorter intervals, and some between it and the next, to see whether one is cheaper.");
            }

            if (best.Risk == 0)
            {
                yield return new("worst-state-not-reached", "Under the optimum no component reaches the worst state in the long run, so its risk is 0. Check for a rate of 0 or a state that is never left: costs and risks past it are not counted.");
            }
        }

        if (frontier.Count > MaxFrontierShown)
        {
            yield return new("frontier-thinned", $"The frontier has {frontier.Count} points, of which an even selection is shown. Set riskLimit to find the exact best at any risk.");
        }
    }

    private static IEnumerable<SolverWarning> InputWarnings(InspectionPolicyProblem problem, double[] intervals)
    {
        if (problem.Intervals.Except(intervals).Min(interval => (double?)interval) is { } tooLong)
        {
            yield return new("interval-past-horizon", $"Intervals of {Rules.Show(tooLong)} years or more have no inspection within the horizon, so they have no cost a year and were left out. Lengthen the horizon to compare them.");
        }

        if (problem.Horizon is null && problem.RenewalCost > 0)
        {
            yield return new("renewal-cost-unused", "With no horizon the facility is never renewed, so renewalCost was not counted. Give horizon to count it.");
        }

        foreach (var (i, component) in problem.Components.Index())
        {
            if (component.InitialShares is { } shares && Math.Abs(shares.Sum() - 1) > Rules.SilentSumTolerance)
            {
                yield return new("probabilities-rescaled", $"components[{i}].initialShares did not sum to exactly 1, and were rescaled. Give more digits to avoid this.");
            }

            foreach (var warning in component.Deterioration.Warnings($"components[{i}].deterioration"))
            {
                yield return warning;
            }
        }
    }
}
