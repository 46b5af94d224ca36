using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Domain.Forecasts;

/// <summary>
/// The factors by which each asset's rates differ from the network's, fitted by landmarking: every rating is an origin, and is
/// paired with ratings near and far ahead, so that the rates suit the spans of a forecast and not only the next inspection.
/// </summary>
internal sealed class AssetEffects(EffectDesign design, AssetFeatures features, double[] theta, double years)
{
    /// <summary>With more states there are too many coefficients for the time that they are worth.</summary>
    public const int MaxStates = 12;

    /// <summary>More origins than this add nothing that shows in a forecast, so the assets are thinned.</summary>
    public const int MaxOrigins = 30_000;

    /// <summary>The longest span to a rating other than the next.</summary>
    private const double MaxSpan = 8;

    /// <summary>What an asset's past says of it is taken to hold for no longer than this.</summary>
    private const double MaxYears = 10;

    /// <summary>Practice changes, so an outcome counts half as much as one that is this many years later.</summary>
    private const double HalfLife = 4;

    /// <summary>The search ends when a step would add less than this to the log-likelihood.</summary>
    private const double SufficientGain = 0.5;

    /// <summary>Nearly all the gain comes in the first few steps, and the prior keeps every step's end a usable model.</summary>
    private const int MaxSteps = 12;

    /// <summary>For how long after its origin an asset keeps its own rates. It has the network's from then on.</summary>
    public double Years => years;

    /// <summary>Whether the fitted years show that the assets differ: they are likelier under own rates, averaged over the prior, than under the network's.</summary>
    public bool AreEvident { get; private init; }

    /// <summary>Null where no asset is rated twice.</summary>
    public static AssetEffects? Fit(NetworkRates network, IReadOnlyList<AssetHistory> assets, bool withHistory, CancellationToken cancellationToken)
    {
        var sample = Sampling.Thin(assets, asset => asset.Ratings.Count - 1, MaxOrigins);
        List<Origin> origins = [.. sample.SelectMany(asset => asset.Steps).Select(step => step.Origin)];
        if (origins.Count == 0)
        {
            return null;
        }

        var features = new AssetFeatures(origins, network.StateCount, withHistory);
        var design = new EffectDesign(network.Transitions, features.Spreads.Length, features.SharedCount);
        var terms = TermsOf(origins, network, features);
        var prior = new EffectPrior(design, features.Spreads);
        var likelihood = new EffectLikelihood(network, design, prior, terms, cancellationToken);
        var start = likelihood.At(new double[design.ParameterCount]);
        var objective = new Objective(theta => theta == start.Theta ? start : likelihood.At(theta)) { SufficientGain = SufficientGain, MaxSteps = MaxSteps };
        var end = NewtonSearch.Maximise(objective, start.Theta, cancellationToken.ThrowIfCancellationRequested);
        return end is null ? null : new(design, features, end.Point.Theta, Math.Min(MaxYears, 2 * terms.Max(term => term.Years)))
        {
            AreEvident = prior.LogEvidence(end.Point) > start.Value,
        };
    }

    /// <summary>Turns the network's rates into an origin's own.</summary>
    public void Apply(Origin origin, Span<double> rates) => design.Apply(theta, features.At(origin), origin.Rating.State, rates);

    /// <summary>The weights sum to the number of origins, since the outcomes of one origin are far from independent.</summary>
    private static List<EffectTerm> TermsOf(List<Origin> origins, NetworkRates network, AssetFeatures features)
    {
        // A quantile, so that a mistyped date does not make all the rest look old.
        var latest = origins.Select(origin => origin.Asset.Ratings[origin.Index + 1].Date).Order().ElementAt((int)(0.95 * (origins.Count - 1)));
        var terms = new List<EffectTerm>();
        foreach (var origin in origins)
        {
            var rates = new double[network.Transitions.Length];
            network.Fill(origin.Asset, rates);
            var own = features.At(origin);
            foreach (var outcome in OutcomesOf(origin))
            {
                var weight = Math.Pow(0.5, Math.Max(0, latest - outcome.Found.Date) / HalfLife);
                terms.Add(new(outcome.From, outcome.To, outcome.Years, weight, rates, own));
            }
        }

        var scale = origins.Count / terms.Sum(term => term.Weight);
        return [.. terms.OrderBy(term => term.Years).Select(term => term with { Weight = scale * term.Weight })];
    }

    /// <summary>The next rating, the last within the longest span, and the one midway between them.</summary>
    private static IEnumerable<Outcome> OutcomesOf(Origin origin)
    {
        var ratings = origin.Asset.Ratings;
        var next = origin.Index + 1;
        var last = next;
        while (last + 1 < ratings.Count && ratings[last + 1].Date <= origin.Rating.Date + MaxSpan)
        {
            last++;
        }

        return new[] { next, (next + last) / 2, last }.Distinct().Select(index => new Outcome(origin, ratings[index]));
    }
}
