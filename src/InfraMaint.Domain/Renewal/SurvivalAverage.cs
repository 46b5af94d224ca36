using InfraMaint.Domain.Functions;

namespace InfraMaint.Domain.Renewal;

/// <summary>
/// The exact average of a positive law's survival function over a range, however narrow the law is against the range.
/// It remembers the last range, as the next usually shares an end.
/// </summary>
internal sealed class SurvivalAverage(Distribution law)
{
    // Over less than this share of the law's spread, a difference of integrals is less accurate than the midpoint.
    private const double Narrow = 1e-5;

    private readonly double _mean = law.ExpectedValue;
    private readonly double _spread = Spread(law);
    private (double X, double Integral) _from = (double.NaN, 0);
    private (double X, double Integral) _to = (double.NaN, 0);

    /// <summary>Half the mean absolute deviation: about 0.4 standard deviations for a bell-shaped law.</summary>
    public static double Spread(Distribution law) => law.Excess(law.ExpectedValue);

    public double Over(double from, double to)
    {
        if (to - from <= Narrow * Math.Min(from, _spread))
        {
            return law.Survival((from + to) / 2);
        }

        (_from, _to) = ((from, Antiderivative(from)), (to, Antiderivative(to)));
        var integral = _to.Integral - _from.Integral + (from <= _mean && to > _mean ? _mean : 0);
        return Math.Max(0, integral / (to - from));
    }

    // Past the mean it is lowered by the mean, so that the upper tail keeps its digits.
    private double Antiderivative(double x) =>
        x == _from.X ? _from.Integral
        : x == _to.X ? _to.Integral
        : x <= _mean ? law.LimitedMean(x)
        : -law.Excess(x);
}
