using MathNet.Numerics;

namespace InfraMaint.Domain.Functions;

/// <summary>Brownian passage time: the inverse Gaussian law used for the time between earthquakes on one fault.</summary>
public sealed record BptDistribution : Distribution
{
    /// <summary>The mean: in years, for a time between disasters. More than 0.</summary>
    public required double Mean { get; init; }

    /// <summary>The standard deviation over the mean, from 1e-6 to 100.</summary>
    public required double Aperiodicity { get; init; }

    internal override double ExpectedValue => Mean;

    internal override double LogNormaliser => -Math.Log(Mean * Aperiodicity) - Constants.LogSqrt2Pi;

    internal override double Cdf(double x) => Math.Min(1, DistributionTails.Normal(Score(x)) + Reflected(x));

    internal override double Survival(double x) => Math.Max(0, DistributionTails.Normal(-Score(x)) - Reflected(x));

    internal override double LogKernel(double x)
    {
        var z = Score(x);
        return x <= 0 ? double.NegativeInfinity : (-z * z / 2) - (1.5 * Math.Log(x / Mean));
    }

    internal override double MeanBelow(double x) => Mean * Math.Max(0, DistributionTails.Normal(Score(x)) - Reflected(x));

    internal override double MeanAbove(double x) => Mean * (DistributionTails.Normal(-Score(x)) + Reflected(x));

    // The inverse of Score.
    internal override double Landmark(double z) => Mean * Math.Exp(2 * Math.Asinh(Aperiodicity * z / 2));

    private double Score(double x)
    {
        var root = Math.Sqrt(Math.Max(x, 0) / Mean);
        return (root - (1 / root)) / Aperiodicity;
    }

    // The textbook's exp(2/α²)·Φ(−b) overflows for α under 0.053; φ(score)·Mills(b) is the same number.
    private double Reflected(double x)
    {
        var root = Math.Sqrt(Math.Max(x, 0) / Mean);
        return DistributionTails.NormalDensity(Score(x)) * DistributionTails.MillsRatio((root + (1 / root)) / Aperiodicity);
    }
}
