using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Domain.Forecasts;

/// <summary>
/// How features act on a network's rates. Each state has up to three groups of transitions: decay, improvement by one state,
/// which is often only a second opinion, and larger repairs. A group's rates are the network's times exp(θ·features).
/// </summary>
internal sealed class EffectDesign
{
    private readonly (int From, int Step)[] _groups;
    private readonly int _sharedCount;

    /// <param name="transitions">The network's.</param>
    /// <param name="featureCount">How many features there are.</param>
    /// <param name="sharedCount">How many of them, from the first, act on every state, and not only on the origin's.</param>
    public EffectDesign(Transition[] transitions, int featureCount, int sharedCount)
    {
        var keys = Array.ConvertAll(transitions, transition => (transition.From, Step: Math.Max(-2, transition.To - transition.From)));
        var groups = keys.Distinct().Order().ToList();
        GroupOf = Array.ConvertAll(keys, groups.IndexOf);
        _groups = [.. groups];
        _sharedCount = sharedCount;
        FeatureCount = featureCount;
    }

    /// <summary>By transition.</summary>
    public int[] GroupOf { get; }

    public int GroupCount => _groups.Length;

    public int FeatureCount { get; }

    public int ParameterCount => GroupCount * FeatureCount;

    /// <summary>How many of the features, from the first, act on a group.</summary>
    public int ActingFeatures(int group, int originState) => _groups[group].From == originState ? FeatureCount : _sharedCount;

    /// <summary>1 for decay, −1 for an improvement by one state, and −2 for larger repairs.</summary>
    public int KindOf(int group) => _groups[group].Step;

    /// <summary>θ holds the coefficients of one group after another.</summary>
    public int ParameterOf(int group, int feature) => (group * FeatureCount) + feature;

    /// <summary>Multiplies the network's rates by an origin's own factors.</summary>
    public void Apply(double[] theta, double[] features, int originState, Span<double> rates)
    {
        Span<double> factors = stackalloc double[GroupCount];
        for (var group = 0; group < factors.Length; group++)
        {
            var eta = 0.0;
            for (var k = ActingFeatures(group, originState) - 1; k >= 0; k--)
            {
                eta += theta[ParameterOf(group, k)] * features[k];
            }

            factors[group] = Math.Exp(Math.Min(eta, 20));
        }

        for (var e = 0; e < rates.Length; e++)
        {
            rates[e] *= factors[GroupOf[e]];
        }
    }
}
