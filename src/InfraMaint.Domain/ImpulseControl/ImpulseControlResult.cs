namespace InfraMaint.Domain.ImpulseControl;

/// <summary>The best times to close for repair and to reopen, and what the facility is then worth.</summary>
public sealed record ImpulseControlResult : SolverResult
{
    /// <summary>The expected net present value under the optimal policy, in money: operating, at time 0 and maxLevel.</summary>
    public required double Value { get; init; }

    /// <summary>The same value if the facility is never repaired, in money.</summary>
    public required double ValueWithoutRepair { get; init; }

    /// <summary>The values at the requested probes, in their order.</summary>
    public required IReadOnlyList<ImpulseProbeValue> Probes { get; init; }

    /// <summary>The optimal policy at up to 201 times, from time 0 to the horizon. At the horizon nothing is left to decide.</summary>
    public required IReadOnlyList<ImpulsePolicySlice> Policy { get; init; }

    /// <summary>Five simulated histories under the policy, thinned for charts. They follow simulation.seed, or seed 0 without one.</summary>
    public required IReadOnlyList<ImpulseSamplePath> SamplePaths { get; init; }

    /// <summary>The grid that was used, and how exact the answer is.</summary>
    public required ImpulseDiagnostics Diagnostics { get; init; }

    /// <summary>The outcome of the Monte Carlo run. Null when none was requested.</summary>
    public ImpulseSimulationSummary? Simulation { get; init; }
}

/// <summary>What the facility is worth at one time and level, in money of that time.</summary>
public sealed record ImpulseProbeValue
{
    /// <summary>The time, in years.</summary>
    public required double Time { get; init; }

    /// <summary>The level.</summary>
    public required double Level { get; init; }

    /// <summary>The value if the facility is operating, in money.</summary>
    public required double Operating { get; init; }

    /// <summary>The value if the facility is under repair, in money.</summary>
    public required double Repairing { get; init; }
}

/// <summary>The optimal policy at one time. At a level in neither list, the facility stays in its mode.</summary>
public sealed record ImpulsePolicySlice
{
    /// <summary>The time, in years.</summary>
    public required double Time { get; init; }

    /// <summary>The levels at which an operating facility should close for repair, lowest first.</summary>
    public required IReadOnlyList<ImpulseLevelRange> StartRepair { get; init; }

    /// <summary>The levels at which a facility under repair should reopen, lowest first.</summary>
    public required IReadOnlyList<ImpulseLevelRange> Reopen { get; init; }
}

/// <summary>A range of levels, with both ends included.</summary>
public sealed record ImpulseLevelRange
{
    /// <summary>The lowest level.</summary>
    public required double From { get; init; }

    /// <summary>The highest level.</summary>
    public required double To { get; init; }
}

/// <summary>How the answer was computed.</summary>
public sealed record ImpulseDiagnostics
{
    /// <summary>The number of time steps.</summary>
    public required int TimeSteps { get; init; }

    /// <summary>The number of level steps.</summary>
    public required int LevelSteps { get; init; }

    /// <summary>The largest complementarity residual of any step, over the largest |V|. It has no unit.</summary>
    public required double Residual { get; init; }

    /// <summary>A cautious estimate of how far the grid puts `value` from the exact one, in money.</summary>
    public required double ErrorEstimate { get; init; }
}
