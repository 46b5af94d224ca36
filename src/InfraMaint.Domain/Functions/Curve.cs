namespace InfraMaint.Domain.Functions;

/// <summary>A function of one variable x, chosen by `type`. The field that holds it says what x is, and the unit of its value.</summary>
public abstract record Curve
{
    private protected Curve()
    {
    }

    /// <summary>The value at <paramref name="x"/>.</summary>
    public abstract double At(double x);

    /// <summary>The least and greatest values from one x to another. Either may be infinite or NaN where the curve is.</summary>
    internal virtual (double Min, double Max) Range(double from, double to) => (Math.Min(At(from), At(to)), Math.Max(At(from), At(to)));
}

/// <summary>The same value everywhere.</summary>
public sealed record ConstantCurve : Curve
{
    /// <summary>The value.</summary>
    public required double Value { get; init; }

    /// <inheritdoc/>
    public override double At(double x) => Value;
}

/// <summary>intercept + slope·x.</summary>
public sealed record LinearCurve : Curve
{
    /// <summary>The value at x = 0. Default 0.</summary>
    public double Intercept { get; init; }

    /// <summary>The change of the value per unit of x.</summary>
    public required double Slope { get; init; }

    /// <inheritdoc/>
    public override double At(double x) => Intercept + (Slope * x);
}

/// <summary>initial·exp(rate·x).</summary>
public sealed record ExponentialCurve : Curve
{
    /// <summary>The value at x = 0.</summary>
    public required double Initial { get; init; }

    /// <summary>The continuous growth rate per unit of x; negative for decay.</summary>
    public required double Rate { get; init; }

    /// <inheritdoc/>
    public override double At(double x) => Initial == 0 ? 0 : Initial * Math.Exp(Rate * x);
}

/// <summary>scale·x^exponent.</summary>
public sealed record PowerCurve : Curve
{
    /// <summary>The value at x = 1.</summary>
    public required double Scale { get; init; }

    /// <summary>The power of x, with no unit. A negative one is infinite at x = 0.</summary>
    public required double Exponent { get; init; }

    /// <inheritdoc/>
    public override double At(double x) => Scale == 0 ? 0 : Scale * Math.Pow(x, Exponent);

    internal override (double Min, double Max) Range(double from, double to)
    {
        var (min, max) = base.Range(from, to);
        if (from < 0 && to > 0)
        {
            return (Math.Min(min, Math.Min(At(0), At(-0.0))), Math.Max(max, Math.Max(At(0), At(-0.0))));
        }

        return (min, max);
    }
}

/// <summary>mean + amplitude·cos(2π(x − peakAt)/period).</summary>
public sealed record SeasonalCurve : Curve
{
    /// <summary>The average value over a period.</summary>
    public required double Mean { get; init; }

    /// <summary>How far the value swings above and below the mean.</summary>
    public required double Amplitude { get; init; }

    /// <summary>The length of a cycle, in units of x; above 0.</summary>
    public required double Period { get; init; }

    /// <summary>An x at which the value is mean + amplitude.</summary>
    public required double PeakAt { get; init; }

    /// <inheritdoc/>
    public override double At(double x) => Mean + (Amplitude * double.CosPi(2 * (x - PeakAt) / Period));

    internal override (double Min, double Max) Range(double from, double to)
    {
        var (min, max) = base.Range(from, to);
        foreach (var (phase, extreme) in (ReadOnlySpan<(double, double)>)[(0, Mean + Amplitude), (0.5, Mean - Amplitude)])
        {
            if (Math.Ceiling(((from - PeakAt) / Period) - phase) <= ((to - PeakAt) / Period) - phase)
            {
                (min, max) = (Math.Min(min, extreme), Math.Max(max, extreme));
            }
        }

        return (min, max);
    }
}

/// <summary>Straight lines between points, and flat outside them.</summary>
public sealed record TableCurve : Curve
{
    /// <summary>The points' x values, increasing.</summary>
    public required IReadOnlyList<double> X { get; init; }

    /// <summary>The value at each x.</summary>
    public required IReadOnlyList<double> Y { get; init; }

    /// <inheritdoc/>
    public override double At(double x)
    {
        var (lower, upper, weight) = Knots.Locate(X, x);
        return Y[lower] + (weight * (Y[upper] - Y[lower]));
    }

    internal override (double Min, double Max) Range(double from, double to)
    {
        var (min, max) = base.Range(from, to);
        for (var i = 0; i < X.Count; i++)
        {
            if (X[i] > from && X[i] < to)
            {
                (min, max) = (Math.Min(min, Y[i]), Math.Max(max, Y[i]));
            }
        }

        return (min, max);
    }
}
