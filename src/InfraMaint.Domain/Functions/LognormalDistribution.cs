using MathNet.Numerics;

namespace InfraMaint.Domain.Functions;

/// <summary>The lognormal law: ln X is normal.</summary>
public sealed record LognormalDistribution : Distribution
{
    /// <summary>The mean of ln X, so the median of X is exp(mu). From −100 to 100.</summary>
    public required double Mu { get; init; }

    /// <summary>The standard deviation of ln X, from 1e-6 to 10.</summary>
    public required double Sigma { get; init; }

    internal override double ExpectedValue => Math.Exp(Mu + (Sigma * Sigma / 2));

    internal override double LogNormaliser => -Mu - Math.Log(Sigma) - Constants.LogSqrt2Pi;

    internal override double Cdf(double x) => DistributionTails.Normal(Score(x));

    internal override double Survival(double x) => DistributionTails.Normal(-Score(x));

    internal override double LogKernel(double x)
    {
        var z = Score(x);
        return x <= 0 ? double.NegativeInfinity : -z * ((z / 2) + Sigma);
    }

    internal override double MeanBelow(double x) => ExpectedValue * DistributionTails.Normal(Score(x) - Sigma);

    internal override double MeanAbove(double x) => ExpectedValue * DistributionTails.Normal(Sigma - Score(x));

    internal override double Landmark(double z) => Math.Exp(Mu + (Sigma * z));

    private double Score(double x) => x <= 0 ? double.NegativeInfinity : (Math.Log(x) - Mu) / Sigma;
}
