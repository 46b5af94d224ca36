namespace InfraMaint.Domain.Forecasts;

/// <summary>How one model, fitted without the latest years, foretold them.</summary>
internal sealed class Trial(ForecastModel model, Projection projection, IReadOnlyList<Outcome> outcomes, double[][] chances)
{
    private readonly double[] _scores = [.. outcomes.Zip(chances, (outcome, own) => RankedProbabilityScore(own, outcome.To))];

    public ForecastModel Model => model;

    public NetworkRates Network => projection.Network;

    public AssetEffects? Effects => projection.Effects;

    /// <summary>[outcome][state].</summary>
    public double[][] Chances => chances;

    /// <summary>The mean ranked probability score. Lower is better.</summary>
    public double Score => _scores.Average();

    public static Trial Run(ForecastModel model, Projection projection, IReadOnlyList<Outcome> outcomes) =>
        new(model, projection, outcomes, projection.Chances(outcomes));

    /// <summary>Σₖ (P(state ≤ k) − [found ≤ k])². For a forecast that is sure of one state, it is the number of states by which it missed.</summary>
    public static double RankedProbabilityScore(double[] chances, int found)
    {
        double cumulative = 0, score = 0;
        for (var state = 0; state < chances.Length - 1; state++)
        {
            cumulative += chances[state];
            score += Math.Pow(cumulative - (found <= state ? 1 : 0), 2);
        }

        return score;
    }

    /// <summary>Whether it scores better by more than one standard error of the paired difference, clustered by asset.</summary>
    public bool Beats(Trial other)
    {
        var gain = other.Score - Score;
        var byAsset = outcomes.Index().AggregateBy(
            outcome => outcome.Item.Origin.Asset,
            0.0,
            (sum, outcome) => sum + other._scores[outcome.Index] - _scores[outcome.Index] - gain,
            (IEqualityComparer<AssetHistory>)ReferenceEqualityComparer.Instance);
        return gain > 1e-9 + (Math.Sqrt(byAsset.Sum(asset => asset.Value * asset.Value)) / outcomes.Count);
    }
}
