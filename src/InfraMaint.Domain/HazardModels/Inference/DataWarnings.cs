using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.HazardModels;

/// <summary>Signs that the data are not what the model takes them for.</summary>
internal static class DataWarnings
{
    /// <summary>Years. Few assets are older, so a longer interval suggests another unit of time.</summary>
    private const double LongInterval = 200;

    public static IEnumerable<SolverWarning> All(HazardFitProblem problem, TermSet terms, CountTables counts, bool areAssets, double longestInterval) =>
        new[] { Unused(problem), LongIntervals(longestInterval), Improving(terms.Rows), PoorFit(counts, areAssets ? terms.WeightUnit : 1) }.OfType<SolverWarning>();

    private static SolverWarning? Unused(HazardFitProblem problem)
    {
        var listed = problem.Covariates ?? [];
        var given = problem.Observations is HazardRows rows
            ? rows.CovariateNames
            : problem.Observations.Where(observation => observation.Covariates?.Count > listed.Count).SelectMany(observation => observation.Covariates!.Keys);
        string[] unused = [.. listed.Concat(given).Except(problem.CovariatesByState?.SelectMany(names => names) ?? listed).Take(HazardFitLimits.MaxCovariates)];
        return unused.Length == 0 ? null : new SolverWarning(
            "covariate-unused",
            $"The fit does not use {CovariateScreen.Quote(unused)}. A covariate acts on a state only if it is listed in covariates and, where covariatesByState is given, in that state's list.");
    }

    private static SolverWarning? LongIntervals(double longest) => longest <= LongInterval ? null : new SolverWarning(
        "long-intervals",
        $"The longest interval is {Rules.Show(longest)} years. If intervals are in days or months, every rate here is per day or month: convert them to years before using the model. Otherwise check for a mistyped date.");

    /// <summary>Chance can leave a small sample of area looking better than before, so only a clear gain counts.</summary>
    private static SolverWarning? Improving(HazardRows rows)
    {
        int count = 0, example = 0;
        for (var i = rows.Count - 1; i >= 0 && rows.AreaCount > 0; i--)
        {
            if (rows.Span[i] is { IsPair: false, Weight: > 0 } row && Gain(rows.Before(row.Areas).ToArray(), rows.After(row.Areas).ToArray()) > 0.05)
            {
                (count, example) = (count + 1, i);
            }
        }

        return count == 0 ? null : new SolverWarning(
            "areas-improve",
            $"In {count} of the observations, first observations[{example}], over 5% of the area is in a better state after than before. Unrecorded repairs make the rates too low: give the areas after the last repair as before, or leave these out.");
    }

    private static double Gain(double[] before, double[] after)
    {
        double totalBefore = before.Sum(), totalAfter = after.Sum(), gain = 0, most = 0;
        for (var state = 0; state < before.Length; state++)
        {
            gain += (after[state] / totalAfter) - (before[state] / totalBefore);
            most = Math.Max(most, gain);
        }

        return most;
    }

    /// <summary>A cell must be off by 5 standard deviations and by 5% of its row, so that neither chance nor sheer size of data sets this off.</summary>
    private static SolverWarning? PoorFit(CountTables counts, double unit)
    {
        var (from, to, excess) = counts.Observed
            .SelectMany((row, from) => row.Select((observed, to) => (from, to, Gap: Math.Abs(observed - counts.Expected[from][to]))))
            .Where(cell => cell.Gap > 0.05 * counts.Expected[cell.from].Sum())
            .Select(cell => (cell.from, cell.to, Excess: cell.Gap / Math.Sqrt(unit * (counts.Expected[cell.from][cell.to] + unit))))
            .DefaultIfEmpty().MaxBy(cell => cell.Excess);
        return excess <= 5 ? null : new SolverWarning(
            "poor-fit",
            $"The data have {counts.Observed[from][to]:0.###} moves from state {from + 1} to state {to + 1} where the model expects {counts.Expected[from][to]:0.###}. "
            + "The assets may differ in a way that no covariate captures, or some ratings may be inconsistent. Compare observedCounts with expectedCounts, then add a covariate or merge states.");
    }
}
