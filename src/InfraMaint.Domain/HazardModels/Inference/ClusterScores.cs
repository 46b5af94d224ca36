using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>The middle of the sandwich, Σ ssᵀ over clusters, where s sums the scores of one asset's observations.</summary>
internal sealed class ClusterScores
{
    /// <summary>Up to this many terms, their scores are also laid out by parameter, to be added a vector at a time.</summary>
    private const int MaxSpreadTerms = 8192;

    private readonly TermSet _terms;
    private readonly HazardDesign _design;

    /// <summary>One for each <see cref="TermIndex.Padding"/> terms.</summary>
    private readonly Block[] _blocks;
    private readonly double[] _scores;
    private readonly OuterProductSum _outer;
    private readonly bool _hasSlopes;

    /// <summary>One bit for each state that the open cluster visits.</summary>
    private int _visited;

    /// <summary>By term: its score for every parameter. Empty where there are slopes, or too many terms.</summary>
    private Lanes[] _spread = [];

    private ClusterScores(TermSet terms, HazardDesign design, Block[] blocks, int scoreCount)
    {
        _terms = terms;
        _design = design;
        _blocks = blocks;
        _scores = new double[scoreCount];
        _outer = new OuterProductSum(design.ParameterCount);
        _hasSlopes = Array.Exists(design.States, state => state.Slopes.Length > 0);
        Clusters = new int[terms.StateCount];
        Units = new int[terms.StateCount];
    }

    /// <summary>By state: the clusters that visit it.</summary>
    public int[] Clusters { get; }

    /// <summary>By state: those clusters that are known to be one asset. A pair with no asset may be a count of many.</summary>
    public int[] Units { get; }

    public int NamedAssets { get; private set; }

    public Matrix<double> Outer => _outer.ToMatrix();

    public static ClusterScores Of(LogLikelihood likelihood, HazardDesign design, double[] theta)
    {
        var terms = likelihood.Terms;
        var blocks = new Block[terms.Index.Count / TermIndex.Padding];
        var kernel = TermKernel.For(terms, design, theta, withHessian: false);
        var length = 0;
        foreach (var group in terms.Groups)
        {
            kernel.Select(group);
            var block = new Block(kernel.Nodes, kernel.VisitedStates, Offset: 0);
            for (var at = group.Start; at < group.End; at += TermIndex.Padding, length += TermIndex.Padding * kernel.Nodes.Length)
            {
                blocks[at / TermIndex.Padding] = block with { Offset = length };
            }
        }

        var scores = new ClusterScores(terms, design, blocks, length);
        likelihood.Sum(part => scores.StoreScores(TermKernel.For(terms, design, theta, withHessian: false), part, likelihood.CancellationToken));
        scores.SpreadScores();
        scores.AddClusters(likelihood.CancellationToken);
        return scores;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes[] StoreScores(TermKernel kernel, TermGroup[] part, CancellationToken cancellationToken)
    {
        foreach (var slice in part)
        {
            kernel.Select(slice);
            for (var at = slice.Start; at < slice.End; at += Lanes.Count)
            {
                kernel.Evaluate(at, cancellationToken);
                for (var lane = 0; lane < Lanes.Count; lane++)
                {
                    var scores = ScoresOf(at + lane, out _);
                    for (var a = 0; a < scores.Length; a++)
                    {
                        scores[a] = kernel.Gradient[a][lane];
                    }
                }
            }
        }

        return [];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly Block BlockOf(int term) => ref _blocks[(uint)term / TermIndex.Padding];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> ScoresOf(int term, out int[] nodes)
    {
        ref readonly var block = ref BlockOf(term);
        nodes = block.Nodes;
        return _scores.AsSpan(block.Offset + (term % TermIndex.Padding * nodes.Length), nodes.Length);
    }

    private void SpreadScores()
    {
        var count = _hasSlopes || _terms.Index.Count > MaxSpreadTerms ? 0 : _terms.Index.Count;
        _spread = new Lanes[count * _outer.Width];
        for (var term = 0; term < count; term++)
        {
            var byParameter = MemoryMarshal.Cast<Lanes, double>(_spread.AsSpan(term * _outer.Width, _outer.Width));
            AddIntercepts(byParameter, term, weight: 1);
        }
    }

    /// <summary>Chains each asset's rows together, then follows each chain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddClusters(CancellationToken cancellationToken)
    {
        var rows = _terms.Rows.Span;
        var assets = 0;
        foreach (ref readonly var row in rows)
        {
            assets = Math.Max(assets, row.Asset + 1);
        }

        int[] first = new int[assets], next = new int[rows.Length];
        Array.Fill(first, -1);
        for (var i = rows.Length - 1; i >= 0; i--)
        {
            next[i] = -1;
            if (rows[i].Asset is >= 0 and var asset)
            {
                (next[i], first[asset]) = (first[asset], i);
            }
        }

        var pairTerms = _terms.Index.PairTerms;
        for (var i = 0; i < rows.Length; i++)
        {
            var named = rows[i].Asset >= 0;
            if (named && first[rows[i].Asset] != i)
            {
                continue;
            }

            for (var member = i; member >= 0; member = next[member])
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (pairTerms[member] >= 0)
                {
                    AddTerm(pairTerms[member], rows[member].Weight);
                }
                else
                {
                    AddEntries(member);
                }
            }

            NamedAssets += named && _visited % (1 << _design.RateCount) != 0 ? 1 : 0;
            CloseCluster(isUnit: named || !rows[i].IsPair);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddEntries(int row)
    {
        var terms = _terms.Index.TermsOf(row);
        for (var entry = 0; entry < terms.Length; entry++)
        {
            if (terms[entry] >= 0)
            {
                AddTerm(terms[entry], _terms.Index.WeightOf(_terms.Rows.Span[row], entry));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTerm(int term, double callersWeight)
    {
        var weight = callersWeight / _terms.WeightUnit;
        _visited |= BlockOf(term).Visited;
        if (_spread.Length > 0)
        {
            _outer.AddToOpen(weight, _spread.AsSpan(term * _outer.Width, _outer.Width));
            return;
        }

        AddIntercepts(_outer.Open, term, weight);
        if (_hasSlopes)
        {
            AddSlopes(term, weight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddIntercepts(Span<double> sum, int term, double weight)
    {
        var offsets = _design.Offsets;
        var scores = ScoresOf(term, out var nodes);
        for (var a = 0; a < nodes.Length; a++)
        {
            var parameter = offsets[nodes[a]];
            if (parameter < offsets[nodes[a] + 1])
            {
                sum[parameter] += weight * scores[a];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSlopes(int term, double weight)
    {
        var scores = ScoresOf(term, out var nodes);
        var sum = _outer.Open;
        for (var a = 0; a < nodes.Length; a++)
        {
            var parameter = _design.Offsets[nodes[a]];
            if (nodes[a] >= _terms.StateCount || parameter == _design.Offsets[nodes[a] + 1])
            {
                continue;
            }

            var score = weight * scores[a];
            foreach (ref readonly var slope in _design.States[nodes[a]].Slopes.AsSpan())
            {
                sum[++parameter] += score * (_terms.Covariates[slope.Column][term] - slope.Centre) / slope.Scale;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseCluster(bool isUnit)
    {
        int start = _design.ParameterCount, end = 0;
        for (; _visited != 0; _visited &= _visited - 1)
        {
            var state = int.TrailingZeroCount(_visited);
            Clusters[state]++;
            Units[state] += isUnit ? 1 : 0;
            start = Math.Min(start, _design.Offsets[state]);
            end = _design.Offsets[state + 1];
        }

        // With repairs, every observation bears on every rate.
        if (_design.Repairs.Length > 0)
        {
            start = 0;
            end = _design.ParameterCount;
        }

        _outer.Close(start, end);
    }

    /// <param name="Nodes">The rates that its terms depend on.</param>
    /// <param name="Visited">One bit for each state that they visit.</param>
    /// <param name="Offset">Where their scores in η are, by term and then node.</param>
    private readonly record struct Block(int[] Nodes, int Visited, int Offset);
}
