using FluentValidation;
using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.Rankings;

/// <summary>A curve read as a degree of satisfaction. A curve that has no bounds of its own, such as a line, is cut off at 0 and 1.</summary>
internal sealed class Satisfaction(Curve curve)
{
    // A value this near, relatively, to a zero of the curve is that zero, missed by rounding.
    private const double Rounding = 1e-13;

    // Cutting off less than this much, on average, is not worth a warning.
    private const double SlightCut = 1e-6;

    /// <summary>Where the cut-off curve bends.</summary>
    private readonly double[] _kinks = curve switch
    {
        TableCurve table => [.. table.X],
        LinearCurve line => [-line.Intercept / line.Slope, (1 - line.Intercept) / line.Slope],
        ExponentialCurve exponential => [-Math.Log(exponential.Initial) / exponential.Rate],
        PowerCurve power => [0, Math.Pow(power.Scale, -1 / power.Exponent)],
        _ => [],
    };

    /// <summary>Whether the curve was cut off at a value that counted.</summary>
    public bool WasCut { get; private set; }

    /// <summary>The largest relative error of any expectation so far.</summary>
    public double Error { get; private set; }

    /// <summary>Checks a satisfaction curve at <paramref name="path"/>, from a `Custom` rule.</summary>
    public static void Check<T>(Curve? curve, ValidationContext<T> context, string path)
    {
        if (curve is null)
        {
            context.Fail(path, Rules.IsRequired);
            return;
        }

        var faults = CurveValidator.Instance.Faults(curve);
        foreach (var fault in faults)
        {
            context.Fail($"{path}.{fault.Path}", fault.Message);
        }

        if (faults.Count > 0)
        {
            return;
        }

        switch (curve)
        {
            case TableCurve table:
                Rules.AllBetween(table.Y, 0, 1, context, $"{path}.y");
                break;
            case ConstantCurve { Value: < 0 or > 1 } constant:
                context.Fail($"{path}.value", Rules.RangeMessage(0, 1, constant.Value));
                break;
            case SeasonalCurve wave when Math.Abs(wave.Mean - 0.5) + Math.Abs(wave.Amplitude) > 0.5 + Rounding:
                context.Fail(path, "Must stay from 0 to 1: keep mean − amplitude and mean + amplitude in that range.");
                break;
        }
    }

    /// <summary>−ln of a satisfaction or probability; null when that is infinite.</summary>
    public static double? Information(double satisfaction) => satisfaction >= 1 ? 0 : satisfaction > 0 ? -Math.Log(satisfaction) : null;

    public double At(double x)
    {
        WasCut |= Cut(x) > SlightCut;
        return Clamped(x * (1 - Rounding)) == 0 || Clamped(x * (1 + Rounding)) == 0 ? 0 : Clamped(x);
    }

    public double Expected(Distribution law)
    {
        if (law is FixedDistribution certain)
        {
            return At(certain.Value);
        }

        if (!WasCut && curve is LinearCurve or ExponentialCurve or PowerCurve)
        {
            WasCut = law.Expect(Cut, _kinks).Value > SlightCut;
        }

        var (value, error) = law.Expect(Clamped, _kinks);
        Error = value > 0 ? Math.Max(Error, error / value) : Error;
        return value;
    }

    // A fractional power has no value below 0, so every power is held at its value at 0.
    private double Raw(double x) => curve.At(curve is PowerCurve ? Math.Max(x, 0) : x);

    private double Clamped(double x) => Math.Clamp(Raw(x), 0, 1);

    private double Cut(double x) => curve is PowerCurve && x < 0 ? 1 : Math.Min(1, Math.Abs(Raw(x) - Clamped(x)));
}
