using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>The rates of one vector of terms at given parameters.</summary>
internal sealed class RateLanes(TermSet terms, HazardDesign design, double[] theta)
{
    /// <summary>∂η/∂θ for each parameter of the states last asked for.</summary>
    public Lanes[] Z { get; } = new Lanes[design.ParameterCount];

    /// <summary>η = θ₀ + Σ θₐzₐ of a free state, for the terms from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Eta(int state, int at)
    {
        var parameter = design.Offsets[state];
        var eta = new Lanes(theta[parameter]);
        Z[parameter] = Lanes.One;
        foreach (ref readonly var slope in design.States[state].Slopes.AsSpan())
        {
            var z = Z[++parameter] = (new Lanes(terms.Covariates[slope.Column], at) - new Lanes(slope.Centre)) * (1 / slope.Scale);
            eta += z * theta[parameter];
        }

        return eta;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Rate(int state, int at)
    {
        var own = design.States[state];
        if (!own.IsFree)
        {
            return new Lanes(own.Rate);
        }

        var eta = Eta(state, at);
        return own.Rate * (own.IsLinear ? Lanes.One + eta : Vector.Exp(eta));
    }
}
