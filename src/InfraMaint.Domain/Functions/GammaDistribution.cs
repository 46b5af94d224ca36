using MathNet.Numerics;

namespace InfraMaint.Domain.Functions;

/// <summary>The gamma law, with mean shape·scale and variance shape·scale².</summary>
public sealed record GammaDistribution : Distribution
{
    /// <summary>No unit, from 1e-6 to 1e6. Below 1 most draws are tiny and a few large; 1 is the exponential law.</summary>
    public required double Shape { get; init; }

    /// <summary>In the unit of the quantity (not a rate). More than 0.</summary>
    public required double Scale { get; init; }

    internal override double? MemorylessRate => Shape == 1 ? 1 / Scale : null;

    internal override double ExpectedValue => Shape * Scale;

    internal override double LogNormaliser => ((Shape - 1) * Math.Log(Shape)) - Shape - SpecialFunctions.GammaLn(Shape) - Math.Log(Scale);

    internal override double Cdf(double x) => DistributionTails.GammaLower(Shape, x / Scale);

    internal override double Survival(double x) => DistributionTails.GammaUpper(Shape, x / Scale);

    internal override double LogKernel(double x) =>
        x <= 0 ? double.NegativeInfinity : ((Shape - 1) * Math.Log(x / ExpectedValue)) - ((x - ExpectedValue) / Scale);

    internal override double MeanBelow(double x) => ExpectedValue * DistributionTails.GammaLower(Shape + 1, x / Scale);

    internal override double MeanAbove(double x) => ExpectedValue * DistributionTails.GammaUpper(Shape + 1, x / Scale);

    // The square root of a gamma variable is near normal, with standard deviation 1/2.
    internal override double Landmark(double z) => Scale * Math.Pow(Math.Max(0, Math.Sqrt(Shape) + (z / 2)), 2);
}
