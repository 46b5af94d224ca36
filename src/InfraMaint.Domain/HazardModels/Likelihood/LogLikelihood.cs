using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>Sums the terms. The data alone decide how they are split and in what order parts are added, so threads change no digit.</summary>
internal sealed class LogLikelihood
{
    private const int SliceLength = 2048;
    private const int TermsPerPart = 16384;
    private const int MaxParts = 16;

    private readonly TermGroup[][] _parts;
    private readonly ParallelOptions _options;
    private readonly Lazy<TermStarts?> _starts;

    /// <param name="terms">What to sum.</param>
    /// <param name="options">The cancellation token, and any limit on threads.</param>
    /// <param name="termCost">How dear a term is, so that dear ones are shared out sooner.</param>
    public LogLikelihood(TermSet terms, ParallelOptions options, int termCost = 1)
    {
        Terms = terms;
        _options = options;
        _starts = new(() => TermStarts.Of(terms));
        var work = termCost * terms.Groups.Sum(group => (long)group.Length * (group.IsMixture ? terms.StateCount : 1));
        var count = 1 << BitOperations.Log2((uint)Math.Clamp(work / TermsPerPart, 1, MaxParts));
        var slices = terms.Groups.SelectMany(group => Enumerable.Range(0, (group.Length + SliceLength - 1) / SliceLength)
            .Select(i => group with { Start = group.Start + (i * SliceLength), End = Math.Min(group.End, group.Start + ((i + 1) * SliceLength)) }));
        _parts = [.. slices.Index().GroupBy(slice => slice.Index % count, slice => slice.Item).Select(part => part.ToArray())];
    }

    public TermSet Terms { get; }

    public CancellationToken CancellationToken => _options.CancellationToken;

    public ObjectivePoint At(HazardDesign design, double[] theta)
    {
        var p = design.ParameterCount;
        var sums = ByStart(design, theta)?.Sums(CancellationToken) ?? Sum(part => SumPart(design, theta, part));
        var information = new double[p * p];
        for (int a = 0, cell = 1 + p; a < p; a++)
        {
            for (var b = 0; b <= a; b++)
            {
                information[(a * p) + b] = information[(b * p) + a] = -sums[cell++];
            }
        }

        return new ObjectivePoint(theta, sums[0], sums[1..(1 + p)], information);
    }

    public double ValueAt(HazardDesign design, double[] theta) =>
        ByStart(design, theta)?.Value(CancellationToken) ?? Sum(part => [SumValues(TermKernel.For(Terms, design, theta, withHessian: false), part)])[0];

    /// <summary>Runs a function on each part of the terms, and adds up the vectors that it returns, over parts and lanes.</summary>
    public double[] Sum(Func<TermGroup[], Lanes[]> sumPart)
    {
        if (_parts is [var only])
        {
            CancellationToken.ThrowIfCancellationRequested();
            return Array.ConvertAll(sumPart(only), Vector.Sum);
        }

        var sums = new double[_parts.Length][];
        Parallel.For(0, _parts.Length, _options, i => sums[i] = Array.ConvertAll(sumPart(_parts[i]), Vector.Sum));
        return sums.Aggregate((total, part) => [.. total.Zip(part, (left, right) => left + right)]);
    }

    /// <summary>Adds one vector of terms to the gradient and to the Hessian's lower triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Accumulate(TermKernel kernel, int[] offsets, Lanes weight, Span<Lanes> gradient, Span<Lanes> hessian)
    {
        var nodes = kernel.Nodes;
        var z = kernel.Rates.Z;
        for (var a = 0; a < nodes.Length; a++)
        {
            for (var i = offsets[nodes[a]]; i < offsets[nodes[a] + 1]; i++)
            {
                var weighted = weight * z[i];
                gradient[i] += weighted * kernel.Gradient[a];
                var row = hessian.Slice(i * (i + 1) / 2, i + 1);
                for (var b = 0; b <= a; b++)
                {
                    var factor = weighted * kernel.Hessian[(a * (a + 1) / 2) + b];
                    for (int j = offsets[nodes[b]], end = Math.Min(offsets[nodes[b] + 1], row.Length); j < end; j++)
                    {
                        row[j] = Vector.MultiplyAddEstimate(factor, z[j], row[j]);
                    }
                }
            }
        }
    }

    private StartLikelihood? ByStart(HazardDesign design, double[] theta) =>
        StartLikelihood.Suits(design) && _starts.Value is { } starts ? new StartLikelihood(Terms, starts, design, theta) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes SumValues(TermKernel kernel, TermGroup[] part)
    {
        var sum = Lanes.Zero;
        foreach (var slice in part)
        {
            kernel.Select(slice);
            var value = Lanes.Zero;
            for (var at = slice.Start; at < slice.End && Terms.Weights[at] > 0; at += Lanes.Count)
            {
                value += new Lanes(Terms.Weights, at) * kernel.Value(at, CancellationToken);
            }

            sum += value;
        }

        return sum;
    }

    /// <summary>The value, then the gradient, then the Hessian's lower triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes[] SumPart(HazardDesign design, double[] theta, TermGroup[] part)
    {
        var p = design.ParameterCount;
        var sums = new Lanes[1 + p + (p * (p + 1) / 2)];
        var kernel = TermKernel.For(Terms, design, theta, withHessian: true);
        foreach (var slice in part)
        {
            kernel.Select(slice);
            var value = Lanes.Zero;
            for (var at = slice.Start; at < slice.End && Terms.Weights[at] > 0; at += Lanes.Count)
            {
                var weight = new Lanes(Terms.Weights, at);
                value += weight * kernel.Evaluate(at, CancellationToken);
                Accumulate(kernel, design.Offsets, weight, sums.AsSpan(1, p), sums.AsSpan(1 + p));
            }

            sums[0] += value;
        }

        return sums;
    }
}
