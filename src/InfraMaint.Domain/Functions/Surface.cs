namespace InfraMaint.Domain.Functions;

/// <summary>A function of time and level: the product of those parts that are given. At least one must be.</summary>
public sealed record Surface
{
    /// <summary>A constant factor. Default: none.</summary>
    public double? Value { get; init; }

    /// <summary>A factor that depends on the level. Default: none.</summary>
    public Curve? ByLevel { get; init; }

    /// <summary>A factor that depends on the time, in years. Default: none.</summary>
    public Curve? ByTime { get; init; }

    /// <summary>A factor that depends on both. Default: none.</summary>
    public SurfaceTable? Table { get; init; }

    /// <summary>The value at a time, in years, and a level.</summary>
    public double At(double time, double level) =>
        (Value ?? 1) * (ByLevel?.At(level) ?? 1) * (ByTime?.At(time) ?? 1) * (Table?.At(time, level) ?? 1);
}

/// <summary>Values on a grid of times and levels: bilinear between the points, and flat outside them.</summary>
public sealed record SurfaceTable
{
    /// <summary>The grid's times, in years, increasing.</summary>
    public required IReadOnlyList<double> Times { get; init; }

    /// <summary>The grid's levels, increasing.</summary>
    public required IReadOnlyList<double> Levels { get; init; }

    /// <summary>One row for each time, with one value for each level.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> Values { get; init; }

    /// <summary>The value at a time, in years, and a level.</summary>
    public double At(double time, double level)
    {
        var (before, after, late) = Knots.Locate(Times, time);
        var (below, above, high) = Knots.Locate(Levels, level);
        var first = Values[before][below] + (high * (Values[before][above] - Values[before][below]));
        var second = Values[after][below] + (high * (Values[after][above] - Values[after][below]));
        return first + (late * (second - first));
    }
}
