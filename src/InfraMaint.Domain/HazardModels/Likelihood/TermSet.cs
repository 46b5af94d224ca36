using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using InfraMaint.Domain.Validation;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// The terms weight·ln(Σᵢ shareᵢ·pᵢⱼ) of the log-likelihood, in columns and free of the caller's units: weights average 1
/// an observation, and covariates have mean 0 and range 1. Padding repeats the term before it, with no weight.
/// </summary>
internal sealed class TermSet
{
    private readonly int[] _areas;

    /// <param name="rows">The observations.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <param name="scaledLike">Terms whose means and ranges to take in place of the rows' own.</param>
    public TermSet(HazardRows rows, CancellationToken cancellationToken, TermSet? scaledLike = null)
    {
        Rows = rows;
        Index = new TermIndex(rows, cancellationToken);
        Intervals = new double[Index.Count];
        Weights = new double[Index.Count];
        _areas = new int[rows.AreaCount > 0 ? Index.Count : 0];
        Covariates = [.. rows.CovariateNames.Select(_ => new double[Index.Count])];
        Means = new double[rows.CovariateCount];
        Ranges = new double[rows.CovariateCount];
        WeightUnit = MeanWeight();
        MeasureCovariates(cancellationToken);
        scaledLike?.Means.CopyTo(Means, 0);
        scaledLike?.Ranges.CopyTo(Ranges, 0);
        Fill(cancellationToken);
        Array.ForEach(Groups, Pad);
    }

    public HazardRows Rows { get; }

    public TermIndex Index { get; }

    public TermGroup[] Groups => Index.Groups;

    public int StateCount => Rows.StateCount;

    public double[] Intervals { get; }

    public double[] Weights { get; }

    /// <summary>[column][term]: (value − mean)/range, or 0 in a constant column.</summary>
    public double[][] Covariates { get; }

    /// <summary>The plain mean of each covariate over the observations that have weight.</summary>
    public double[] Means { get; }

    /// <summary>The largest value of each covariate less the smallest, or 0 where they differ only by rounding.</summary>
    public double[] Ranges { get; }

    /// <summary>The caller's weight (times area) that counts as 1 here.</summary>
    public double WeightUnit { get; }

    /// <summary>A log-density that carries no weight, such as a prior's, in the unit of these terms.</summary>
    public double Unweighted(double value) => value / WeightUnit;

    /// <summary>A covariate's name, for a message.</summary>
    public string NameOf(int column) => FieldPath.Shorten(Rows.CovariateNames[column]);

    /// <summary>A standardised covariate back in the caller's units, for a message.</summary>
    public double ValueOf(int column, double standardised) =>
        Means[column] + (standardised * Ranges[column]) is var value && Math.Abs(value) > 1e-12 * Ranges[column] ? value : 0;

    /// <summary>The share of each starting state, for the vector of a mixture's terms that begins at a position.</summary>
    public void LoadShares(int at, Span<Lanes> shares)
    {
        var lanes = MemoryMarshal.Cast<Lanes, double>(shares);
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var before = Rows.Before(_areas[at + lane]);
            var total = 0.0;
            foreach (var area in before)
            {
                total += area;
            }

            for (var state = 0; state < before.Length; state++)
            {
                lanes[(state * Lanes.Count) + lane] = before[state] / total;
            }
        }
    }

    /// <summary>The mean weight of the observations that have any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeanWeight()
    {
        var weight = 0.0;
        var count = 0;
        foreach (ref readonly var row in Rows.Span)
        {
            count += row.Weight == 0 ? 0 : 1;
            if (row.IsPair)
            {
                weight += row.Weight;
                continue;
            }

            foreach (var area in Rows.After(row.Areas))
            {
                weight += row.Weight * area;
            }
        }

        return weight / count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureCovariates(CancellationToken cancellationToken)
    {
        double[] min = [.. Means.Select(_ => double.MaxValue)], max = [.. Means.Select(_ => double.MinValue)];
        var rows = Means.Length > 0 ? Rows.Span : [];
        var count = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (rows[i].Weight == 0)
            {
                continue;
            }

            count++;
            var values = Rows.Covariates(i);
            for (var c = 0; c < values.Length; c++)
            {
                Means[c] += values[c];
                (min[c], max[c]) = (double.MinNative(min[c], values[c]), double.MaxNative(max[c], values[c]));
            }
        }

        for (var c = 0; c < Means.Length; c++)
        {
            var range = max[c] - min[c];
            Means[c] = Math.Clamp(Means[c] / count, min[c], max[c]);
            Ranges[c] = range > Math.Max(1e-13 * Math.Abs(Means[c]), 1 / HazardFitLimits.MaxCovariate) ? range : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(CancellationToken cancellationToken)
    {
        var rows = Rows.Span;
        var pairTerms = Index.PairTerms;
        for (var i = 0; i < rows.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (pairTerms[i] >= 0)
            {
                Add(pairTerms[i], i, rows[i].Weight);
                continue;
            }

            var terms = Index.TermsOf(i);
            for (var entry = 0; entry < terms.Length; entry++)
            {
                if (terms[entry] >= 0)
                {
                    Add(terms[entry], i, Index.WeightOf(rows[i], entry));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int term, int row, double weight)
    {
        ref var sum = ref Weights[term];
        if (sum == 0)
        {
            Write(term, row);
        }

        sum += weight / WeightUnit;
    }

    private void Pad(TermGroup group)
    {
        for (var term = group.End - TermIndex.Padding + 1; term < group.End; term++)
        {
            if (Weights[term] > 0)
            {
                continue;
            }

            foreach (var column in Covariates.Append(Intervals))
            {
                column[term] = column[term - 1];
            }

            if (group.IsMixture)
            {
                _areas[term] = _areas[term - 1];
            }
        }
    }

    private void Write(int term, int index)
    {
        ref readonly var row = ref Rows.Span[index];
        var values = Rows.Covariates(index);
        Intervals[term] = row.Interval;
        for (var c = 0; c < values.Length; c++)
        {
            Covariates[c][term] = Ranges[c] > 0 ? (values[c] - Means[c]) / Ranges[c] : 0;
        }

        if (!row.IsPair)
        {
            _areas[term] = row.Areas;
        }
    }
}
