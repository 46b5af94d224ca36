namespace InfraMaint.Domain.Markov;

/// <summary>How covariates act on a hazard rate.</summary>
public enum HazardLink
{
    /// <summary>The rate's logarithm is linear in the covariates.</summary>
    Log,

    /// <summary>The rate itself is linear in the covariates.</summary>
    Identity,
}

/// <summary>A fitted multi-stage exponential hazard model, which any `deterioration` accepts.</summary>
public sealed record HazardModel
{
    /// <summary>
    /// With s = Σ slope·(covariate − mean), a state's rate is rateAtMeans·exp(s) under `log`, and rateAtMeans + s under `identity`. Default `log`.
    /// </summary>
    public HazardLink Link { get; init; } = HazardLink.Log;

    /// <summary>Every covariate of the model by name, with its mean in the fitted data. Default: none.</summary>
    public IReadOnlyDictionary<string, double> CovariateMeans { get; init; } = System.Collections.ObjectModel.ReadOnlyDictionary<string, double>.Empty;

    /// <summary>One entry for each state but the worst.</summary>
    public required IReadOnlyList<StateHazard> Hazards { get; init; }

    /// <summary>The rates, per year, of an asset with the given covariates. One that is not given is taken at its mean.</summary>
    /// <remarks>Far from the fitted data a rate can be negative (identity link) or infinite (log link).</remarks>
    public double[] RatesAt(IReadOnlyDictionary<string, double>? covariates)
    {
        var rates = new double[Hazards.Count];
        for (var state = 0; state < rates.Length; state++)
        {
            var shift = 0.0;
            foreach (var (name, slope) in Hazards[state].Slopes)
            {
                if (covariates is not null && covariates.TryGetValue(name, out var value))
                {
                    shift += slope * (value - CovariateMeans[name]);
                }
            }

            var atMeans = Hazards[state].RateAtMeans;
            rates[state] = Link == HazardLink.Identity ? atMeans + shift : atMeans == 0 ? 0 : atMeans * Math.Exp(shift);
        }

        return rates;
    }
}

/// <summary>The hazard of leaving one state.</summary>
public sealed record StateHazard
{
    /// <summary>The rate, per year, with every covariate at its mean.</summary>
    public required double RateAtMeans { get; init; }

    /// <summary>False when the data did not pin the rate down and it is a stand-in, which every route that takes the model warns of. Default true.</summary>
    public bool Identified { get; init; } = true;

    /// <summary>The coefficient of each covariate that acts on this state, per unit of that covariate. Default: none.</summary>
    public IReadOnlyDictionary<string, double> Slopes { get; init; } = System.Collections.ObjectModel.ReadOnlyDictionary<string, double>.Empty;
}
