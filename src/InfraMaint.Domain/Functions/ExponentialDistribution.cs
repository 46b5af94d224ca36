namespace InfraMaint.Domain.Functions;

/// <summary>The exponential law, which has no memory: P(X &gt; x) = exp(−rate·x).</summary>
public sealed record ExponentialDistribution : Distribution
{
    /// <summary>One over the mean: per unit of damage, or per year for a time between disasters. More than 0.</summary>
    public required double Rate { get; init; }

    internal override double? MemorylessRate => Rate;

    internal override double ExpectedValue => 1 / Rate;

    internal override double LogNormaliser => Math.Log(Rate);

    internal override double Cdf(double x) => x <= 0 ? 0 : DistributionTails.OneMinusExp(Rate * x);

    internal override double Survival(double x) => x <= 0 ? 1 : Math.Exp(-Rate * x);

    internal override double LogKernel(double x) => x < 0 ? double.NegativeInfinity : -Rate * x;

    internal override double MeanBelow(double x) => DistributionTails.GammaLower(2, Rate * x) / Rate;

    internal override double MeanAbove(double x) => (Math.Max(x, 0) + (1 / Rate)) * Survival(x);

    internal override double Landmark(double z) => DistributionTails.ExponentialLandmark(z) / Rate;
}
