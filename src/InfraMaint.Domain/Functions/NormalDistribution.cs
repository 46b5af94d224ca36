using MathNet.Numerics;

namespace InfraMaint.Domain.Functions;

/// <summary>The normal law. For rankings only, since it can be negative.</summary>
public sealed record NormalDistribution : Distribution
{
    /// <summary>The mean, in the unit of the quantity.</summary>
    public required double Mean { get; init; }

    /// <summary>The standard deviation, in the same unit. More than 0.</summary>
    public required double StandardDeviation { get; init; }

    internal override double ExpectedValue => Mean;

    internal override double LogNormaliser => -Math.Log(StandardDeviation) - Constants.LogSqrt2Pi;

    internal override double Cdf(double x) => DistributionTails.Normal(Score(x));

    internal override double Survival(double x) => DistributionTails.Normal(-Score(x));

    internal override double LogKernel(double x) => -Score(x) * Score(x) / 2;

    internal override double MeanBelow(double x) => (Mean * Cdf(x)) - (StandardDeviation * DistributionTails.NormalDensity(Score(x)));

    internal override double MeanAbove(double x) => (Mean * Survival(x)) + (StandardDeviation * DistributionTails.NormalDensity(Score(x)));

    internal override double Landmark(double z) => Mean + (StandardDeviation * z);

    private double Score(double x) => (x - Mean) / StandardDeviation;
}
