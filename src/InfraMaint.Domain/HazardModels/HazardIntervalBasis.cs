namespace InfraMaint.Domain.HazardModels;

/// <summary>What a confidence interval rests on.</summary>
public enum HazardIntervalBasis
{
    /// <summary>The data say nothing about this rate.</summary>
    None,

    /// <summary>The standard error from the observed information.</summary>
    Plain,

    /// <summary>The sandwich standard error, clustered by asset.</summary>
    Clustered,

    /// <summary>A one-sided bound from the likelihood, for a state that is never left or never stayed in.</summary>
    Likelihood,
}
