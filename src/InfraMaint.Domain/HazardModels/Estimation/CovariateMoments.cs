using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>The spread and correlation of covariates over some groups of terms.</summary>
internal sealed class CovariateMoments
{
    /// <summary>A covariate is collinear when the others leave less than this share of its variance unexplained.</summary>
    private const double CollinearBelow = 1e-8;

    /// <summary>A covariate is constant when it varies by less than this share of its range in all the data.</summary>
    private const double ConstantBelow = 1e-12;

    private readonly double[,] _products;

    public CovariateMoments(TermSet terms, TermGroup[] groups, CancellationToken cancellationToken)
    {
        double count = groups.Sum(group => group.Length);
        Spans = [.. terms.Covariates.Select(column => SpanOf(column, groups))];
        _products = Products(terms, groups, [.. Spans.Select(span => span.Sum / count)], cancellationToken);
        Slopes = [.. Spans.Select((span, c) => Slope(c, span.Sum / count))];

        StateSlope Slope(int c, double centre)
        {
            var scale = Math.Max(Spans[c].Most - centre, centre - Spans[c].Least);
            return new StateSlope(c, centre, scale, Math.Sqrt(_products[c, c] / count) / scale);
        }
    }

    public (double Least, double Most, double Sum)[] Spans { get; }

    /// <summary>By column; of no use for a constant one.</summary>
    public StateSlope[] Slopes { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Least, double Most, double Sum) SpanOf(double[] column, TermGroup[] groups)
    {
        Lanes least = new(double.MaxValue), most = new(double.MinValue), sum = Lanes.Zero;
        foreach (var group in groups)
        {
            for (var at = group.Start; at < group.End; at += Lanes.Count)
            {
                var values = new Lanes(column, at);
                (least, most, sum) = (Vector.MinNative(least, values), Vector.MaxNative(most, values), sum + values);
            }
        }

        double low = least[0], high = most[0];
        for (var lane = 1; lane < Lanes.Count; lane++)
        {
            (low, high) = (Math.Min(low, least[lane]), Math.Max(high, most[lane]));
        }

        return (low, high, Vector.Sum(sum));
    }

    public bool IsConstant(int column) => Spans[column].Most - Spans[column].Least < ConstantBelow;

    /// <summary>
    /// Takes the columns in order, and lists each that the intercept and those kept before it determine, with the columns that do
    /// so: none for a constant. It is Gauss-Jordan elimination on the correlations, which leaves regression weights in the pivot rows.
    /// </summary>
    public List<(int Column, int[] Partners)> Redundant(int[] columns)
    {
        var redundant = columns.Where(IsConstant).Select(column => (column, Array.Empty<int>())).ToList();
        int[] varying = [.. columns.Where(column => !IsConstant(column))];
        double[][] r = [.. varying.Select(a => varying.Select(b => _products[a, b] / Math.Sqrt(_products[a, a] * _products[b, b])).ToArray())];
        var kept = new List<int>();
        for (var k = 0; k < r.Length; k++)
        {
            if (r[k][k] < CollinearBelow)
            {
                redundant.Add((varying[k], [.. kept.Where(i => Math.Abs(r[i][k]) > 1e-3).Select(i => varying[i])]));
                continue;
            }

            double[] pivot = [.. r[k].Select(value => value / r[k][k])];
            r = [.. r.Select((row, i) => i == k ? pivot : [.. row.Select((value, j) => value - (row[k] * pivot[j]))])];
            kept.Add(k);
        }

        return redundant;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[,] Products(TermSet terms, TermGroup[] groups, double[] centres, CancellationToken cancellationToken)
    {
        var n = centres.Length;
        Lanes[] centred = new Lanes[n], sums = new Lanes[n * n];
        foreach (var group in groups)
        {
            for (var at = group.Start; at < group.End; at += Lanes.Count)
            {
                cancellationToken.ThrowIfCancellationRequested();
                for (var a = 0; a < n; a++)
                {
                    centred[a] = new Lanes(terms.Covariates[a], at) - new Lanes(centres[a]);
                    for (var b = 0; b <= a; b++)
                    {
                        sums[(a * n) + b] += centred[a] * centred[b];
                    }
                }
            }
        }

        var products = new double[n, n];
        for (var cell = 0; cell < sums.Length; cell++)
        {
            var (a, b) = Math.DivRem(cell, n);
            products[a, b] = Vector.Sum(sums[(Math.Max(a, b) * n) + Math.Min(a, b)]);
        }

        return products;
    }
}
