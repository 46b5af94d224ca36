using MathNet.Numerics;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// E[x₀..xₙ] = ∫ exp(−Σ tₖxₖ) dt over the simplex Σ tₖ = 1, which is the divided difference of exp at −x₀..−xₙ.
/// This is the plain version, for any nodes from 0 up: <see cref="PathKernel"/> is tested against it and falls back on it.
/// </summary>
internal static class SimplexIntegral
{
    /// <summary>Past this spread the difference of two shorter integrals no longer cancels.</summary>
    private const double SeriesSpread = 30;

    private static readonly double[] InverseFactorials = [.. Enumerable.Range(0, 171).Select(n => 1 / SpecialFunctions.Factorial(n))];

    /// <summary>The terms after which the series of exp(spread) is exact to rounding: the Poisson tail is below 1e-17.</summary>
    public static int SeriesLength(double spread) => (int)(spread + (8.8 * Math.Sqrt(spread))) + 11;

    /// <summary>ln E. The order of the nodes does not matter.</summary>
    public static double Log(ReadOnlySpan<double> nodes)
    {
        Span<double> sorted = stackalloc double[nodes.Length], known = stackalloc double[nodes.Length * nodes.Length];
        nodes.CopyTo(sorted);
        sorted.Sort();
        known.Fill(double.NaN);
        if (!double.IsFinite(sorted[0] + sorted[^1]))
        {
            return double.NaN;
        }

        // Taking exp(−smallest) out first keeps the logarithms small, and so their differences exact.
        var smallest = sorted[0];
        foreach (ref var node in sorted)
        {
            node -= smallest;
        }

        return LogOfRange(sorted, 0, nodes.Length - 1, known) - smallest;
    }

    /// <summary>E[x₀..xₙ] = (E[x₀..xₙ₋₁] − E[x₁..xₙ])/(xₙ − x₀), down to ranges that are narrow enough for the series.</summary>
    private static double LogOfRange(ReadOnlySpan<double> sorted, int first, int last, Span<double> known)
    {
        ref var log = ref known[(first * sorted.Length) + last];
        var spread = sorted[last] - sorted[first];
        if (!double.IsNaN(log))
        {
            return log;
        }

        if (spread <= SeriesSpread)
        {
            return log = LogSeries(sorted[first..(last + 1)]);
        }

        double slower = LogOfRange(sorted, first, last - 1, known), faster = LogOfRange(sorted, first + 1, last, known);
        return log = slower + Math.Log((1 - Math.Exp(faster - slower)) / spread);
    }

    /// <summary>With c the largest node, E = exp(−c)·Σₘ hₘ(c − x)/(m + n)!, where hₘ sums every monomial of degree m.</summary>
    private static double LogSeries(ReadOnlySpan<double> sorted)
    {
        var largest = sorted[^1];
        Span<double> h = stackalloc double[largest == sorted[0] ? 1 : SeriesLength(largest - sorted[0])];
        h[0] = 1;
        foreach (var node in sorted)
        {
            for (var m = 1; m < h.Length; m++)
            {
                h[m] += (largest - node) * h[m - 1];
            }
        }

        var sum = 0.0;
        for (var m = 0; m < h.Length; m++)
        {
            sum += h[m] * InverseFactorials[m + sorted.Length - 1];
        }

        return Math.Log(sum) - largest;
    }
}
