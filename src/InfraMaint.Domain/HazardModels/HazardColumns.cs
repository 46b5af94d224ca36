namespace InfraMaint.Domain.HazardModels;

/// <summary>Brings a valid problem's observations and covariate names into columns.</summary>
internal static class HazardColumns
{
    public static int AreaCount(IReadOnlyList<HazardObservation> observations) =>
        observations is HazardRows rows ? rows.AreaCount : observations.Count(observation => observation?.Before is not null);

    public static HazardRows Rows(HazardFitProblem problem, CancellationToken cancellationToken)
    {
        var names = problem.Covariates ?? [];
        if (problem.Observations is HazardRows given && given.Suits(problem.StateCount, names))
        {
            return given;
        }

        var rows = new HazardRows(problem.StateCount, names, problem.Observations.Count);
        var assets = new Dictionary<string, int>();
        var values = new double[names.Count];
        string? name = null;
        var asset = HazardRows.NoAsset;
        foreach (var observation in problem.Observations)
        {
            cancellationToken.ThrowIfCancellationRequested();

            // An asset's observations usually follow each other.
            if (observation.Asset != name)
            {
                name = observation.Asset;
                asset = name is null ? HazardRows.NoAsset : Number(assets, name);
            }

            rows.OmitsCovariates |= observation.Covariates is { } all && all.Count > values.Length;
            for (var c = 0; c < values.Length; c++)
            {
                values[c] = observation.Covariates![names[c]];
            }

            if (observation is { From: { } from, To: { } to })
            {
                rows.AddPair(from, to, observation.Interval, asset, values, observation.Weight);
            }
            else
            {
                rows.AddAreas([.. observation.Before!], [.. observation.After!], observation.Interval, asset, values, observation.Weight);
            }
        }

        return rows;
    }

    /// <summary>For each state but the worst, the columns asked to act on it, in the order of the problem's covariates.</summary>
    public static int[][] ByState(HazardFitProblem problem)
    {
        var names = problem.Covariates ?? [];
        return
        [
            .. Enumerable.Range(0, problem.StateCount - 1).Select(state =>
                Enumerable.Range(0, names.Count).Where(c => problem.CovariatesByState?[state].Contains(names[c]) ?? true).ToArray()),
        ];
    }

    private static int Number(Dictionary<string, int> assets, string name) => assets.TryAdd(name, assets.Count) ? assets.Count - 1 : assets[name];
}
