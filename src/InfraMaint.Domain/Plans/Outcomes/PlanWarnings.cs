using InfraMaint.Domain.Markov;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.Plans;

/// <summary>What makes a plan doubtful.</summary>
internal static class PlanWarnings
{
    private const int MostNamed = 10;

    public static IEnumerable<SolverWarning> For(Network network, PlanResult result) =>
        [.. LargeGap(result), .. WorstWaiting(network, result), .. Oversized(network), .. LaterCommitments(network), .. NothingToGain(network.Problem), .. Deteriorations(network)];

    /// <summary>The first few ids, and how many more there are.</summary>
    public static string List(IReadOnlyCollection<string> ids) =>
        string.Join(", ", ids.Take(MostNamed).Select(FieldPath.Shorten)) + (ids.Count > MostNamed ? $" and {ids.Count - MostNamed} more" : "");

    private static IEnumerable<SolverWarning> LargeGap(PlanResult result)
    {
        if (result.Gap is not <= PlanSearch.PromisedGap)
        {
            yield return new SolverWarning(
                "large-gap",
                $"The gap is over 1%: a better plan may exist, though it cannot save more than {result.Objective - result.LowerBound:G4}. "
                + "This happens when a few repairs take most of a budget, or when salvage brings the objective near 0. Judge that amount against the spending, or split the largest assets.");
        }
    }

    private static IEnumerable<SolverWarning> WorstWaiting(Network network, PlanResult result)
    {
        var waiting = result.Assets.Where(asset => asset.State == network.States && asset.NextRepairYear != 1).Select(asset => asset.Id).ToList();
        if (waiting.Count > 0)
        {
            yield return new SolverWarning(
                "worst-state-waits",
                $"{waiting.Count} asset(s) in the worst state get no work in year 1: {List(waiting)}. The plan weighs money alone. "
                + "If safety or law demands that they be repaired now, put that work in committed, or raise the state's expectedLoss.");
        }
    }

    private static IEnumerable<SolverWarning> Oversized(Network network)
    {
        // Those that need such a repair today are named first.
        var oversize = new Oversize(network);
        var assets = network.Assets.Where(asset => oversize.Repairs(asset).Count > 0).OrderByDescending(oversize.AppliesToday).ThenByDescending(asset => asset.Size).ToList();
        if (assets.Count > 0)
        {
            var repairs = oversize.Repairs(assets.MaxBy(asset => asset.Size)!);
            var treatment = network.Problem.ExcludeOversized
                ? "The plan leaves those repairs out."
                : "Later years still count them in expected spending and in nextRepairYear, as if they could be staged; set excludeOversized to leave them out.";
            yield return new SolverWarning(
                "repair-exceeds-budget",
                $"{assets.Count} asset(s) have a repair ({List(repairs)}) that costs more than any one year's budget, so it can never be done whole: "
                + $"{List([.. assets.Select(asset => asset.Id)])}. Each lists its own in oversizedRepairs. {treatment} Find separate money for them, or split them into parts.");
        }
    }

    private static IEnumerable<SolverWarning> LaterCommitments(Network network)
    {
        var partial = (network.Problem.Committed ?? [])
            .Where(commitment => commitment.Year > 1 && network.Menu.Works[network.Menu.Find(commitment.Repair, null)].From < network.States - 1)
            .Select(commitment => commitment.Asset).Distinct().ToList();
        if (partial.Count > 0)
        {
            yield return new SolverWarning(
                "commitment-may-not-apply",
                $"By the year of their committed work, these assets may be worse than the state that the repair is for: {List(partial)}. "
                + "The plan then counts its cost and no effect. Confirm the work after the next inspection.");
        }
    }

    private static IEnumerable<SolverWarning> NothingToGain(PlanProblem problem)
    {
        if (problem.States.Distinct().Count() == 1)
        {
            yield return new SolverWarning("states-cost-the-same", "Every state has the same expectedLoss and salvage, so no repair is worth its cost. Give the worse states a loss.");
        }
        else if (problem.States.DistinctBy(state => state.Salvage).Count() == 1)
        {
            yield return new SolverWarning(
                "no-salvage", "No state is worth more than another at the horizon, so the last years let the assets run down. Give each state a salvage, or plan further ahead than you publish.");
        }
    }

    /// <summary>Each kind of warning about a deterioration, for the first asset that has it.</summary>
    private static IEnumerable<SolverWarning> Deteriorations(Network network) =>
        network.Assets.Index()
            .Where(entry => entry.Item.Deterioration.HazardRates is null)
            .SelectMany(entry => entry.Item.Deterioration.Warnings($"assets[{entry.Index}].deterioration"))
            .AggregateBy(warning => warning.Code, (First: (SolverWarning?)null, Count: 0), (seen, warning) => (seen.First ?? warning, seen.Count + 1))
            .Select(kind => new SolverWarning(kind.Key, kind.Value.First!.Message + (kind.Value.Count > 1 ? $" The same goes for {kind.Value.Count - 1} more asset(s)." : "")));
}
