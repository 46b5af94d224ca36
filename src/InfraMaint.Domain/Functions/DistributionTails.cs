using MathNet.Numerics;

namespace InfraMaint.Domain.Functions;

/// <summary>Special functions that keep their relative accuracy in the tails and accept 0 and infinity.</summary>
internal static class DistributionTails
{
    // Math.NET takes an argument under about 1e-15 for 0, yet P(0.01, 1e-16) is 0.7.
    private const double SmallGammaArgument = 1e-9;
    private const double HugeGammaArgument = 1e15;

    /// <summary>1 − exp(−x) for x ≥ 0. The framework's ExpM1 simply subtracts, and so loses small arguments.</summary>
    public static double OneMinusExp(double x) =>
        x < 0.01
            ? x * (1 + (x * ((-1.0 / 2) + (x * ((1.0 / 6) + (x * ((-1.0 / 24) + (x * ((1.0 / 120) - (x / 720))))))))))
            : 1 - Math.Exp(-x);

    /// <summary>The standard normal distribution function Φ(z).</summary>
    public static double Normal(double z) => SpecialFunctions.Erfc(-z / Constants.Sqrt2) / 2;

    /// <summary>The standard normal density φ(z).</summary>
    public static double NormalDensity(double z) => Math.Exp(-z * z / 2) / Constants.Sqrt2Pi;

    /// <summary>Φ(−z)/φ(z) for z ≥ 0; by Laplace's continued fraction where both would underflow.</summary>
    public static double MillsRatio(double z)
    {
        if (z < 20)
        {
            return Normal(-z) / NormalDensity(z);
        }

        var denominator = z;
        for (var k = 10; k > 0; k--)
        {
            denominator = z + (k / denominator);
        }

        return 1 / denominator;
    }

    /// <summary>The regularised lower incomplete gamma function P(a, x).</summary>
    public static double GammaLower(double a, double x) => x switch
    {
        <= 0 => 0,
        < SmallGammaArgument => Math.Exp((a * Math.Log(x)) - SpecialFunctions.GammaLn(a + 1)) * (1 - (a * x / (a + 1))),
        > HugeGammaArgument => 1,
        _ => SpecialFunctions.GammaLowerRegularized(a, x),
    };

    /// <summary>The regularised upper incomplete gamma function Q(a, x).</summary>
    public static double GammaUpper(double a, double x) => x switch
    {
        < SmallGammaArgument => 1 - GammaLower(a, x),
        > HugeGammaArgument => 0,
        _ => SpecialFunctions.GammaUpperRegularized(a, x),
    };

    /// <summary>A point of the unit exponential law that stands for the normal score z.</summary>
    public static double ExponentialLandmark(double z) => z < 0 ? Math.Exp(z) : 1 + z + (z * z / 2);
}
