using InfraMaint.Domain.Messages;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.HazardModels;

/// <summary>Signs that the data are not what the model takes them for.</summary>
internal static class DataWarnings
{
    /// <summary>Years. Few assets are older, so a longer interval suggests another unit of time.</summary>
    private const double LongInterval = 200;

    private const int MaxFarValuesShown = 5;

    public static IEnumerable<SolverWarning> All(HazardFitProblem problem, HazardFit fit, CountTables counts, bool areAssets, double longestInterval)
    {
        var terms = fit.Posterior.Terms;
        Message?[] messages =
        [
            .. fit.Far.Select(far => FarValue(terms, far, fit.MeansOmitFarValues)),
            Unused(problem, terms.Rows),
            longestInterval > LongInterval ? FitMessages.LongIntervals.With(longestInterval) : null,
            fit.End.Design.HasRepairs ? null : Improving(terms.Rows),
            PoorFit(counts, areAssets ? terms.WeightUnit : 1),
        ];
        return messages.OfType<Message>().Select(message => new SolverWarning(message));
    }

    private static Message FarValue(TermSet terms, FarValues far, bool meansOmitThem)
    {
        var shown = far.Rows.Take(MaxFarValuesShown)
            .Select(row => CovariateMessages.ValueAt.With(terms.Rows.Covariates(row)[far.Column], FitMessages.Observation.With(row)));
        return CovariateMessages.FarValue.With(terms.NameOf(far.Column), new Excerpt([.. shown], far.Rows.Length), far.Min, far.Max, far.Mean, meansOmitThem);
    }

    private static Message? Unused(HazardFitProblem problem, HazardRows fitted)
    {
        var listed = problem.Covariates ?? [];
        var given = problem.Observations is HazardRows rows ? rows.CovariateNames
            : fitted.OmitsCovariates ? problem.Observations.Where(observation => observation.Covariates?.Count > listed.Count).SelectMany(observation => observation.Covariates!.Keys)
            : [];
        string[] unused = [.. listed.Concat(given).Except(problem.CovariatesByState?.SelectMany(names => names) ?? listed).Take(HazardFitLimits.MaxCovariates)];
        return unused.Length == 0 ? null : CovariateMessages.Unused.With(unused.Select(FieldPath.Shorten));
    }

    /// <summary>Chance can leave a small sample of area looking better than before, so only a clear gain counts.</summary>
    private static Message? Improving(HazardRows rows)
    {
        int count = 0, example = 0;
        for (var i = rows.Count - 1; i >= 0 && rows.AreaCount > 0; i--)
        {
            if (rows.Span[i] is { IsPair: false, Weight: > 0 } row && Gain(rows.Before(row.Areas).ToArray(), rows.After(row.Areas).ToArray()) > 0.05)
            {
                count = count + 1;
                example = i;
            }
        }

        return count == 0 ? null : FitMessages.AreasImprove.With(count, FitMessages.Observation.With(example));
    }

    private static double Gain(double[] before, double[] after)
    {
        double totalBefore = before.Sum(), totalAfter = after.Sum(), gain = 0, largest = 0;
        for (var state = 0; state < before.Length; state++)
        {
            gain += (after[state] / totalAfter) - (before[state] / totalBefore);
            largest = Math.Max(largest, gain);
        }

        return largest;
    }

    /// <summary>A cell must be off by 5 standard deviations and by 5% of its row, so that neither chance nor sheer size of data sets this off.</summary>
    private static Message? PoorFit(CountTables counts, double unit)
    {
        var (from, to, excess) = counts.Observed
            .SelectMany((row, from) => row.Select((observed, to) => (from, to, Gap: Math.Abs(observed - counts.Expected[from][to]))))
            .Where(cell => cell.Gap > 0.05 * counts.Expected[cell.from].Sum())
            .Select(cell => (cell.from, cell.to, Excess: cell.Gap / Math.Sqrt(unit * (counts.Expected[cell.from][cell.to] + unit))))
            .DefaultIfEmpty().MaxBy(cell => cell.Excess);
        return excess <= 5 ? null : FitMessages.PoorFit.With(counts.Observed[from][to], new(from + 1), new(to + 1), counts.Expected[from][to]);
    }
}
