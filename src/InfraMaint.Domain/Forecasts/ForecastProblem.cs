using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.Forecasts;

/// <summary>A model by which to forecast.</summary>
internal enum ForecastModel
{
    /// <summary>The plain fit: nothing is ever repaired, and pairs that improve are left out.</summary>
    NoRepairs,

    /// <summary>The fit with the `unseenRepairs` of the request or its profile.</summary>
    GivenRepairs,

    /// <summary>The fit with every rate of repair estimated.</summary>
    EstimatedRepairs,

    /// <summary>Each asset has its own rates, by its age, its size, its other ratings, and where its rating lies within its state.</summary>
    AssetCondition,

    /// <summary>The same, and by the course of its earlier ratings.</summary>
    AssetHistory,
}

/// <summary>The histories of a network's assets, and what is known of them beforehand.</summary>
internal sealed record ForecastProblem
{
    public required int StateCount { get; init; }

    public required IReadOnlyList<AssetHistory> Assets { get; init; }

    public IReadOnlyList<string> Covariates { get; init; } = [];

    public IReadOnlyList<IReadOnlyList<string>>? CovariatesByState { get; init; }

    public HazardLink Link { get; init; } = HazardLink.Log;

    public IReadOnlyList<RatePrior>? Prior { get; init; }

    /// <summary>The repairs of <see cref="ForecastModel.GivenRepairs"/>.</summary>
    public UnseenRepairs? GivenRepairs { get; init; }

    /// <summary>Whether the given repairs are the owner's word, which no other pace of repair may replace, and not a default.</summary>
    public bool KeepsGivenRepairs { get; init; }

    /// <summary>The model to use. Default: the one that scores best on the latest years.</summary>
    public ForecastModel? Model { get; init; }

    /// <summary>The repairs with which one of the network's models is fitted.</summary>
    public UnseenRepairs? RepairsOf(ForecastModel model) => model switch
    {
        ForecastModel.NoRepairs => null,
        ForecastModel.GivenRepairs => GivenRepairs,
        _ => new UnseenRepairs { Estimate = true },
    };
}
