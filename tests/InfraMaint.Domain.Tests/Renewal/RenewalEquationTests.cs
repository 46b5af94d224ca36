using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Renewal;
using MathNet.Numerics;
using static InfraMaint.Domain.Tests.Renewal.RenewalExamples;

namespace InfraMaint.Domain.Tests.Renewal;

/// <summary>The general method against every exact answer that is known.</summary>
public sealed class RenewalEquationTests
{
    [Theory]
    [InlineData(1e-6, 0, 1e-7)]
    [InlineData(1, 0, 1e-7)]
    [InlineData(2, 0.1, 1e-7)]
    [InlineData(100, 0.001, 1e-6)]
    [InlineData(1e6, 0, 1e-6)]
    public void ExponentialLaws_MatchTheClosedForm(double damageRate, double disasterRate, double tolerance)
    {
        var line = Stepped(Exponential(damageRate)) with
        {
            DamageCost = new LinearCurve { Slope = 1 },
            Disaster = disasterRate > 0 ? Disaster(Exponential(disasterRate)) : null,
        };

        var exact = line.Solve();
        var general = (line with { DamageCost = new TableCurve { X = [0, 5], Y = [0, 5] } }).Solve();

        Assert.Equal((RenewalMethod.ClosedForm, RenewalMethod.RenewalEquation), (exact.Diagnostics.Method, general.Diagnostics.Method));
        Assert.Equal(exact.Optimum.Threshold, general.Optimum.Threshold, Math.Min(1e-5, 0.01 / damageRate));
        Assert.Equal(1, general.Optimum.CostRate / exact.Optimum.CostRate, tolerance);
        Assert.Equal(1, general.RunToFailure.CostRate / exact.RunToFailure.CostRate, tolerance);
        Assert.All(exact.Curve.Zip(general.Curve), pair => Assert.Equal(1, pair.Second.CostRate / pair.First.CostRate, 1e-4));
    }

    // A sum of j gamma draws is gamma, so the paper's series for the length and the chance of disaster can be summed directly.
    [Theory]
    [InlineData(0.02, 0.1, 3)]
    [InlineData(0.3, 0.4, 1e-6)]
    [InlineData(0.6, 0.6, 1)]
    [InlineData(2, 500, 4)]
    [InlineData(3, 0.01, 4.9)]
    [InlineData(400, 0.47, 4.7)]
    public void GammaDamageAndAgeingDisasters_MatchTheSeries(double shape, double mean, double threshold)
    {
        var span = 2 + (10 / mean);
        var problem = Plain(Gamma(shape, mean)) with { Disaster = Disaster(new UniformDistribution { Min = 0, Max = Math.Ceiling(span) }), Threshold = threshold, MaxThreshold = 0 };
        double length = 0, disaster = 0, periods = Math.Ceiling(span);
        for (var j = 0; j < periods; j++)
        {
            var begun = j == 0 ? 1 : SpecialFunctions.GammaLowerRegularized(j * shape, threshold * shape / mean);
            (length, disaster) = (length + (begun * (1 - ((j + 0.5) / periods))), disaster + (begun / periods));
        }

        var outcome = problem.Solve().Evaluated!;

        Assert.Equal(1, outcome.MeanCycleLength / length, 1e-6);
        Assert.Equal(disaster, outcome.Probabilities.Disaster, 1e-6);
    }

    // Up to the width of the law, the renewal measure of uniform draws is exp(u).
    [Fact]
    public void UniformDamage_MatchesItsRenewalFunction()
    {
        var outcome = (Plain(new UniformDistribution { Min = 0, Max = 4 }) with { Threshold = 3 }).Solve().Evaluated!;

        Assert.Equal(Math.Exp(0.75), outcome.MeanCycleLength, 1e-6);
        Assert.Equal(Math.Exp(0.25) - (0.5 * Math.Exp(0.75)), outcome.Probabilities.Corrective, 1e-6);
    }

    // The overshoot of an exponential draw is exponential, so the cost is one integral.
    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(2, 1)]
    [InlineData(3, 200)]
    public void PowerDamageCost_MatchesTheOvershootIntegral(double exponent, double rate)
    {
        var problem = Plain(Exponential(rate)) with { DamageCost = new PowerCurve { Scale = 3, Exponent = exponent }, Threshold = 2 };
        var below = Integrate.GaussLegendre(w => (2 + (3 * Math.Pow(2 + w, exponent))) * rate * Math.Exp(-rate * w), 0, Math.Min(3, 40 / rate), 64);
        var cost = below + (Math.Exp(-3 * rate) * (25 + (3 * Math.Pow(5, exponent))));

        Assert.Equal(1, problem.Solve().Evaluated!.CostRate / (cost / (1 + (2 * rate))), 1e-6);
    }

    // Four draws from 1.1 to 1.2 never fail, and a fifth always does.
    [Fact]
    public void NearlyEqualDraws_GiveTheLastSafeRepair()
    {
        var result = Plain(new UniformDistribution { Min = 1.1, Max = 1.2 }).Solve();

        Assert.InRange(result.Optimum.Threshold, 3.59, 4.41);
        Assert.Equal(2.0 / 4, result.Optimum.CostRate, 1e-8);
        Assert.Equal(25.0 / 5, result.RunToFailure.CostRate, 1e-8);
        Assert.Equal(["flat-optimum"], result.Codes());
    }

    // Only a first draw of almost nothing is worth keeping, so the optimum lies inside the first cell of the widest grid.
    [Fact]
    public void OptimumNearZero_IsFoundOnAFinerGrid()
    {
        var problem = Plain(Gamma(0.05, 0.3)) with { Disaster = Disaster(new BptDistribution { Mean = 10, Aperiodicity = 0.24 }) };

        var optimum = problem.Solve().Optimum;

        Assert.InRange(optimum.Threshold, 1e-12, 5.0 / 4096);
        foreach (var factor in new[] { 0.1, 0.8, 1.25, 10 })
        {
            Assert.True((problem with { Threshold = factor * optimum.Threshold, MaxThreshold = 0 }).Solve().Evaluated!.CostRate > optimum.CostRate);
        }
    }
}
