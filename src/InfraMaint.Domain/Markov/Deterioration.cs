namespace InfraMaint.Domain.Markov;

/// <summary>How an asset moves through condition states 1 (best) to M (worst). Give exactly one of hazardRates, transitionMatrix and model.</summary>
public sealed record Deterioration
{
    /// <summary>The M − 1 rates, per year, of leaving each state for the next. Over z years the transition matrix is exp(Qz).</summary>
    public IReadOnlyList<double>? HazardRates { get; init; }

    /// <summary>
    /// The M × M probabilities of moving from a row's state to a column's in one year, or one unit of load; each row sums to 1.
    /// Over n + f years, with n whole, the matrix is Pⁿ((1 − f)I + fP).
    /// </summary>
    public IReadOnlyList<IReadOnlyList<double>>? TransitionMatrix { get; init; }

    /// <summary>The `model` of a hazard fit, as it was returned.</summary>
    public HazardModel? Model { get; init; }

    /// <summary>With `model`: this asset's covariates by name, in the units of the fit. Default: their means in the fitted data.</summary>
    public IReadOnlyDictionary<string, double>? Covariates { get; init; }
}
