using MathNet.Numerics.Integration;

namespace InfraMaint.Domain.Functions;

/// <summary>
/// E[f(X)] for a bounded f and a continuous law. Each panel gives its exact probability times a Gauss-weighted average of f,
/// so an infinite or narrow density cannot lose mass. The panel that changes most when halved is halved next.
/// </summary>
internal static class DistributionQuadrature
{
    private const int Order = 8;
    private const int MaxSplits = 400;
    private const double Tolerance = 1e-11;
    private const double Far = 1e100;
    private const double Negligible = 50;

    private static readonly double[] Scores = [-38, -16, -8, -4, -2, 0, 2, 4, 8, 16, 38];
    private static readonly double[] Abscissas = new GaussLegendreRule(0, 1, Order).Abscissas;
    private static readonly double[] Weights = new GaussLegendreRule(0, 1, Order).Weights;

    /// <summary>The expectation and its estimated error. <paramref name="kinks"/> are the points where f is not smooth.</summary>
    public static (double Value, double Error) Expect(this Distribution law, Func<double, double> f, IEnumerable<double> kinks)
    {
        double[] edges = [.. Scores.Select(law.Landmark).Concat(kinks).Where(x => Math.Abs(x) < 1e300).Distinct().Order()];
        var value = (law.Cdf(edges[0]) * f(edges[0])) + (law.Survival(edges[^1]) * f(edges[^1]));
        var error = 0.0;
        var panels = new PriorityQueue<(double From, double To, double Left, double Right), double>();

        for (var i = 1; i < edges.Length; i++)
        {
            var whole = Panel(law, f, edges[i - 1], edges[i]);
            value += whole;
            Halve(edges[i - 1], edges[i], whole);
        }

        for (var i = 0; i < MaxSplits && error > Tolerance * Math.Abs(value) && panels.TryDequeue(out var worst, out var negatedChange); i++)
        {
            error += negatedChange;
            Halve(worst.From, (worst.From + worst.To) / 2, worst.Left);
            Halve((worst.From + worst.To) / 2, worst.To, worst.Right);
        }

        return (value, Math.Max(error, 0));

        void Halve(double from, double to, double whole)
        {
            var left = Panel(law, f, from, (from + to) / 2);
            var right = Panel(law, f, (from + to) / 2, to);
            var change = left + right - whole;
            value += change;
            error += Math.Abs(change);
            panels.Enqueue((from, to, left, right), -Math.Abs(change));
        }
    }

    /// <summary>
    /// ln E[f(X)] where the expectation itself is too small for a double: f is linear between its kinks, and positive only far
    /// out in the tails. Each piece is summed from its denser end, on panels that double in width.
    /// </summary>
    public static double LogExpectInTails(this Distribution law, Func<double, double> f, IEnumerable<double> kinks)
    {
        double[] edges = [.. kinks.Append(0).Where(x => Math.Abs(x) < Far).Append(-Far).Append(Far).Order()];
        var pieces = edges.Zip(edges.Skip(1), (a, b) => law.LogKernel(a) >= law.LogKernel(b) ? (Start: a, End: b) : (Start: b, End: a))
            .Where(piece => f((piece.Start + piece.End) / 2) > 0 && double.IsFinite(law.LogKernel(piece.Start)))
            .ToList();
        var peak = pieces.Select(piece => law.LogKernel(piece.Start)).Append(double.NegativeInfinity).Max();
        var sum = 0.0;
        foreach (var (start, end) in pieces)
        {
            var (length, direction) = (Math.Abs(end - start), Math.Sign(end - start));
            double from = 0, to = 1e-15 * Math.Max(Math.Abs(start), 1e-18);
            for (; from < length && law.LogKernel(start + (direction * from)) - peak > -Negligible; (from, to) = (to, 2 * to))
            {
                var width = Math.Min(to, length) - from;
                for (var k = 0; k < Order; k++)
                {
                    var x = start + (direction * (from + (width * Abscissas[k])));
                    sum += width * Weights[k] * f(x) * Math.Exp(Math.Min(0, law.LogKernel(x) - peak));
                }
            }
        }

        return peak + law.LogNormaliser + Math.Log(sum);
    }

    private static double Panel(Distribution law, Func<double, double> f, double from, double to)
    {
        var mass = law.Between(from, to);
        if (mass == 0)
        {
            return 0;
        }

        Span<double> logs = stackalloc double[Order];
        var peak = double.NegativeInfinity;
        for (var k = 0; k < Order; k++)
        {
            logs[k] = law.LogKernel(from + ((to - from) * Abscissas[k]));
            peak = Math.Max(peak, logs[k]);
        }

        double sum = 0, total = 0;
        for (var k = 0; k < Order; k++)
        {
            var weight = Weights[k] * (double.IsFinite(peak) ? Math.Exp(logs[k] - peak) : 1);
            sum += weight * f(from + ((to - from) * Abscissas[k]));
            total += weight;
        }

        return mass * (sum / total);
    }
}
