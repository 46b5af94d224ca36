using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.RepairPolicy;

/// <summary>In which state should one asset be repaired, year by year?</summary>
public sealed record RepairPolicyProblem
{
    /// <summary>How the asset decays in a year, or under one unit of load.</summary>
    public required Deterioration Deterioration { get; init; }

    /// <summary>The repairs on offer. A state may have several, or none.</summary>
    public required IReadOnlyList<ClosingRepair> Repairs { get; init; }

    /// <summary>The length of the analysis, in whole years, from 1 to 1,000.</summary>
    public required int Horizon { get; init; }

    /// <summary>The annual effective discount rate, from 0 to 1: 0.04 is 4%.</summary>
    public required double DiscountRate { get; init; }

    /// <summary>One entry for each state, best first. Default: full service, no loss and no salvage in every state.</summary>
    public IReadOnlyList<ServiceState>? States { get; init; }

    /// <summary>The state seen in year 1. Default 1, the best.</summary>
    public int InitialState { get; init; } = 1;

    /// <summary>The benefit of a year of full service at year 1's traffic, in money. Default 0.</summary>
    public double AnnualBenefit { get; init; }

    /// <summary>The cost of running the asset, in money per year. Default 0.</summary>
    public double OperatingCost { get; init; }

    /// <summary>The cost at time 0, in money. Default 0.</summary>
    public double InitialCost { get; init; }

    /// <summary>The span, in years or units of load, over which the asset decays in year 1. Default 1.</summary>
    public double AnnualLoad { get; init; } = 1;

    /// <summary>The yearly growth of both load and benefit: 0.02 is 2%. Default 0.</summary>
    public double TrafficGrowthRate { get; init; }

    /// <summary>The yearly growth of repair costs: 0.02 is 2%. Default 0.</summary>
    public double CostGrowthRate { get; init; }

    /// <summary>
    /// With `startOfYear` the year is served in the repaired state, which then decays. With `endOfYear` it is served in the
    /// state seen, and the next year starts in the repaired state for certain. Default `startOfYear`.
    /// </summary>
    public RepairTiming RepairTiming { get; init; } = RepairTiming.StartOfYear;
}

/// <summary>A repair that may close the asset for a while.</summary>
public sealed record ClosingRepair : Repair
{
    /// <summary>The days of benefit that the repair loses, from 0 to 365. Default 0.</summary>
    public double ClosureDays { get; init; }
}

/// <summary>What a year in one condition state gives and costs.</summary>
public sealed record ServiceState
{
    /// <summary>The share of the annual benefit that the state delivers, from 0 to 1. Default 1.</summary>
    public double ServiceLevel { get; init; } = 1;

    /// <summary>The expected loss, such as from earthquakes, in money per year. Default 0.</summary>
    public double ExpectedLoss { get; init; }

    /// <summary>The asset's worth if it ends the horizon in this state, in money; negative for a liability. Default 0.</summary>
    public double Salvage { get; init; }
}

/// <summary>When in its year a repair takes effect.</summary>
public enum RepairTiming
{
    /// <summary>Before the year is served.</summary>
    StartOfYear,

    /// <summary>After the year is served.</summary>
    EndOfYear,
}
