using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// The log-likelihood of a design with repairs and no slopes, summed over <see cref="TermStarts"/>. A start adds Σⱼ wⱼ·ln pⱼ, so
/// with vⱼ = wⱼ/pⱼ its gradient is Σ vⱼ·∂pⱼ and its Hessian Σ vⱼ·∂²pⱼ − Σ wⱼ·(∂pⱼ/pⱼ)(∂pⱼ/pⱼ)ᵀ: one sweep serves every state found.
/// </summary>
internal sealed class StartLikelihood
{
    private readonly TermStarts _starts;
    private readonly HazardDesign _design;
    private readonly RepairChain _chain;
    private readonly Lanes[] _shares, _chances, _inverses, _found;

    public StartLikelihood(TermSet terms, TermStarts starts, HazardDesign design, double[] theta)
    {
        _starts = starts;
        _design = design;
        _chain = new RepairChain(terms, design, theta, new RateLanes(terms, design, theta));
        _shares = new Lanes[terms.StateCount];
        _chances = new Lanes[terms.StateCount];
        _inverses = new Lanes[terms.StateCount];
        _found = new Lanes[terms.StateCount];
    }

    public static bool Suits(HazardDesign design) => design.HasRepairs && Array.TrueForAll(design.States, state => state.Slopes.Length == 0);

    public double Value(CancellationToken cancellationToken)
    {
        var sum = Lanes.Zero;
        for (var at = 0; at < _starts.Intervals.Length; at += Lanes.Count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            sum += Load(at);
        }

        return Vector.Sum(sum);
    }

    /// <summary>The value, then the gradient, then the Hessian's lower triangle.</summary>
    public double[] Sums(CancellationToken cancellationToken)
    {
        var p = _design.ParameterCount;
        var sums = new Lanes[1 + p + (p * (p + 1) / 2)];
        var sweep = new ChainSweep(_chain, _shares.Length, withSecond: true);
        for (var at = 0; at < _starts.Intervals.Length; at += Lanes.Count)
        {
            sums[0] += Load(at);
            sweep.Chance(_shares, _found);
            sweep.Differentiate(withEnds: true, cancellationToken);
            AddSweep(sweep, sums.AsSpan(1, p), sums.AsSpan(1 + p));
            SubtractOuterProducts(sweep, sums.AsSpan(1 + p));
        }

        return Array.ConvertAll(sums, Vector.Sum);
    }

    /// <summary>Sets u, 1/p and v for one vector of starts, and gives their value. A state that was never found adds nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes Load(int at)
    {
        _chain.Load(new Lanes(_starts.Intervals, at));
        Array.Clear(_chances);
        for (var state = 0; state < _shares.Length; state++)
        {
            _shares[state] = new Lanes(_starts.Shares[state], at);
            _chances[_chain.Landing(state)] += _shares[state];
        }

        _chain.Advance(_chances);
        var value = Lanes.Zero;
        for (var state = 0; state < _shares.Length; state++)
        {
            var weight = new Lanes(_starts.Weights[state], at);
            var chance = Vector.ConditionalSelect(Vector.GreaterThan(weight, Lanes.Zero), _chances[state], Lanes.One);
            _inverses[state] = Lanes.One / chance;
            _found[state] = weight * _inverses[state];
            value += weight * Vector.Log(chance);
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSweep(ChainSweep sweep, Span<Lanes> gradient, Span<Lanes> hessian)
    {
        var nodes = _chain.FreeNodes;
        for (var a = 0; a < nodes.Length; a++)
        {
            var parameter = _design.Offsets[nodes[a]];
            var row = RowOf(hessian, parameter);
            gradient[parameter] += sweep.First(a);
            row[parameter] += _chain.IsExponential(nodes[a]) ? sweep.First(a) : Lanes.Zero;
            for (var e = 0; e <= a; e++)
            {
                row[_design.Offsets[nodes[e]]] += sweep.Second(a, e);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractOuterProducts(ChainSweep sweep, Span<Lanes> hessian)
    {
        var nodes = _chain.FreeNodes;
        var offsets = _design.Offsets;
        for (var state = 0; state < _found.Length; state++)
        {
            var slopes = sweep.EndSlopes(state);
            for (var a = 0; a < nodes.Length; a++)
            {
                var row = RowOf(hessian, offsets[nodes[a]]);
                var factor = _found[state] * slopes[a];
                for (var e = 0; e <= a; e++)
                {
                    row[offsets[nodes[e]]] -= factor * (slopes[e] * _inverses[state]);
                }
            }
        }
    }

    private static Span<Lanes> RowOf(Span<Lanes> triangle, int row) => triangle.Slice(row * (row + 1) / 2, row + 1);
}
