namespace InfraMaint.Domain.HazardModels;

/// <summary>A 95% confidence interval for one hazard rate at the mean of the covariates.</summary>
public sealed record HazardRateInterval
{
    /// <summary>The lower end, per year.</summary>
    public required double Lower { get; init; }

    /// <summary>The upper end, per year. Null where the data set no upper limit.</summary>
    public required double? Upper { get; init; }

    /// <summary>What the interval rests on: the plain error, the clustered error, a one-sided likelihood bound, or none (no information).</summary>
    public required HazardIntervalBasis Basis { get; init; }
}
