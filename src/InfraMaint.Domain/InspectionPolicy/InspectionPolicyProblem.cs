using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.InspectionPolicy;

/// <summary>How often should one inspect, and what repair then, at least cost within a risk limit?</summary>
public sealed record InspectionPolicyProblem
{
    /// <summary>The parts of one facility, inspected together. All have the same number of states.</summary>
    public required IReadOnlyList<InspectionComponent> Components { get; init; }

    /// <summary>The repairs on offer, with costs per unit area. At least one must improve the worst state.</summary>
    public required IReadOnlyList<Repair> Repairs { get; init; }

    /// <summary>The cost of one round of inspections of all facilities, in money. At least 0.</summary>
    public required double InspectionCost { get; init; }

    /// <summary>How many like facilities share the inspection cost. Default: 1.</summary>
    public int FacilityCount { get; init; } = 1;

    /// <summary>The inspection intervals to compare, in years: each more than 0. Any longer than the horizon is left out, with a warning.</summary>
    public required IReadOnlyList<double> Intervals { get; init; }

    /// <summary>Years until the facility is renewed. Default: none, which gives the long-run average cost.</summary>
    public double? Horizon { get; init; }

    /// <summary>The cost of renewing one facility at the horizon, in money. Default: 0.</summary>
    public double RenewalCost { get; init; }

    /// <summary>The greatest long-run share of any component that may be found in the worst state, 0 to 1. Default: 1, no limit.</summary>
    public double RiskLimit { get; init; } = 1;
}

/// <summary>A part of a facility that deteriorates at its own pace.</summary>
public sealed record InspectionComponent
{
    /// <summary>A name that no other component has.</summary>
    public required string Name { get; init; }

    /// <summary>Its area in one facility, in the unit that repair costs are per. More than 0.</summary>
    public required double Area { get; init; }

    /// <summary>How each unit of its area deteriorates.</summary>
    public required Deterioration Deterioration { get; init; }

    /// <summary>The share of its area in each state today, summing to 1. Default: all in state 1.</summary>
    public IReadOnlyList<double>? InitialShares { get; init; }
}
