using InfraMaint.Domain.Forecasts;
using InfraMaint.Domain.Tests.HazardModels;

namespace InfraMaint.Domain.Tests.Forecasts;

/// <summary>Simulated networks of four states, inspected every two years from 2000.</summary>
internal static class Networks
{
    public static NetworkRates TrueRates { get; } =
        NetworkRates.Of(RepairedHistories.Prior(0.1, RepairedHistories.Rates), new() { Rates = RepairedHistories.Repairs });

    /// <param name="assets">How many.</param>
    /// <param name="looks">The inspections of each.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="factor">By an asset's number and the year: how much faster than usual it decays. Every second asset is old.</param>
    /// <param name="repaired">Whether they are ever repaired.</param>
    public static ForecastProblem Simulate(int assets, int looks, int seed, Func<int, int, double>? factor = null, bool repaired = true)
    {
        var random = new Random(seed);
        var histories = new List<AssetHistory>();
        for (var asset = 0; asset < assets; asset++)
        {
            var ratings = new List<Rating>();
            var state = random.Next(1, 5);
            for (var year = 2000; ratings.Count < looks; year += 2)
            {
                ratings.Add(new(year + 0.5, state - 1, state) { Built = asset % 2 == 0 ? 1995 : 1940 });
                var pace = factor?.Invoke(asset, year) ?? 1;
                state = RepairedHistories.Move(state, [.. RepairedHistories.Rates.Select(rate => pace * rate)], repaired ? RepairedHistories.Repairs : [], 2, random);
            }

            histories.Add(new(ratings));
        }

        return new() { StateCount = 4, Assets = histories };
    }

    /// <summary>The same network with more known of each rating, by its asset's number.</summary>
    public static ForecastProblem Describe(ForecastProblem problem, Func<int, Rating, Rating> describe) =>
        problem with { Assets = [.. problem.Assets.Select((asset, number) => new AssetHistory([.. asset.Ratings.Select(rating => describe(number, rating))]))] };

    public static NetworkRates Fit(ForecastProblem problem, IReadOnlyList<AssetHistory> assets) =>
        new HoldOut(0, assets, []).Fit(problem, new() { Estimate = true }, CancellationToken.None);

    public static ModelChoice Choose(ForecastProblem problem, bool anyImproves = true) => ModelChoice.Make(problem, anyImproves, progress: null, CancellationToken.None);
}
