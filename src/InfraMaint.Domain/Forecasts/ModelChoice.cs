namespace InfraMaint.Domain.Forecasts;

/// <summary>The model that a forecast takes.</summary>
/// <param name="Model">That model.</param>
/// <param name="NetworkModel">The fit that it starts from. It is the model itself, unless each asset has its own rates.</param>
/// <param name="Validation">Its back-test, or null with too little history.</param>
internal sealed record ModelChoice(ForecastModel Model, ForecastModel NetworkModel, ForecastValidation? Validation)
{
    /// <summary>Where fewer origins have earlier ratings, those that do are a class apart, and what is learnt from them misleads on the rest.</summary>
    private const double MinShareWithHistory = 1.0 / 3;

    /// <summary>From this share on, history wins a tie: the back-test sees shorter histories than the forecast will, and so understates their worth.</summary>
    private const double AmpleShareWithHistory = 0.5;

    /// <summary>A score that is better than history's by less than this share is such a tie.</summary>
    private const double HistoryMargin = 0.01;

    /// <summary>
    /// Tries each model on the latest years, the usual one first. A later one takes its place only if it is clearly better,
    /// since among several models one will look a little better by chance.
    /// </summary>
    /// <param name="problem">The histories.</param>
    /// <param name="anyImproves">Whether the records hold an improvement, without which no rate of repair can be estimated.</param>
    /// <param name="progress">Receives the share of the models that are tried.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static ModelChoice Make(ForecastProblem problem, bool anyImproves, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var networkModels = NetworkModels(problem, anyImproves);
        var untried = new ModelChoice(problem.Model ?? networkModels[0], networkModels[0], Validation: null);
        if (HoldOut.Of(problem.Assets) is not { } held)
        {
            return untried;
        }

        // Other assets of the same years can show whether assets differ, but not whether a pace of repair will last.
        var tried = held.LastFittedYear is null ? networkModels[..1] : networkModels;
        var trials = tried.Select(model => TryNetwork(problem, held, model, cancellationToken)).OfType<Trial>().ToList();
        if (trials.Count == 0)
        {
            return untried;
        }

        // Own rates need repairs to act on, even where the network as a whole is foretold better with none.
        var start = Best(trials.FindAll(trial => trial.Model != ForecastModel.NoRepairs) is { Count: > 0 } repaired ? repaired : trials);
        foreach (var (index, model) in AssetModels(problem, held).Index())
        {
            progress?.Report((index + 1) / 3.0);
            var effects = AssetEffects.Fit(start.Network, held.Known, model == ForecastModel.AssetHistory, cancellationToken);
            trials.Add(Trial.Run(model, new Projection(start.Network, effects, cancellationToken), held.Later));
        }

        var chosen = trials.Find(trial => trial.Model == problem.Model) ?? Best(trials);
        return new(chosen.Model, HasOwnRates(chosen.Model) ? start.Model : chosen.Model, ForecastValidation.Of(held, chosen, trials));
    }

    public static bool HasOwnRates(ForecastModel? model) => model is ForecastModel.AssetCondition or ForecastModel.AssetHistory;

    private static Trial Best(List<Trial> trials) => trials.Aggregate((best, trial) => Replaces(trial, best) ? trial : best);

    private static bool Replaces(Trial trial, Trial best)
    {
        // Where the fitted years have shown that the assets differ, the latest years need only agree.
        var isEvident = trial.Effects?.AreEvident == true && best.Effects is null && best.Network == trial.Network;
        var margin = best.Model == ForecastModel.AssetHistory ? HistoryMargin : 0;
        return trial.Score < (1 - margin) * best.Score && (isEvident || trial.Beats(best));
    }

    private static List<ForecastModel> NetworkModels(ForecastProblem problem, bool anyImproves)
    {
        if (problem.Model is { } told && !HasOwnRates(told))
        {
            return [told];
        }

        if (problem.KeepsGivenRepairs)
        {
            return [ForecastModel.GivenRepairs];
        }

        List<ForecastModel> models = problem.GivenRepairs is null ? [] : [ForecastModel.GivenRepairs];
        models.AddRange(anyImproves ? [ForecastModel.EstimatedRepairs] : []);
        return [.. models, ForecastModel.NoRepairs];
    }

    private static ForecastModel[] AssetModels(ForecastProblem problem, HoldOut held)
    {
        if (problem.Model is { } told)
        {
            return HasOwnRates(told) ? [told] : [];
        }

        return problem.KeepsGivenRepairs || problem.StateCount > AssetEffects.MaxStates ? []
            : held.ShareWithHistory < MinShareWithHistory ? [ForecastModel.AssetCondition]
            : held.ShareWithHistory < AmpleShareWithHistory ? [ForecastModel.AssetCondition, ForecastModel.AssetHistory]
            : [ForecastModel.AssetHistory, ForecastModel.AssetCondition];
    }

    /// <summary>Null where the earlier years alone allow no such fit.</summary>
    private static Trial? TryNetwork(ForecastProblem problem, HoldOut held, ForecastModel model, CancellationToken cancellationToken)
    {
        try
        {
            var network = held.Fit(problem, problem.RepairsOf(model), cancellationToken);
            return Trial.Run(model, new Projection(network, effects: null, cancellationToken), held.Later);
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }
}
