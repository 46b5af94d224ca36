namespace InfraMaint.Domain.Functions;

/// <summary>A value known for certain. For rankings only.</summary>
public sealed record FixedDistribution : Distribution
{
    /// <summary>The value, in the unit of the quantity.</summary>
    public required double Value { get; init; }

    internal override double ExpectedValue => Value;

    internal override double LogNormaliser => 0;

    internal override double Cdf(double x) => x >= Value ? 1 : 0;

    internal override double Survival(double x) => 1 - Cdf(x);

    internal override double LogKernel(double x) => x == Value ? 0 : double.NegativeInfinity;

    internal override double MeanBelow(double x) => Value * Cdf(x);

    internal override double MeanAbove(double x) => Value * Survival(x);

    internal override double Landmark(double z) => Value;
}
