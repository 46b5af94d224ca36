using InfraMaint.Application.Features.Assets;
using InfraMaint.Application.Features.HazardModels;
using InfraMaint.Application.Intake;
using InfraMaint.Domain;
using InfraMaint.Domain.Forecasts;

namespace InfraMaint.Application.Features.Forecasts;

/// <summary>The chances of each asset's states in the years asked for, their shares in the network, and how well such forecasts have done.</summary>
internal sealed record ForecastFileResult : SolverResult
{
    /// <summary>The model that made the forecast.</summary>
    public required ForecastModel Model { get; init; }

    /// <summary>The columns of other ratings that helped to set each asset's own rates. Empty where the model has none.</summary>
    public IReadOnlyList<string> OtherRatingColumns { get; init; } = [];

    /// <summary>The ratings of each state, best first.</summary>
    public required IReadOnlyList<string> States { get; init; }

    /// <summary>An asset counts as poor in this state or a worse one: the first that has a deadline in the profile, or else the worst.</summary>
    public required int PoorState { get; init; }

    /// <summary>The shares of all the forecast assets, in each year asked for.</summary>
    public required IReadOnlyList<NetworkYear> Network { get; init; }

    /// <summary>The back-test. Null, with a warning, where the files hold too little history for one.</summary>
    public required ForecastValidation? Validation { get; init; }

    /// <summary>Every asset that has a rating, in the files' order.</summary>
    public required IReadOnlyList<AssetForecast> Assets { get; init; }

    /// <summary>The assets of the files that are not forecast.</summary>
    public required IReadOnlyList<UnplannedAsset> Skipped { get; init; }

    /// <summary>The network's rates, from all the years. Null where the files allow no fit and the prior stands in for it.</summary>
    public required FitFileResult? Fit { get; init; }

    /// <summary>How the files were read. It is `fit.intake`, given also when there is no fit.</summary>
    public required IntakeSummary Intake { get; init; }
}

/// <summary>One asset's forecast.</summary>
internal sealed record AssetForecast
{
    /// <summary>Its id.</summary>
    public required string Id { get; init; }

    /// <summary>Its name, if it has one.</summary>
    public required string? Name { get; init; }

    /// <summary>Its latest rating, as a state from 1.</summary>
    public required int State { get; init; }

    /// <summary>The year of that rating. Null where it has no date.</summary>
    public required int? RatedYear { get; init; }

    /// <summary>One for each year asked for, in that order.</summary>
    public required IReadOnlyList<AssetYear> Forecasts { get; init; }
}

/// <summary>One asset in the middle of one year.</summary>
internal sealed record AssetYear
{
    /// <summary>The calendar year.</summary>
    public required int Year { get; init; }

    /// <summary>The chance of each state if the owner carries on as in the data.</summary>
    public required IReadOnlyList<double> AsMaintained { get; init; }

    /// <summary>The chance of each state with no work at all since its rating.</summary>
    public required IReadOnlyList<double> WithoutRepair { get; init; }
}

/// <summary>The network in the middle of one year.</summary>
internal sealed record NetworkYear
{
    /// <summary>The calendar year.</summary>
    public required int Year { get; init; }

    /// <summary>The expected share of the assets in each state if the owner carries on as in the data.</summary>
    public required IReadOnlyList<double> AsMaintained { get; init; }

    /// <summary>The expected share in each state with no work at all.</summary>
    public required IReadOnlyList<double> WithoutRepair { get; init; }

    /// <summary>A 95% band for each of `asMaintained`.</summary>
    public required ShareBand AsMaintainedBand { get; init; }

    /// <summary>A 95% band for each of `withoutRepair`.</summary>
    public required ShareBand WithoutRepairBand { get; init; }

    /// <summary>The share in `poorState` or worse, as maintained.</summary>
    public required ShareForecast PoorAsMaintained { get; init; }

    /// <summary>The share in `poorState` or worse, with no work.</summary>
    public required ShareForecast PoorWithoutRepair { get; init; }

    /// <summary>`asMaintained` as shares of size, among the assets that have one. Null if none has.</summary>
    public required IReadOnlyList<double>? AsMaintainedBySize { get; init; }

    /// <summary>`withoutRepair` as shares of size, among the assets that have one. Null if none has.</summary>
    public required IReadOnlyList<double>? WithoutRepairBySize { get; init; }
}

/// <summary>Between which shares each state's will be found.</summary>
internal sealed record ShareBand
{
    /// <summary>By state.</summary>
    public required IReadOnlyList<double> Lower { get; init; }

    /// <summary>By state.</summary>
    public required IReadOnlyList<double> Upper { get; init; }
}
