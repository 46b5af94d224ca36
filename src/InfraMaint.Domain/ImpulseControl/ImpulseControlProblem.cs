using InfraMaint.Domain.Functions;

namespace InfraMaint.Domain.ImpulseControl;

/// <summary>
/// When should a facility close for repair, and when reopen? Its level P follows dP = −drift·dt + volatility·dz − loss·dq,
/// plus repair.speed·dt while under repair. It reflects at 0 and at maxLevel, and a loss stops at 0.
/// </summary>
public sealed record ImpulseControlProblem
{
    /// <summary>How long the facility is managed, in years; from 0.001 to 1,000.</summary>
    public required double Horizon { get; init; }

    /// <summary>The annual effective discount rate, from 0 to 1 (0.04 is 4%).</summary>
    public required double DiscountRate { get; init; }

    /// <summary>The level of a new facility, in any unit; above 0. Level 0 is the worst.</summary>
    public required double MaxLevel { get; init; }

    /// <summary>The level lost to wear per year. A positive value is a decline.</summary>
    public required Surface Drift { get; init; }

    /// <summary>The standard deviation of a year's wear, in levels per √year; 0 or more.</summary>
    public required Surface Volatility { get; init; }

    /// <summary>The benefit per year of operation, in money. There is none while under repair.</summary>
    public required Surface Benefit { get; init; }

    /// <summary>How fast a repair works, and what it costs.</summary>
    public required ImpulseRepair Repair { get; init; }

    /// <summary>Sudden losses of level, which strike in both modes. Default: none.</summary>
    public ImpulseDisaster? Disaster { get; init; }

    /// <summary>The money received at the horizon in either mode, as a curve of the level. Default 0.</summary>
    public Curve? Salvage { get; init; }

    /// <summary>The finite-difference grid. Default: refined until the estimated error is under 0.1%.</summary>
    public ImpulseGrid? Grid { get; init; }

    /// <summary>Times and levels at which to report the value of each mode; up to 10,000. Default: none.</summary>
    public IReadOnlyList<ImpulseProbe>? Probes { get; init; }

    /// <summary>A Monte Carlo run of the optimal policy. Default: none.</summary>
    public ImpulseSimulation? Simulation { get; init; }
}

/// <summary>A repair closes the facility and raises its level at a finite speed.</summary>
public sealed record ImpulseRepair
{
    /// <summary>The level restored per year of repair, before wear; 0 or more.</summary>
    public required double Speed { get; init; }

    /// <summary>The cost per year of repair, in money. A positive value is a cost.</summary>
    public required Surface CostRate { get; init; }

    /// <summary>The fixed cost of closing for repair, in money; 0 or more. With reopenCost it must sum to more than 0.</summary>
    public required double StartCost { get; init; }

    /// <summary>The fixed cost of reopening, in money; 0 or more.</summary>
    public required double ReopenCost { get; init; }
}

/// <summary>Disasters that arrive as a Poisson process whose rate may change with time.</summary>
public sealed record ImpulseDisaster
{
    /// <summary>The expected number of disasters per year, as a curve of the time in years; 0 or more.</summary>
    public required Curve Intensity { get; init; }

    /// <summary>The sizes that a disaster may have; 1 to 50, with probabilities that sum to 1.</summary>
    public required IReadOnlyList<ImpulseLoss> Losses { get; init; }
}

/// <summary>One size of disaster.</summary>
public sealed record ImpulseLoss
{
    /// <summary>The chance that a disaster has this size, from 0 to 1.</summary>
    public required double Probability { get; init; }

    /// <summary>The level lost, as a curve of the level just before; 0 or more. The level never falls below 0.</summary>
    public required Curve Loss { get; init; }
}

/// <summary>An evenly spaced grid over time and level.</summary>
public sealed record ImpulseGrid
{
    /// <summary>The number of steps from time 0 to the horizon; 1 to 1,000,000.</summary>
    public required int TimeSteps { get; init; }

    /// <summary>The number of steps from level 0 to maxLevel; 2 to 500,000.</summary>
    public required int LevelSteps { get; init; }
}

/// <summary>A point at which to report values.</summary>
public sealed record ImpulseProbe
{
    /// <summary>The time, in years, from 0 to the horizon.</summary>
    public required double Time { get; init; }

    /// <summary>The level, from 0 to maxLevel.</summary>
    public required double Level { get; init; }
}

/// <summary>How to simulate the optimal policy.</summary>
public sealed record ImpulseSimulation
{
    /// <summary>The number of independent histories; 2 to 1,000,000.</summary>
    public required int Paths { get; init; }

    /// <summary>Any whole number. The same seed gives the same histories.</summary>
    public required long Seed { get; init; }
}
