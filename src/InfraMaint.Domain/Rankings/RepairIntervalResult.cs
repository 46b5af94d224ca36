namespace InfraMaint.Domain.Rankings;

/// <summary>The best repair cycle, beside the cheapest and the conventional ones.</summary>
public sealed record RepairIntervalResult : SolverResult
{
    /// <summary>The interval with the least information, in years (the first, on a tie); null when none is acceptable.</summary>
    public required double? Best { get; init; }

    /// <summary>The interval with the least cost, in years (the first, on a tie).</summary>
    public required double Cheapest { get; init; }

    /// <summary>The shortest interval whose necessity reaches 1, in years; null when none does.</summary>
    public required double? Conventional { get; init; }

    /// <summary>Every interval, in the order given.</summary>
    public required IReadOnlyList<RepairIntervalOutcome> Intervals { get; init; }
}

/// <summary>How one repair cycle fared.</summary>
public sealed record RepairIntervalOutcome
{
    /// <summary>Years between repairs, d.</summary>
    public required double Interval { get; init; }

    /// <summary>(p(d)/p(0) − 1)/(limitRatio − 1): 0 just after repair, 1 when repair is due at once.</summary>
    public required double Necessity { get; init; }

    /// <summary>⌊serviceLife/d⌋·repairCost(d), in money.</summary>
    public required double Cost { get; init; }

    /// <summary>The sum of the two parts, in nats. Less is better; null is infinite.</summary>
    public required double? Information { get; init; }

    /// <summary>−ln of the satisfaction with the necessity, in nats; null is infinite.</summary>
    public required double? NecessityInformation { get; init; }

    /// <summary>−ln of the satisfaction with the cost, in nats; null is infinite.</summary>
    public required double? CostInformation { get; init; }
}
