using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// The state shares of a new asset by age, and a band for their mean. At each age the band's ends are the mean state at the two
/// points of the log rates' 95% ellipsoid that lie furthest along its gradient: the delta method, but never outside 1 to M.
/// A rate with no standard error is taken at the ends of its own interval.
/// </summary>
internal static class AgeCurve
{
    private const int MaxSteps = 50;
    private const double UsualHorizon = 100;
    private const double Nudge = 1e-5;

    public static HazardAgePoint[] Of(RateEstimate[] estimates, FitCovariance covariance, double longestInterval)
    {
        var life = estimates.Sum(estimate => estimate.ExpectedYears ?? double.PositiveInfinity);
        var horizon = Math.Min(life > 0 ? 1.5 * life : longestInterval, Math.Max(UsualHorizon, longestInterval));
        var decade = Math.Pow(10, Math.Floor(Math.Log10(horizon / MaxSteps)));
        var step = decade * ((double[])[1, 2, 5, 10]).First(factor => factor * decade * MaxSteps >= horizon * (1 - 1e-9));
        var count = (int)Math.Ceiling((horizon / step) - 1e-9) + 1;

        double[] rates = [.. estimates.Select(estimate => estimate.Rate)];
        var shares = Shares(rates, step, count);
        double[][][] nudged = [.. rates.Select((_, state) => Shares([.. rates.Select((rate, k) => k == state ? rate * (1 + Nudge) : rate)], step, count))];
        var correlations = Correlations(estimates, covariance);
        var points = new HazardAgePoint[count];
        var effects = new double[rates.Length];
        var pulls = new double[rates.Length];
        for (var i = 0; i < count; i++)
        {
            var age = decade >= 1 ? i * step : Math.Round(i * step / decade) / Math.Round(1 / decade);
            var mean = Mean(shares[i]);
            for (var k = 0; k < rates.Length; k++)
            {
                effects[k] = estimates[k].LogError * (Mean(nudged[k][i]) - mean) / Nudge;
            }

            for (var k = 0; k < rates.Length; k++)
            {
                pulls[k] = Dot(correlations[k], effects);
            }

            var error = Math.Sqrt(Math.Max(Dot(pulls, effects), 1e-300));
            var lower = Math.Min(mean, End(estimates, pulls, error, side: -1, age));
            var upper = Math.Max(mean, End(estimates, pulls, error, side: 1, age));
            points[i] = new HazardAgePoint { Age = age, ExpectedState = mean, Lower = lower, Upper = upper, Shares = shares[i] };
        }

        return points;
    }

    private static double End(RateEstimate[] estimates, double[] pulls, double error, int side, double age)
    {
        Span<double> rates = stackalloc double[estimates.Length];
        for (var k = 0; k < rates.Length; k++)
        {
            rates[k] = Moved(estimates[k], side, pulls[k] / error);
        }

        return Mean(Transitions.FromRates(rates, age).AsSpan(0, rates.Length + 1));
    }

    private static double Moved(RateEstimate estimate, int side, double pull) => Math.Min(
        DeteriorationRules.MaxRate,
        estimate.Role == StateRole.Estimated ? estimate.Rate * Math.Exp(side * RateEstimate.Z * estimate.LogError * Math.Clamp(pull, -1, 1))
            : side < 0 ? estimate.Interval.Lower : estimate.Interval.Upper ?? double.PositiveInfinity);

    private static double[][] Correlations(RateEstimate[] estimates, FitCovariance covariance)
    {
        int[] known = [.. Enumerable.Range(0, estimates.Length).Where(state => estimates[state].Role == StateRole.Estimated)];
        var basis = known.All(covariance.HasEnoughAssets) ? HazardIntervalBasis.Clustered : HazardIntervalBasis.Plain;
        return [.. estimates.Select((_, a) => estimates.Select((_, b) => known.Contains(a) && known.Contains(b) ? covariance.Correlation(basis, a, b) : 0).ToArray())];
    }

    private static double[][] Shares(double[] rates, double step, int count)
    {
        var m = rates.Length + 1;
        var matrix = Transitions.FromRates(rates, step);
        double[][] shares = [.. Enumerable.Range(0, count).Select(_ => new double[m])];
        shares[0][0] = 1;
        for (var i = 1; i < count; i++)
        {
            for (var from = 0; from < m; from++)
            {
                for (var to = from; to < m; to++)
                {
                    shares[i][to] += shares[i - 1][from] * matrix[(from * m) + to];
                }
            }
        }

        return shares;
    }

    private static double Mean(ReadOnlySpan<double> shares)
    {
        var mean = 1.0;
        for (var state = 1; state < shares.Length; state++)
        {
            mean += state * shares[state];
        }

        return Math.Min(mean, shares.Length);
    }

    private static double Dot(double[] left, double[] right)
    {
        var sum = 0.0;
        for (var a = 0; a < left.Length; a++)
        {
            sum += left[a] * right[a];
        }

        return sum;
    }
}
