using InfraMaint.Application.Intake;
using InfraMaint.Domain.Forecasts;

namespace InfraMaint.Application.Features.Forecasts;

/// <summary>Turns the assets of files into the histories that a forecast takes.</summary>
internal static class FileHistories
{
    /// <summary>Earlier ratings than an asset's latest so many are not used for its own rates or the back-test.</summary>
    public const int MaxRatings = 100;

    public static double MiddleOf(int year) => year + 0.5;

    /// <param name="asset">One that has a rating.</param>
    /// <param name="assumedYear">The year of a rating that has no date.</param>
    /// <param name="startsWhenBuilt">Whether a fit takes it from when it was built, where the reading does.</param>
    public static AssetHistory Of(InspectedAsset asset, int assumedYear, bool startsWhenBuilt)
    {
        var state = asset.State!.Value - 1;
        Rating[] ratings = asset.History.Count == 0
            ? [new(MiddleOf(asset.RatedYear ?? assumedYear), state, double.NaN)]
            : [.. asset.History.TakeLast(MaxRatings).Select(rating => RatingOf(rating, asset))];

        // Of several ratings on the latest date, the asset's own counts.
        ratings[^1] = ratings[^1].State == state ? ratings[^1] : ratings[^1] with { State = state, Score = double.NaN };
        return new(ratings) { NewAt = startsWhenBuilt ? asset.Built : null, Covariates = asset.Covariates, Size = asset.Size };
    }

    private static Rating RatingOf(RatedInspection rating, InspectedAsset asset) => new(rating.Date, rating.State - 1, rating.Score)
    {
        Built = rating.Built ?? asset.YearBuilt,
        Size = rating.Size,
        Others = rating.Others,
    };
}
