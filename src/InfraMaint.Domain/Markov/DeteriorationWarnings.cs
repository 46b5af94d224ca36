using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.Markov;

/// <summary>The doubts about a valid <see cref="Deterioration"/>, at most one of each code.</summary>
internal static class DeteriorationWarnings
{
    /// <summary>What a user should know about the deterioration at <paramref name="path"/>.</summary>
    public static IEnumerable<SolverWarning> Warnings(this Deterioration deterioration, string path)
    {
        if (deterioration.TransitionMatrix is { } rows)
        {
            var rescaled = Enumerable.Range(0, rows.Count).Where(i => Math.Abs(rows[i].Sum() - 1) > Rules.SilentSumTolerance).ToList();
            if (rescaled.Count > 0)
            {
                yield return new("probabilities-rescaled", $"Rows {string.Join(", ", rescaled.Select(i => $"[{i}]"))} of {path}.transitionMatrix did not sum to exactly 1, and were rescaled. Give more digits to avoid this.");
            }

            if (Enumerable.Range(0, rows.Count).Any(i => rows[i].Take(i).Any(p => p > 0)))
            {
                yield return new("matrix-improves", $"{path}.transitionMatrix lets an asset improve with no repair. Check that its rows are the states moved from, with state 1 the best.");
            }
        }

        if (deterioration.Model is { } model)
        {
            var missing = model.CovariateMeans.Keys
                .Where(name => deterioration.Covariates?.ContainsKey(name) != true && model.Hazards.Any(hazard => hazard.Slopes.ContainsKey(name)))
                .ToList();
            if (missing.Count > 0)
            {
                yield return new("covariates-at-mean", $"{path}.covariates does not give {string.Join(", ", missing.Take(20).Select(FieldPath.Shorten))}, so the mean of the fitted data was used. Give the asset's own values for its own rates.");
            }

            if (model.Hazards.Select((hazard, i) => Doubt(hazard, model.Link, i + 1)).OfType<string>().ToList() is { Count: > 0 } doubts)
            {
                yield return new("state-not-identified", $"In {path}.model, {string.Join("; ", doubts)}. Merge each such state with a neighbour and fit again, or give hazardRates with a rate for it instead.");
            }
        }
    }

    private static string? Doubt(StateHazard hazard, HazardLink link, int state) => hazard switch
    {
        { RateAtMeans: 0 } when link == HazardLink.Log || hazard.Slopes.Count == 0 => $"no asset ever leaves state {state}, so costs and risks past it are understated",
        { RateAtMeans: DeteriorationRules.MaxRate } => $"an asset that enters state {state} leaves it at once, so worse states may come too soon",
        { Identified: false } => $"the rate of state {state} is only one of many that fit the data as well, so the answer may be arbitrary",
        _ => null,
    };
}
