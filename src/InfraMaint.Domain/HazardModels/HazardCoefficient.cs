namespace InfraMaint.Domain.HazardModels;

/// <summary>One coefficient of one state's rate (identity link) or of its logarithm (log link).</summary>
public sealed record HazardCoefficient
{
    /// <summary>The state whose rate of leaving this acts on, 1 to M − 1.</summary>
    public required int State { get; init; }

    /// <summary>The covariate's name, or intercept.</summary>
    public required string Name { get; init; }

    /// <summary>The estimate, per unit of the covariate as given. Null where the data do not give a finite one; a warning says why.</summary>
    public required double? Estimate { get; init; }

    /// <summary>Its standard error from the observed information, which takes every unit of weight or area as independent. Null if undefined.</summary>
    public required double? StandardError { get; init; }

    /// <summary>Its sandwich standard error, clustered by asset, with no small-sample factor. Null if undefined.</summary>
    public required double? RobustStandardError { get; init; }
}
