namespace InfraMaint.Domain.Forecasts;

/// <summary>Standardises a feature, and holds it within the range that was fitted, so that no rate rests on extrapolation.</summary>
internal readonly record struct FeatureScale(double Min, double Max, double Mean, double Deviation)
{
    /// <summary>The share at each end that does not count towards the range, so that a mistyped value sets no scale.</summary>
    private const double Trim = 0.005;

    /// <summary>A rare value would lie many deviations out, where the prior no longer restrains its effect.</summary>
    private const double MaxDeviations = 3;

    public bool Varies => Max > Min && Deviation > 0;

    /// <summary>Values that are not finite are unknown, and do not count.</summary>
    public static FeatureScale Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite)];
        if (sorted.Length == 0)
        {
            return default;
        }

        Array.Sort(sorted);
        var trimmed = (int)(Trim * sorted.Length);
        var min = sorted[trimmed];
        var max = sorted[^(trimmed + 1)];
        var mean = sorted.Average(value => Math.Clamp(value, min, max));
        var variance = sorted.Average(value => Math.Pow(Math.Clamp(value, min, max) - mean, 2));
        return double.IsFinite(variance) ? new(min, max, mean, Math.Sqrt(variance)) : default;
    }

    /// <summary>An unknown value stands at the mean.</summary>
    public double Standardise(double value) => Varies && double.IsFinite(value)
        ? Math.Clamp((Math.Clamp(value, Min, Max) - Mean) / Deviation, -MaxDeviations, MaxDeviations)
        : 0;
}
