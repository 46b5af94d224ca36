using InfraMaint.Domain.Functions;
using MathNet.Numerics;

namespace InfraMaint.Domain.Tests.Functions;

public sealed class DistributionTests
{
    // From mpmath, at 60 digits.
    public static TheoryData<Distribution, double, double, double> Tails { get; } = new()
    {
        { new ExponentialDistribution { Rate = 2 }, 1e-13, 1.9999999999998e-13, 0.9999999999998 },
        { new GammaDistribution { Shape = 0.01, Scale = 1 }, 1e-20, 0.634557920549, 0.365442079451 },
        { new GammaDistribution { Shape = 0.6, Scale = 2 }, 1.5, 0.72840762791218, 0.27159237208782 },
        { new GammaDistribution { Shape = 2, Scale = 0.4 }, 30, 1.0, 2.0357640909741e-31 },
        { new GammaDistribution { Shape = 400, Scale = 0.01 }, 3.5, 0.0047206978123401, 0.99527930218766 },
        { new WeibullDistribution { Shape = 1.7, Scale = 0.6 }, 5, 1.0, 1.0832600867809e-16 },
        { new WeibullDistribution { Shape = 0.3, Scale = 2 }, 1e-40, 8.1225239635591e-13, 0.99999999999919 },
        { new LognormalDistribution { Mu = 1, Sigma = 0.5 }, 0.05, 6.6672533139476e-16, 1.0 },
        { new LognormalDistribution { Mu = -1, Sigma = 2 }, 3, 0.85298138049341, 0.14701861950659 },
        { new BptDistribution { Mean = 20, Aperiodicity = 0.5 }, 2, 1.1454754677901e-8, 0.99999998854525 },
        { new BptDistribution { Mean = 20, Aperiodicity = 0.5 }, 200, 0.99999999890611, 1.0938928197142e-9 },
        { new BptDistribution { Mean = 100, Aperiodicity = 0.01 }, 103, 0.99846691222877, 0.001533087771229 },
        { new BptDistribution { Mean = 5, Aperiodicity = 8 }, 1, 0.79189193148595, 0.20810806851405 },
        { new NormalDistribution { Mean = 32, StandardDeviation = 6 }, 20, 0.022750131948179, 0.97724986805182 },
        { new NormalDistribution { Mean = 32, StandardDeviation = 6 }, 212, 1.0, 4.9067139271482e-198 },
        { new UniformDistribution { Min = 15, Max = 35 }, 20, 0.25, 0.75 },
    };

    // Each law with its mean and variance, from the textbook formulas.
    public static TheoryData<Distribution, double, double> Moments { get; } = new()
    {
        { new ExponentialDistribution { Rate = 2 }, 0.5, 0.25 },
        { new GammaDistribution { Shape = 0.01, Scale = 3 }, 0.03, 0.09 },
        { new GammaDistribution { Shape = 10_000, Scale = 0.001 }, 10, 0.01 },
        { new WeibullDistribution { Shape = 0.5, Scale = 2 }, 4, 80 },
        { new WeibullDistribution { Shape = 2, Scale = 2 }, Math.Sqrt(Math.PI), 4 - Math.PI },
        { new LognormalDistribution { Mu = 0, Sigma = 1 }, Math.Sqrt(Math.E), Math.E * (Math.E - 1) },
        { new BptDistribution { Mean = 20, Aperiodicity = 0.5 }, 20, 100 },
        { new BptDistribution { Mean = 20, Aperiodicity = 0.01 }, 20, 0.04 },
        { new UniformDistribution { Min = 1, Max = 7 }, 4, 3 },
        { new NormalDistribution { Mean = 32, StandardDeviation = 6 }, 32, 36 },
    };

    [Theory]
    [MemberData(nameof(Tails))]
    public void Tails_KeepTheirRelativeAccuracy(Distribution law, double x, double below, double above)
    {
        Assert.Equal(1, law.Cdf(x) / below, 1e-10);
        Assert.Equal(1, law.Survival(x) / above, 1e-10);
    }

    [Theory]
    [MemberData(nameof(Moments))]
    public void Expect_GivesTheMoments(Distribution law, double mean, double variance)
    {
        Assert.Equal(1, law.ExpectedValue / mean, 1e-12);
        Assert.Equal(1, law.Expect(x => x, []).Value / mean, 1e-8);
        Assert.Equal(1, law.Expect(x => (x - mean) * (x - mean), []).Value / variance, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Moments))]
    public void Excess_IsTheIntegralOfSurvival(Distribution law, double mean, double variance)
    {
        var to = mean + Math.Sqrt(variance);
        var integral = Integrate.GaussLegendre(law.Survival, mean, to, 64);

        Assert.Equal(1, (law.Excess(mean) - law.Excess(to)) / integral, 1e-7);
        Assert.Equal(1, (law.LimitedMean(to) - law.LimitedMean(mean)) / integral, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Moments))]
    public void FarValues_GiveCertainty(Distribution law, double mean, double variance)
    {
        var far = 1e290 * (mean + variance);

        Assert.Equal((0, 1), (law.Cdf(-far), law.Survival(-far)));
        Assert.Equal((1, 0), (law.Cdf(far), law.Survival(far)));
        Assert.Equal(mean, law.LimitedMean(far), 1e-12 * mean);
    }
}
