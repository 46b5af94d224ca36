using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// The derivatives of p = Σ wₖ·uBᵏv (see <see cref="ChainSegment"/>) for the loaded chain, with u the starting shares and v a
/// weight for each state found. From the rows fₖ = uBᵏ and the columns bₖ = wₖv + B·bₖ₊₁,
/// <code>p = u·b₀     ∂ₐp = Σ fₖ·∂ₐB·bₖ₊₁     ∂ₐ∂ₑp = Σ ∂ₐfₖ·∂ₑB·bₖ₊₁ + ∂ₑfₖ·∂ₐB·bₖ₊₁</code>
/// and each ∂B has two entries. Where segments follow each other, one's end is the next one's u, and the sums run over all.
/// </summary>
internal sealed class ChainSweep
{
    private readonly RepairChain _chain;
    private readonly int _m;
    private readonly int _nodeCount;

    /// <summary>The length of a row below: a derivative for each node where second ones are wanted, then the value.</summary>
    private readonly int _width;

    /// <summary>By state: ∂f and f, at this step, at the next, and summed to the segment's end.</summary>
    private readonly Lanes[] _rows, _nextRows, _endRows;

    /// <summary>By node e: Σ ∂f·∂ₑB·b, then Σ f·∂ₑB·b.</summary>
    private readonly Lanes[] _sums;

    /// <summary>Every bₖ of every segment, in order of time.</summary>
    private Lanes[] _columns = [];

    public ChainSweep(RepairChain chain, int stateCount, bool withSecond)
    {
        _chain = chain;
        _m = stateCount;
        _nodeCount = chain.FreeNodes.Length;
        _width = withSecond ? _nodeCount + 1 : 1;
        _rows = new Lanes[_m * _width];
        _nextRows = new Lanes[_m * _width];
        _endRows = new Lanes[_m * _width];
        _sums = new Lanes[_nodeCount * _width];
    }

    /// <summary>∂ₐp, once differentiated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes First(int a) => _sums[(a * _width) + _width - 1];

    /// <summary>∂ₐ∂ₑp as if B were linear in each η, once differentiated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Second(int a, int e) => _sums[(a * _width) + e] + _sums[(e * _width) + a];

    /// <summary>By node, the derivative of the chance of ending in one state, once differentiated with the ends.</summary>
    public ReadOnlySpan<Lanes> EndSlopes(int state) => _endRows.AsSpan(state * _width, _nodeCount);

    /// <summary>p. It leaves the columns, and u as the first row, for <see cref="Differentiate"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Chance(ReadOnlySpan<Lanes> shares, ReadOnlySpan<Lanes> found)
    {
        Backward(found);
        Array.Clear(_rows);
        var chance = Lanes.Zero;
        for (var state = 0; state < _m; state++)
        {
            var start = _chain.Landing(state);
            _rows[(start * _width) + _width - 1] += shares[state];
            chance += shares[state] * _columns[start];
        }

        return chance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(bool withEnds, CancellationToken cancellationToken)
    {
        Array.Clear(_sums);
        var column = 0;
        for (var index = 0; index < _chain.Segments.Count; index++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var segment = _chain.Segments[index];
            Forward(segment, column, needsEnd: withEnds || index < _chain.Segments.Count - 1);
            column += (segment.Steps + 1) * _m;
        }
    }

    /// <summary>sums += factor·values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(Span<Lanes> sums, Lanes factor, ReadOnlySpan<Lanes> values)
    {
        sums = sums[..values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            sums[i] = Vector.MultiplyAddEstimate(factor, values[i], sums[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(ReadOnlySpan<Lanes> found)
    {
        var column = 0;
        foreach (var segment in _chain.Segments)
        {
            column += (segment.Steps + 1) * _m;
        }

        if (_columns.Length < column)
        {
            _columns = new Lanes[2 * column];
        }

        ReadOnlySpan<Lanes> end = found;
        for (var index = _chain.Segments.Count - 1; index >= 0; index--)
        {
            var segment = _chain.Segments[index];
            for (var k = segment.Steps; k >= 0; k--)
            {
                column -= _m;
                var current = _columns.AsSpan(column, _m);
                for (var state = 0; state < current.Length; state++)
                {
                    current[state] = segment.Weights[k] * end[state];
                }

                if (k < segment.Steps)
                {
                    segment.AddColumnProduct(_columns.AsSpan(column + _m, _m), current);
                }
            }

            end = _columns.AsSpan(column, _m);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(ChainSegment segment, int column, bool needsEnd)
    {
        Lanes[] rows = _rows, next = _nextRows;
        Array.Clear(_endRows);
        for (var k = 0; k < segment.Steps; k++)
        {
            var later = _columns.AsSpan(column + ((k + 1) * _m), _m);
            for (var e = 0; e < _nodeCount; e++)
            {
                var (from, to, _) = _chain.Transitions[e];
                AddScaled(_sums.AsSpan(e * _width), segment.JumpSlope[e] * (later[to] - later[from]), rows.AsSpan(from * _width, _width));
            }

            if (needsEnd)
            {
                AddScaled(_endRows, segment.Weights[k], rows);
            }

            Step(segment, rows, next);
            (rows, next) = (next, rows);
        }

        AddScaled(_endRows, segment.Weights[segment.Steps], rows);
        _endRows.CopyTo(_rows, 0);
    }

    /// <summary>f ← fB and ∂ₐf ← ∂ₐf·B + f·∂ₐB.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(ChainSegment segment, ReadOnlySpan<Lanes> rows, Span<Lanes> next)
    {
        if (_width == 1)
        {
            segment.MultiplyRow(rows, next);
            return;
        }

        next.Clear();
        for (var state = 0; state < _m; state++)
        {
            AddScaled(next[(state * _width)..], segment.Stay[state], rows.Slice(state * _width, _width));
        }

        for (var e = 0; e < _chain.Transitions.Length; e++)
        {
            var (from, to, _) = _chain.Transitions[e];
            var source = rows.Slice(from * _width, _width);
            AddScaled(next[(to * _width)..], segment.Jump[e], source);
            if (e < _nodeCount)
            {
                var flow = segment.JumpSlope[e] * source[^1];
                next[(to * _width) + e] += flow;
                next[(from * _width) + e] -= flow;
            }
        }
    }
}
