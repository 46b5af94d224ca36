using InfraMaint.Domain.HazardModels;
using MathNet.Numerics.Distributions;

namespace InfraMaint.Domain.Forecasts;

/// <summary>How much the pace of some rates varies from one year of inspections to another, beyond chance, as budgets, winters and inspectors change.</summary>
/// <param name="State">The state whose rates they are, or null for a pace that all states share.</param>
/// <param name="IsRepair">Whether they are those of repair, and not of decay.</param>
/// <param name="Spread">The standard deviation of the logarithm of a factor on them, widened where few years show it.</param>
internal sealed record YearlyPace(int? State, bool IsRepair, double Spread)
{
    private const int MaxPairs = 50_000;

    /// <summary>A year in which fewer changes are expected shows nothing of its pace.</summary>
    private const double MinExpected = 5;

    /// <summary>With fewer degrees of freedom, Student's range would be too wide to say anything.</summary>
    private const int MinFreedom = 3;

    /// <summary>The paces that vary. Of a state's own variation, only what exceeds the shared one is its own.</summary>
    public static List<YearlyPace> Of(NetworkRates network, IReadOnlyList<AssetHistory> assets, CancellationToken cancellationToken)
    {
        List<Outcome> steps = [.. Sampling.Thin(assets, asset => asset.Ratings.Count - 1, MaxPairs).SelectMany(asset => asset.Steps)];
        var chances = new Projection(network, effects: null, cancellationToken).Chances(steps);
        var paces = new List<YearlyPace>();
        foreach (var isRepair in (bool[])[false, true])
        {
            var changes = steps.Zip(chances, (step, own) => Change.Of(step, own, isRepair)).ToList();
            var shared = LogVariance(changes);
            paces.Add(new(null, isRepair, Math.Sqrt(shared)));
            paces.AddRange(changes.GroupBy(change => change.From).Select(own => new YearlyPace(own.Key, isRepair, Math.Sqrt(Math.Max(0, LogVariance(own) - shared)))));
        }

        return paces.FindAll(pace => pace.Spread > 0);
    }

    public bool Moves(Transition transition) => transition.IsRepair == IsRepair && transition.From == (State ?? transition.From);

    /// <summary>By the method of moments, from the excess of Pearson's statistic over its degrees of freedom.</summary>
    private static double LogVariance(IEnumerable<Change> changes)
    {
        var years = changes.GroupBy(change => change.Year)
            .Select(year => (Observed: year.Count(change => change.Happened), Expected: year.Sum(change => change.Chance)))
            .Where(year => year.Expected >= MinExpected)
            .ToList();
        double total = years.Sum(year => year.Observed);
        if (years.Count < 2 || total == 0)
        {
            return 0;
        }

        var scale = total / years.Sum(year => year.Expected);
        var pearson = years.Sum(year => Math.Pow(year.Observed - (scale * year.Expected), 2) / (scale * year.Expected));
        var variance = (pearson - (years.Count - 1)) / (total - (years.Sum(year => Math.Pow(scale * year.Expected, 2)) / total));
        return Math.Log(1 + Math.Max(0, variance)) * Math.Pow(Widening(years.Count), 2);
    }

    /// <summary>A deviation from a few years may well be too small, so the next year's range is Student's, and not the normal law's.</summary>
    private static double Widening(int years) => StudentT.InvCDF(0, 1, Math.Max(MinFreedom, years - 1), 0.975) / RateEstimate.Z;

    /// <summary>Whether one pair of inspections went one way, and the chance that it would.</summary>
    private readonly record struct Change(int Year, int From, bool Happened, double Chance)
    {
        public static Change Of(Outcome step, double[] chances, bool isRepair) => isRepair
            ? new(step.Found.Year, step.From, step.To < step.From, chances.Take(step.From).Sum())
            : new(step.Found.Year, step.From, step.To > step.From, chances.Skip(step.From + 1).Sum());
    }
}
