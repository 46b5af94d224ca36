using InfraMaint.Application.Features.Assets;
using InfraMaint.Application.Features.HazardModels;
using InfraMaint.Application.Intake;
using InfraMaint.Domain;
using InfraMaint.Domain.Forecasts;
using InfraMaint.Domain.Markov;

namespace InfraMaint.Application.Features.Forecasts;

/// <summary>From files to a forecast: reads the histories, chooses a model on their latest years, and fits it to all of them.</summary>
/// <param name="form">A valid request.</param>
/// <param name="source">Its files, and what their profile supplies.</param>
internal sealed class FileForecaster(ForecastFileForm form, FitFile source)
{
    private readonly int[] _years = ForecastFileRules.YearsOf(form);

    /// <summary>The first reading keeps every improvement that any model to be tried can explain.</summary>
    private readonly FitFile _first = source.With(source.Form with { UnseenRepairs = form.UnseenRepairs ?? new() { Estimate = true } });

    /// <summary>Reading, choosing, and forecasting.</summary>
    public FileStages Stages
    {
        get
        {
            var effects = ForecastWork.EffectSeconds(source.Rows, source.StateCount);
            var projection = ForecastWork.ProjectionSeconds(source.Rows, _years.Length, source.StateCount);
            return new(source.ReadSeconds, 2 * (_first.FitSeconds + effects), source.ReadSeconds + _first.FitSeconds + effects + projection);
        }
    }

    /// <summary>A rating with no date is taken to be of the year before the first that is asked for.</summary>
    private int AssumedYear => _years.Min() - 1;

    /// <summary>Whether the request names the network's fit, which is then the very one that `fit-file` would make.</summary>
    private bool NamesTheFit => form.UnseenRepairs is not null || (form.Model is not null && !ModelChoice.HasOwnRates(form.Model));

    public ForecastFileResult Run(IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var stages = Stages;
        var first = _first.Read(stages.Reading(progress), cancellationToken);
        Check(first);
        var problem = ProblemOf(first);
        if (ModelChoice.HasOwnRates(form.Model) && (problem.StateCount > AssetEffects.MaxStates || HoldOut.Of(problem.Assets) is null))
        {
            throw new NoSolutionException(ForecastMessages.NoOwnRates.With(AssetEffects.MaxStates, HoldOut.MinRatings));
        }

        var choice = ModelChoice.Make(problem, anyImproves: first.Changes.Better > 0, stages.Fitting(progress), cancellationToken);
        var chosen = SourceFor(choice, problem, first);
        var data = chosen.Form == _first.Form ? first : chosen.Read(progress: null, cancellationToken);
        var fit = data.Observations.Count == 0 && chosen.Form.Prior is not null ? null : chosen.Solve(data, progress: null, cancellationToken);
        var network = fit is null ? NetworkRates.Of(chosen.Form.Prior!, chosen.Form.UnseenRepairs) : NetworkRates.Of(fit, data.CovariateNames);
        stages.Solving(progress).Report(0.3);

        // A second reading lists the same assets in the same order, but may encode their covariates otherwise.
        List<AssetHistory> histories = [.. Rated(data).Zip(problem.Assets, (asset, history) => history with { Covariates = asset.Covariates })];
        var historyOf = Rated(data).Zip(histories).ToDictionary(pair => pair.First, pair => pair.Second, (IEqualityComparer<InspectedAsset>)ReferenceEqualityComparer.Instance);
        var effects = ModelChoice.HasOwnRates(choice.Model) ? AssetEffects.Fit(network, histories, choice.Model == ForecastModel.AssetHistory, cancellationToken) : null;
        stages.Solving(progress).Report(0.7);

        var assets = Sort(data);
        var projection = new Projection(network, effects, cancellationToken);
        var outlook = FileOutlook.Of(projection, [.. assets.Planned.Select(asset => historyOf[asset])], _years, YearlyPace.Of(network, histories, cancellationToken));
        var poorState = source.Profile?.Schedule.Deadlines.Min(deadline => deadline.State) ?? data.States.Count;
        var warnings = new ForecastWarnings(data, assets, choice, _years).All(fit, network, assets.Planned.Where(asset => network.IsOutOfRange(historyOf[asset])), AssumedYear);
        return new()
        {
            Model = choice.Model,
            OtherRatingColumns = effects is null ? [] : first.OtherRatings,
            States = data.States,
            PoorState = poorState,
            Network = outlook.Network(poorState),
            Validation = choice.Validation,
            Assets = outlook.Assets(assets.Planned),
            Skipped = assets.Unplanned,
            Fit = fit,
            Intake = data.Intake,
            Warnings = warnings.InRatingsOf(data),
        };
    }

    private static IEnumerable<InspectedAsset> Rated(InspectionData data) => data.Assets.Where(asset => asset.State is not null);

    /// <summary>A forecast needs no size.</summary>
    private static FileAssets Sort(InspectionData data) => FileAssets.Sort(data with { HasSizes = false });

    /// <summary>The checks that would make the fits a waste of time.</summary>
    private void Check(InspectionData data)
    {
        if (data.Observations.AreaCount > 0)
        {
            throw new NoSolutionException(ForecastMessages.AreasHaveNoState);
        }

        if (data.Refusal is { } refusal && (data.Observations.Count > 0 || source.Form.Prior is null || !Rated(data).Any()))
        {
            throw new NoSolutionException(refusal.WithRatings(data.States));
        }

        var assets = Sort(data).Planned;
        var maxYears = ForecastWork.MaxChances / ((long)assets.Count * data.States.Count);
        if (_years.Length > maxYears)
        {
            throw new InvalidProblemException("years", ForecastMessages.TooManyChances.With(assets.Count, ForecastWork.MaxChances, (int)maxYears));
        }

        var usualYear = assets.Select(asset => asset.RatedYear ?? AssumedYear).Order().ElementAt((assets.Count - 1) / 2);
        if (_years.Min() < usualYear)
        {
            throw new InvalidProblemException("years", ForecastMessages.YearIsPast.With(_years.Min(), usualYear));
        }
    }

    private ForecastProblem ProblemOf(InspectionData data) => new()
    {
        StateCount = data.States.Count,
        Assets = [.. Rated(data).Select(asset => FileHistories.Of(asset, AssumedYear, startsWhenBuilt: NamesTheFit))],
        Covariates = data.CovariateNames,
        CovariatesByState = data.CovariatesByState,
        Link = form.Link ?? HazardLink.Log,
        Prior = source.Form.Prior,
        GivenRepairs = source.Form.UnseenRepairs,
        KeepsGivenRepairs = form.UnseenRepairs is not null,
        Model = form.Model,
    };

    /// <summary>
    /// Where there are histories, the years before an asset's first rating are not fitted. They hide repairs of another era,
    /// and the back-test did not use them.
    /// </summary>
    private FitFile SourceFor(ModelChoice choice, ForecastProblem problem, InspectionData data)
    {
        var wasTried = choice.Validation is not null || ModelChoice.HasOwnRates(choice.Model);
        var dropsBuilt = wasTried && !NamesTheFit && data.Assets.Any(asset => asset.Built is not null);
        return source.With(source.Form with { UnseenRepairs = problem.RepairsOf(choice.NetworkModel), BuiltColumn = dropsBuilt ? "-" : form.BuiltColumn });
    }
}
