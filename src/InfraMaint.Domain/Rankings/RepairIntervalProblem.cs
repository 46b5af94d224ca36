using InfraMaint.Domain.Functions;

namespace InfraMaint.Domain.Rankings;

/// <summary>Which repainting cycle best balances the need for repair against its cost over the service life?</summary>
public sealed record RepairIntervalProblem
{
    /// <summary>Years in service. More than 0.</summary>
    public required double ServiceLife { get; init; }

    /// <summary>The cycles to compare, in years: each more than 0.</summary>
    public required IReadOnlyList<double> Intervals { get; init; }

    /// <summary>The probability p of reaching the limit state, as a curve of years since repair: more than 0 at year 0. A value above 1 at an interval gets a warning.</summary>
    public required Curve FailureProbability { get; init; }

    /// <summary>The cost of one repair, in money, as a curve of years since the last. Never negative.</summary>
    public required Curve RepairCost { get; init; }

    /// <summary>Repair is due at once when p has grown to this many times its value at year 0. More than 1.</summary>
    public required double LimitRatio { get; init; }

    /// <summary>Satisfaction (0 to 1) as a curve of necessity, which is 0 just after repair and 1 when repair is due at once.</summary>
    public required Curve NecessitySatisfaction { get; init; }

    /// <summary>Satisfaction (0 to 1) as a curve of the cost of all repairs in the service life.</summary>
    public required Curve CostSatisfaction { get; init; }
}
