using InfraMaint.Domain.Functions;

namespace InfraMaint.Domain.Renewal;

/// <summary>
/// At what measured damage should one repair? Damage grows by an independent draw between inspections. The first inspection
/// that finds it above the threshold renews the asset; so does a disaster, at once.
/// </summary>
public sealed record RenewalProblem
{
    /// <summary>Years between inspections. More than 0.</summary>
    public required double InspectionInterval { get; init; }

    /// <summary>
    /// The damage added between two inspections (not per year), in the unit of the levels: exponential, gamma, weibull,
    /// lognormal, bpt or uniform.
    /// </summary>
    public required Distribution Damage { get; init; }

    /// <summary>The cost of a repair at a damage no higher than the first cost step, in money. At least 0.</summary>
    public required double PreventiveCost { get; init; }

    /// <summary>The costs that replace <c>preventiveCost</c> at higher damage, each at its own level below failure. Default: none.</summary>
    public IReadOnlyList<RenewalCostStep>? CostSteps { get; init; }

    /// <summary>The damage above which the asset has failed, and the cost of renewing it then.</summary>
    public required RenewalCostStep Failure { get; init; }

    /// <summary>Money added to each repair and failure, as a curve of min(damage, failure level). Never negative. Default: none.</summary>
    public Curve? DamageCost { get; init; }

    /// <summary>Disasters, which renew the asset at once. Default: none.</summary>
    public RenewalDisaster? Disaster { get; init; }

    /// <summary>A threshold to evaluate beside the optimum, such as today's practice: 0 to the failure level. Default: none.</summary>
    public double? Threshold { get; init; }

    /// <summary>The highest threshold that may be chosen: 0 to the failure level. Default: the failure level.</summary>
    public double? MaxThreshold { get; init; }

    /// <summary>How many evenly spaced thresholds the curve holds besides the optimum: 2 to 1,001. Default: 41.</summary>
    public int CurvePoints { get; init; } = 41;
}

/// <summary>What a renewal costs once damage is above a level.</summary>
public sealed record RenewalCostStep
{
    /// <summary>The damage above which this cost holds, in the unit of the damage. More than 0.</summary>
    public required double Level { get; init; }

    /// <summary>The whole cost (not the increase), in money. At least 0.</summary>
    public required double Cost { get; init; }
}

/// <summary>Disasters that strike whatever the damage.</summary>
public sealed record RenewalDisaster
{
    /// <summary>Years from a renewal to the next disaster; the clock restarts at each renewal.</summary>
    public required Distribution Arrival { get; init; }

    /// <summary>The mean cost of recovering from one disaster, in money. At least 0.</summary>
    public required double RecoveryCost { get; init; }
}
