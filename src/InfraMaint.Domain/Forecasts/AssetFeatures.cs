namespace InfraMaint.Domain.Forecasts;

/// <summary>
/// What sets an asset apart from others, as known at an origin. Shared features describe the asset, and act on every state.
/// Own features describe its rating, and act on that state alone. One that does not vary among the fitted origins is left out.
/// </summary>
internal sealed class AssetFeatures
{
    /// <summary>Added to an age, so that its logarithm does not set the first months apart.</summary>
    private const double AgeShift = 3;

    // Before the data, one standard deviation of a feature changes a rate by a factor of about exp(±its spread).
    private const double AgeSpread = 0.25;
    private const double ScoreSpread = 0.3;
    private const double UsualSpread = 0.12;

    /// <summary>Another rating is alarming from this many deviations worse than usual. One failed part is enough for a replacement.</summary>
    private const double AlarmingDeviations = 1;

    private readonly Feature[] _shared;
    private readonly Feature[] _own;

    public AssetFeatures(IReadOnlyList<Origin> origins, int stateCount, bool withHistory)
    {
        var byState = origins.ToLookup(origin => origin.Rating.State);
        var states = Enumerable.Range(0, stateCount).ToList();
        Feature Shared(Func<Origin, double> of, double spread) => new(of, spread, [.. Enumerable.Repeat(FeatureScale.Of(origins.Select(of)), stateCount)]);
        Feature Own(Func<Origin, double> of, double spread) => new(of, spread, [.. states.Select(state => FeatureScale.Of(byState[state].Select(of)))]);

        var usualAges = states.ConvertAll(state => Median(byState[state].Select(Age)));
        var others = Enumerable.Range(0, origins.Max(origin => origin.Rating.Others.Length))
            .Select(index => Shared(origin => origin.Rating.Other(index), UsualSpread))
            .ToList();
        Feature[] shared =
        [
            Shared(origin => Math.Log(AgeShift + (Age(origin) is >= 0 and var age ? age : usualAges[origin.Rating.State])), AgeSpread),
            Shared(origin => Math.Log(origin.Rating.Size ?? double.NaN), UsualSpread),
            .. others,
            Shared(origin => others.Select(other => other.At(origin)).Append(AlarmingDeviations).Max(), UsualSpread),
        ];

        var score = Own(origin => origin.Rating.Score, ScoreSpread);
        Feature[] own =
        [
            score,
            Own(origin => double.IsFinite(origin.Rating.Score) ? Math.Pow(score.At(origin), 2) : double.NaN, UsualSpread),
            .. withHistory ? HistoryFeatures.All.Select(of => Own(of, UsualSpread)) : [],
        ];

        _shared = Array.FindAll(shared, feature => feature.Varies);
        _own = Array.FindAll(own, feature => feature.Varies);
    }

    /// <summary>How many of the features, from the first, act on every state.</summary>
    public int SharedCount => 1 + _shared.Length;

    /// <summary>In the order of <see cref="At"/>. Null for the two constants.</summary>
    public double?[] Spreads => [null, .. _shared.Select(feature => feature.Spread), null, .. _own.Select(feature => feature.Spread)];

    /// <summary>1 and the shared features, then 1 and the own features.</summary>
    public double[] At(Origin origin) => [1, .. _shared.Select(feature => feature.At(origin)), 1, .. _own.Select(feature => feature.At(origin))];

    /// <summary>A year built after the rating's is that of a replacement. To count it would let the future into the fit.</summary>
    private static double Age(Origin origin) => origin.Rating.Built is { } built && built < origin.Rating.Year + 1 ? Math.Max(0, origin.Rating.Date - built) : double.NaN;

    private static double Median(IEnumerable<double> values) =>
        values.Where(double.IsFinite).Order().ToList() is { Count: > 0 } known ? known[known.Count / 2] : double.NaN;

    /// <param name="Of">Its raw value.</param>
    /// <param name="Spread">The prior's deviation of its coefficients.</param>
    /// <param name="Scales">By the origin's state.</param>
    private sealed record Feature(Func<Origin, double> Of, double Spread, FeatureScale[] Scales)
    {
        public bool Varies => Array.Exists(Scales, scale => scale.Varies);

        public double At(Origin origin) => Scales[origin.Rating.State].Standardise(Of(origin));
    }
}
