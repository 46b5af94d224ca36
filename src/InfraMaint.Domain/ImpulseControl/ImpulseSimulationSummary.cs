namespace InfraMaint.Domain.ImpulseControl;

/// <summary>The net present values of simulated histories, each starting in operation at time 0 and maxLevel.</summary>
public sealed record ImpulseSimulationSummary
{
    /// <summary>The mean net present value, in money. It should agree with `value`.</summary>
    public required double Mean { get; init; }

    /// <summary>The standard error of the mean, in money.</summary>
    public required double StandardError { get; init; }

    /// <summary>The spread of the net present value.</summary>
    public required ImpulsePercentiles Percentiles { get; init; }

    /// <summary>The mean number of repairs started before the horizon.</summary>
    public required double MeanRepairs { get; init; }

    /// <summary>The mean share of the horizon spent operating, from 0 to 1.</summary>
    public required double Availability { get; init; }
}

/// <summary>Percentiles of the net present value.</summary>
public sealed record ImpulsePercentiles
{
    /// <summary>5% of the histories are worth less than this, in money.</summary>
    public required double P5 { get; init; }

    /// <summary>The lower quartile, in money.</summary>
    public required double P25 { get; init; }

    /// <summary>The median, in money.</summary>
    public required double P50 { get; init; }

    /// <summary>The upper quartile, in money.</summary>
    public required double P75 { get; init; }

    /// <summary>5% of the histories are worth more than this, in money.</summary>
    public required double P95 { get; init; }
}

/// <summary>One simulated history.</summary>
public sealed record ImpulseSamplePath
{
    /// <summary>Up to 500 points, from time 0 to the horizon. A disaster is two points with the same time.</summary>
    public required IReadOnlyList<ImpulsePathPoint> Points { get; init; }
}

/// <summary>A moment in a simulated history.</summary>
public sealed record ImpulsePathPoint
{
    /// <summary>The time, in years.</summary>
    public required double Time { get; init; }

    /// <summary>The level.</summary>
    public required double Level { get; init; }

    /// <summary>The mode from this point to the next.</summary>
    public required FacilityMode Mode { get; init; }
}

/// <summary>What a facility is doing.</summary>
public enum FacilityMode
{
    /// <summary>It is open, and earns its benefit.</summary>
    Operating,

    /// <summary>It is closed for repair.</summary>
    Repairing,
}
