namespace InfraMaint.Domain.Functions;

/// <summary>Every value between two bounds is equally likely.</summary>
public sealed record UniformDistribution : Distribution
{
    /// <summary>The least value, in the unit of the quantity. At least 0 for damage and for a time between disasters.</summary>
    public required double Min { get; init; }

    /// <summary>The greatest value, more than <c>min</c>.</summary>
    public required double Max { get; init; }

    internal override double ExpectedValue => (Min + Max) / 2;

    internal override double LogNormaliser => -Math.Log(Max - Min);

    internal override double Cdf(double x) => (Within(x) - Min) / (Max - Min);

    internal override double Survival(double x) => (Max - Within(x)) / (Max - Min);

    internal override double LogKernel(double x) => x < Min || x > Max ? double.NegativeInfinity : 0;

    internal override double MeanBelow(double x) => Cdf(x) * (Min + Within(x)) / 2;

    internal override double MeanAbove(double x) => Survival(x) * (Within(x) + Max) / 2;

    internal override double Landmark(double z) => z < 0 ? Min : Max;

    private double Within(double x) => Math.Clamp(x, Min, Max);
}
