namespace InfraMaint.Domain.InspectionPolicy;

/// <summary>The cheapest interval and repair policy within the risk limit, and the trade between cost and risk.</summary>
public sealed record InspectionPolicyResult : SolverResult
{
    /// <summary>The cheapest choice within the risk limit; null, with a warning, when nothing meets it.</summary>
    public required InspectionChoice? Optimum { get; init; }

    /// <summary>The best that each interval can do, in the order given, without repeats or those longer than the horizon.</summary>
    public required IReadOnlyList<InspectionIntervalOutcome> ByInterval { get; init; }

    /// <summary>The choices that no other beats on both cost and risk, whatever the risk limit: from the safest to the cheapest.</summary>
    public required IReadOnlyList<InspectionChoice> Frontier { get; init; }
}

/// <summary>An inspection interval with a repair policy.</summary>
public sealed record InspectionChoice
{
    /// <summary>Years between inspections.</summary>
    public required double Interval { get; init; }

    /// <summary>For each state from the best, the name of the repair made when it is found; null is doing nothing.</summary>
    public required IReadOnlyList<string?> Policy { get; init; }

    /// <summary>Expected cost of inspections, repairs and renewal, in money per facility and year, not discounted.</summary>
    public required double AnnualCost { get; init; }

    /// <summary>The long-run share found in the worst state, before repair, in the worst component: 0 to 1.</summary>
    public required double Risk { get; init; }
}

/// <summary>The cheapest policy within the risk limit at one interval.</summary>
public sealed record InspectionIntervalOutcome
{
    /// <summary>Years between inspections.</summary>
    public required double Interval { get; init; }

    /// <summary>The repair for each state, or null for doing nothing. The whole list is null when no policy meets the limit.</summary>
    public required IReadOnlyList<string?>? Policy { get; init; }

    /// <summary>Its cost, in money per facility and year; null when no policy meets the limit.</summary>
    public required double? AnnualCost { get; init; }

    /// <summary>Its risk, 0 to 1; null when no policy meets the limit.</summary>
    public required double? Risk { get; init; }

    /// <summary>The least cost of any policy at this interval, whatever its risk, in money per facility and year.</summary>
    public required double LeastCost { get; init; }

    /// <summary>The least risk of any policy at this interval, whatever its cost: 0 to 1.</summary>
    public required double LeastRisk { get; init; }
}
