namespace InfraMaint.Domain.RepairPolicy;

/// <summary>The best policy by dynamic programming, and the threshold rules compared by benefit/cost and EUAC.</summary>
public sealed record RepairPolicyResult : SolverResult
{
    /// <summary>The policy with the greatest net present value.</summary>
    public required OptimalRepairPolicy Optimal { get; init; }

    /// <summary>One rule for each threshold from 2 to M: every state at or past it gets its most complete repair.</summary>
    public required IReadOnlyList<ThresholdRule> Rules { get; init; }

    /// <summary>The threshold with the highest benefit/cost ratio. On a tie, the one with the lowest cost, then the highest threshold.</summary>
    public required int BestByBenefitCost { get; init; }

    /// <summary>The threshold with the lowest equivalent uniform annual cost; the highest threshold on a tie.</summary>
    public required int BestByEuac { get; init; }

    /// <summary>Each year under the optimal policy.</summary>
    public required IReadOnlyList<RepairPolicyYear> Forecast { get; init; }
}

/// <summary>The policy with the greatest net present value.</summary>
public sealed record OptimalRepairPolicy
{
    /// <summary>Discounted benefit and salvage less discounted cost, the initial cost included, in money.</summary>
    public required double NetPresentValue { get; init; }

    /// <summary>For each year, and each state seen: the repair's name, or null to do nothing.</summary>
    public required IReadOnlyList<IReadOnlyList<string?>> Policy { get; init; }
}

/// <summary>The rule "repair at this state or worse", kept for the whole horizon.</summary>
public sealed record ThresholdRule
{
    /// <summary>The best state that is repaired.</summary>
    public required int Threshold { get; init; }

    /// <summary>The discounted benefit, in money.</summary>
    public required double PresentBenefit { get; init; }

    /// <summary>The discounted cost, the initial cost included, in money.</summary>
    public required double PresentCost { get; init; }

    /// <summary>Present benefit over present cost. Null when the cost is 0.</summary>
    public required double? BenefitCostRatio { get; init; }

    /// <summary>The equivalent uniform annual cost: the level yearly payment worth the present cost, in money per year.</summary>
    public required double Euac { get; init; }

    /// <summary>Present benefit and discounted salvage less present cost, in money.</summary>
    public required double NetPresentValue { get; init; }
}

/// <summary>One year of the forecast.</summary>
public sealed record RepairPolicyYear
{
    /// <summary>The year, from 1.</summary>
    public required int Year { get; init; }

    /// <summary>The probability of seeing each state, before that year's repair.</summary>
    public required IReadOnlyList<double> Shares { get; init; }

    /// <summary>The expected operating cost, loss and repair cost of the year, in money, not discounted.</summary>
    public required double ExpectedCost { get; init; }

    /// <summary>The part of the expected cost that is spent on repairs, in money, not discounted.</summary>
    public required double ExpectedRepairCost { get; init; }
}
