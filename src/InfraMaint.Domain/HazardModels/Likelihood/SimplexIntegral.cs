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

    /// <summary>The terms after which the series of exp(spread) is exact to rounding: the Poisson tail is below 1e-17.</summary>
    public static int SeriesLength(double spread) => (int)(spread + (8.8 * Math.Sqrt(spread))) + 11;

    /// <summary>ln E. The order of the nodes does not matter.</summary>
    public static double Log(ReadOnlySpan<double> nodes)
    {
        var x = nodes.ToArray();
        Array.Sort(x);
        var known = new double?[x.Length, x.Length];
        return double.IsFinite(x[0] + x[^1]) ? Of(0, x.Length - 1) : double.NaN;

        double Of(int first, int last)
        {
            var spread = x[last] - x[first];
            return known[first, last] ??= spread <= SeriesSpread
                ? LogSeries(x.AsSpan(first..(last + 1)))
                : Of(first, last - 1) + Math.Log((1 - Math.Exp(Of(first + 1, last) - Of(first, last - 1))) / spread);
        }
    }

    /// <summary>With c the largest node, E = exp(−c)·Σₘ hₘ(c − x)/(m + n)!, where hₘ sums every monomial of degree m.</summary>
    private static double LogSeries(ReadOnlySpan<double> sorted)
    {
        var largest = sorted[^1];
        Span<double> h = stackalloc double[sorted.Length == 1 ? 1 : SeriesLength(largest - sorted[0])];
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
            sum += h[m] / SpecialFunctions.Factorial(m + sorted.Length - 1);
        }

        return Math.Log(sum) - largest;
    }
}
