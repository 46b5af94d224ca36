using System.Numerics;
using InfraMaint.Domain.Functions;
using MathNet.Numerics.IntegralTransforms;

namespace InfraMaint.Domain.Renewal;

/// <summary>
/// Σ weight(j)·G⁽ʲ⁾ over j ≥ 1 on equal cells: the periods of a cycle that begin with their damage in each cell.
/// The last of the j draws is exact. Each earlier one is shared between its two nearest nodes so that its mean is kept, which
/// holds however small the draws are against a cell, and whatever their density. Convolutions are products of Fourier transforms.
/// </summary>
internal static class RenewalMeasure
{
    /// <summary>
    /// Sequences are damped by exp(−Damping) across the grid, and padded to twice its length. What wraps round is then about
    /// 1e-10, and undoing the damping lifts rounding errors to about 1e-11.
    /// </summary>
    public const double Damping = 11.5;

    public static DisasterChance[] Compute(Distribution damage, DisasterClock clock, double range, int cells, CancellationToken cancellationToken)
    {
        var (tail, lastDraw) = Transforms(damage, range, cells, cancellationToken);
        var lasts = new Complex[2 * cells];
        var struck = clock.IsMemoryless ? [] : new Complex[2 * cells];
        var years = clock.IsMemoryless ? [] : new Complex[2 * cells];
        var (radius, gap, first) = (Math.Exp(-Damping / cells), DistributionTails.OneMinusExp(Damping / cells), clock.First);
        for (var k = 0; k <= cells; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();

            // With z on the damped circle, a draw's transform g has 1 − g = (1 − z)·tail, in which nothing cancels.
            var (sin, cos) = double.SinCosPi(0.5 * k / cells);
            var moves = new Complex(gap + (2 * radius * sin * sin), 2 * radius * sin * cos) * tail[k];
            if (clock.IsMemoryless)
            {
                Put(lasts, k, lastDraw[k] * first.Lasts / (first.Struck + (first.Lasts * moves)));
                continue;
            }

            var sums = clock.Series(1 - moves);
            Put(lasts, k, lastDraw[k] * sums.Lasts);
            Put(struck, k, lastDraw[k] * sums.Struck);
            Put(years, k, lastDraw[k] * sums.Years);
        }

        foreach (var spectrum in new[] { lasts, struck, years }.Where(spectrum => spectrum.Length > 0))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Fourier.Inverse(spectrum, FourierOptions.Matlab);
        }

        var masses = new DisasterChance[cells];
        for (var k = 0; k < cells; k++)
        {
            var undamp = Math.Exp(Damping * k / cells);
            var mass = lasts[k].Real * undamp;
            masses[k] = clock.IsMemoryless
                ? new(mass * first.Lasts, mass * first.Struck, mass * first.Years)
                : new(mass, struck[k].Real * undamp, years[k].Real * undamp);
        }

        return masses;
    }

    // Of the chance that a shared draw passes node k, and of the chance that a true draw falls in cell k.
    private static (Complex[] Tail, Complex[] LastDraw) Transforms(Distribution damage, double range, int cells, CancellationToken cancellationToken)
    {
        var (tail, lastDraw, survival) = (new Complex[2 * cells], new Complex[2 * cells], new SurvivalAverage(damage));
        var (mean, step) = (damage.ExpectedValue, range / cells);
        var previous = 0.0;
        for (var k = 0; k < cells; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (from, to, damp) = (k * step, (k + 1) * step, Math.Exp(-Damping * k / cells));
            var next = to <= mean ? damage.Cdf(to) : -damage.Survival(to);
            tail[k] = damp * survival.Over(from, to);
            lastDraw[k] = damp * (next - previous + (from <= mean && to > mean ? 1 : 0));
            previous = next;
        }

        Fourier.Forward(tail, FourierOptions.Matlab);
        Fourier.Forward(lastDraw, FourierOptions.Matlab);
        return (tail, lastDraw);
    }

    // The spectrum of a real sequence mirrors itself.
    private static void Put(Complex[] spectrum, int k, Complex value)
    {
        spectrum[(spectrum.Length - k) % spectrum.Length] = Complex.Conjugate(value);
        spectrum[k] = value;
    }
}
