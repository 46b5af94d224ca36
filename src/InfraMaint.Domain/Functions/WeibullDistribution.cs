using MathNet.Numerics;

namespace InfraMaint.Domain.Functions;

/// <summary>The Weibull law: P(X &gt; x) = exp(−(x/scale)^shape).</summary>
public sealed record WeibullDistribution : Distribution
{
    /// <summary>No unit, from 0.05 to 1e6. Above 1 the hazard rises with x; 1 is the exponential law.</summary>
    public required double Shape { get; init; }

    /// <summary>The value that 63% of draws stay under, in the unit of the quantity. More than 0.</summary>
    public required double Scale { get; init; }

    internal override double? MemorylessRate => Shape == 1 ? 1 / Scale : null;

    internal override double ExpectedValue => Scale * SpecialFunctions.Gamma(1 + (1 / Shape));

    internal override double LogNormaliser => Math.Log(Shape / Scale);

    internal override double Cdf(double x) => DistributionTails.OneMinusExp(CumulativeHazard(x));

    internal override double Survival(double x) => Math.Exp(-CumulativeHazard(x));

    internal override double LogKernel(double x) =>
        x <= 0 ? double.NegativeInfinity : ((Shape - 1) * Math.Log(x / Scale)) - CumulativeHazard(x);

    internal override double MeanBelow(double x) => ExpectedValue * DistributionTails.GammaLower(1 + (1 / Shape), CumulativeHazard(x));

    internal override double MeanAbove(double x) => ExpectedValue * DistributionTails.GammaUpper(1 + (1 / Shape), CumulativeHazard(x));

    internal override double Landmark(double z) => Scale * Math.Pow(DistributionTails.ExponentialLandmark(z), 1 / Shape);

    private double CumulativeHazard(double x) => x <= 0 ? 0 : Math.Pow(x / Scale, Shape);
}
