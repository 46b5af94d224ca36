namespace InfraMaint.Domain.Forecasts;

/// <summary>What an asset's earlier ratings say of it at an origin.</summary>
internal static class HistoryFeatures
{
    /// <summary>The years after which a change of state counts half.</summary>
    private const double ChangeFadeYears = 4;

    public static IReadOnlyList<Func<Origin, double>> All { get; } =
    [
        origin => Math.Log(1 + YearsInState(origin)),
        origin => ArrivedFrom(origin) > origin.Rating.State ? Recency(origin) : 0,
        origin => ArrivedFrom(origin) < origin.Rating.State ? Recency(origin) : 0,
        origin => origin.Rating.Score - origin.Asset.Ratings[Math.Max(0, origin.Index - 1)].Score,
        origin => ScoresSoFar(origin).Max() - origin.Rating.Score,
        origin => ScoresSoFar(origin).Min() - origin.Rating.Score,
    ];

    /// <summary>The first of the unbroken run of ratings in the origin's state.</summary>
    private static int Arrival(Origin origin)
    {
        var index = origin.Index;
        while (index > 0 && origin.Asset.Ratings[index - 1].State == origin.Rating.State)
        {
            index--;
        }

        return index;
    }

    private static int ArrivedFrom(Origin origin) => origin.Asset.Ratings[Math.Max(0, Arrival(origin) - 1)].State;

    private static double YearsInState(Origin origin) => origin.Rating.Date - origin.Asset.Ratings[Arrival(origin)].Date;

    private static double Recency(Origin origin) => 1 / (1 + (YearsInState(origin) / ChangeFadeYears));

    private static IEnumerable<double> ScoresSoFar(Origin origin) => origin.Asset.Ratings.Take(origin.Index + 1).Select(rating => rating.Score);
}
