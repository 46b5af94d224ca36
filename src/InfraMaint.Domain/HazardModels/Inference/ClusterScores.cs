using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>The middle of the sandwich, Σ ssᵀ over clusters, where s sums the scores of one asset's observations.</summary>
internal sealed class ClusterScores
{
    private readonly TermSet _terms;
    private readonly HazardDesign _design;

    /// <summary>By block of <see cref="TermIndex.Padding"/> terms: the states they cross, and their scores in η, by term and then state.</summary>
    private readonly (int[] Nodes, int Offset)[] _blocks;
    private readonly double[] _scores;
    private readonly double[] _sum, _outer;
    private int _visited;

    public ClusterScores(LogLikelihood likelihood, HazardDesign design, double[] theta)
    {
        (_terms, _design) = (likelihood.Terms, design);
        _blocks = new (int[], int)[_terms.Index.Count / TermIndex.Padding];
        var kernel = new TermKernel(_terms, design, theta);
        var length = 0;
        foreach (var group in _terms.Groups)
        {
            kernel.Select(group);
            for (var at = group.Start; at < group.End; at += TermIndex.Padding, length += TermIndex.Padding * kernel.Nodes.Length)
            {
                _blocks[at / TermIndex.Padding] = (kernel.Nodes, length);
            }
        }

        _scores = new double[length];
        (_sum, _outer) = (new double[design.ParameterCount], new double[design.ParameterCount * design.ParameterCount]);
        (Clusters, Units) = (new int[_terms.StateCount], new int[_terms.StateCount]);
        likelihood.Sum(part => StoreScores(new TermKernel(_terms, design, theta), part, likelihood.CancellationToken));
        AddClusters(likelihood.CancellationToken);
    }

    /// <summary>By state: the clusters that visit it.</summary>
    public int[] Clusters { get; }

    /// <summary>By state: those clusters that are known to be one asset. A pair with no asset may be a count of many.</summary>
    public int[] Units { get; }

    public int NamedAssets { get; private set; }

    public Matrix<double> Outer => CreateMatrix.Dense(_sum.Length, _sum.Length, (a, b) => _outer[(Math.Max(a, b) * _sum.Length) + Math.Min(a, b)]);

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

    private Span<double> ScoresOf(int term, out int[] nodes)
    {
        (nodes, var offset) = _blocks[term / TermIndex.Padding];
        return _scores.AsSpan(offset + (term % TermIndex.Padding * nodes.Length), nodes.Length);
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
                AddRow(member);
            }

            NamedAssets += named && _visited % (1 << _design.RateCount) != 0 ? 1 : 0;
            CloseCluster(isUnit: named || !rows[i].IsPair);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(int index)
    {
        var terms = _terms.Index.TermsOf(index);
        for (var entry = 0; entry < terms.Length; entry++)
        {
            var term = terms[entry];
            if (term < 0)
            {
                continue;
            }

            var weight = _terms.Index.WeightOf(_terms.Rows.Span[index], entry) / _terms.WeightUnit;
            var scores = ScoresOf(term, out var nodes);
            for (var a = 0; a < nodes.Length; a++)
            {
                _visited |= 1 << nodes[a];
                var own = _design.States[nodes[a]];
                if (own.IsFree)
                {
                    var (parameter, score) = (_design.Offsets[nodes[a]], weight * scores[a]);
                    _sum[parameter] += score;
                    foreach (ref readonly var slope in own.Slopes.AsSpan())
                    {
                        _sum[++parameter] += score * (_terms.Covariates[slope.Column][term] - slope.Centre) / slope.Scale;
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseCluster(bool isUnit)
    {
        int start = _sum.Length, end = 0;
        for (; _visited != 0; _visited &= _visited - 1)
        {
            var state = int.TrailingZeroCount(_visited);
            Clusters[state]++;
            Units[state] += isUnit ? 1 : 0;
            (start, end) = (Math.Min(start, _design.Offsets[state]), _design.Offsets[state + 1]);
        }

        for (var a = end - 1; a >= start; _sum[a--] = 0)
        {
            for (var b = start; b <= a; b++)
            {
                _outer[(a * _sum.Length) + b] += _sum[a] * _sum[b];
            }
        }
    }
}
