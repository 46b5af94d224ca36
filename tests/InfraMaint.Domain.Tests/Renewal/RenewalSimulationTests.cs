using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Renewal;
using MathNet.Numerics.Statistics;
using static InfraMaint.Domain.Tests.Renewal.RenewalExamples;
using Laws = MathNet.Numerics.Distributions;

namespace InfraMaint.Domain.Tests.Renewal;

public sealed class RenewalSimulationTests
{
    private const int Cycles = 100_000;

    public static TheoryData<Distribution, Distribution?, Curve?> Settings { get; } = new()
    {
        { Exponential(1), Exponential(0.05), new LinearCurve { Intercept = 0.5, Slope = 1 } },
        { Exponential(1.5), new WeibullDistribution { Shape = 0.7, Scale = 40 }, null },
        { Gamma(0.5, 0.5), new LognormalDistribution { Mu = 3, Sigma = 0.6 }, new PowerCurve { Scale = 2, Exponent = 0.5 } },
        { new WeibullDistribution { Shape = 0.6, Scale = 0.5 }, null, new ExponentialCurve { Initial = 0.5, Rate = 0.6 } },
        { new WeibullDistribution { Shape = 1.7, Scale = 0.6 }, new BptDistribution { Mean = 20, Aperiodicity = 0.5 }, new LinearCurve { Slope = 1 } },
        { new LognormalDistribution { Mu = -1, Sigma = 1.5 }, Gamma(3, 30), new TableCurve { X = [1, 2.5, 4, 7], Y = [0, 3, 2, 9] } },
        { new BptDistribution { Mean = 0.7, Aperiodicity = 1.2 }, Exponential(0.02), new SeasonalCurve { Mean = 2, Amplitude = 1, Period = 3, PeakAt = 1 } },
        { new UniformDistribution { Min = 0.3, Max = 1.9 }, new UniformDistribution { Min = 3, Max = 45 }, new ConstantCurve { Value = 1 } },
    };

    [Theory]
    [MemberData(nameof(Settings))]
    public void Outcomes_MatchSimulatedCycles(Distribution damage, Distribution? arrival, Curve? damageCost)
    {
        var problem = Stepped(damage) with
        {
            InspectionInterval = 2,
            DamageCost = damageCost,
            Disaster = arrival is null ? null : Disaster(arrival),
            Threshold = 3.7,
        };

        var result = problem.Solve();

        var random = new Random(1);
        foreach (var outcome in new[] { result.Optimum, result.Evaluated!, result.RunToFailure })
        {
            var cycles = Enumerable.Range(0, Cycles).Select(_ => Simulate(problem, outcome.Threshold, random)).ToList();
            AssertMean(0, cycles.Select(cycle => cycle.Cost - (outcome.CostRate * cycle.Years)));
            AssertMean(outcome.MeanCycleLength, cycles.Select(cycle => cycle.Years));
            AssertMean(outcome.Probabilities.Preventive, cycles.Select(cycle => cycle.End == 'p' ? 1.0 : 0));
            AssertMean(outcome.Probabilities.Corrective, cycles.Select(cycle => cycle.End == 'c' ? 1.0 : 0));
            AssertMean(outcome.Probabilities.Disaster, cycles.Select(cycle => cycle.End == 'd' ? 1.0 : 0));
        }

        Assert.InRange(result.Diagnostics.ErrorEstimate, 0, 1e-5);
    }

    // Four standard errors, and room for an event too rare to have been drawn.
    private static void AssertMean(double expected, IEnumerable<double> sample)
    {
        var (mean, deviation) = sample.MeanStandardDeviation();
        Assert.Equal(expected, mean, (4 * deviation / Math.Sqrt(Cycles)) + (5.0 / Cycles));
    }

    private static (double Cost, double Years, char End) Simulate(RenewalProblem problem, double threshold, Random random)
    {
        var strike = problem.Disaster is null ? double.PositiveInfinity : Draw(problem.Disaster.Arrival, random);
        double years = 0, damage = 0;
        do
        {
            years += problem.InspectionInterval;
            if (strike <= years)
            {
                return (problem.Disaster!.RecoveryCost, strike, 'd');
            }

            damage += Draw(problem.Damage, random);
        }
        while (damage <= threshold);

        var extra = problem.DamageCost?.At(Math.Min(damage, problem.Failure.Level)) ?? 0;
        return damage > problem.Failure.Level
            ? (problem.Failure.Cost + extra, years, 'c')
            : ((problem.CostSteps!.LastOrDefault(step => damage > step.Level)?.Cost ?? problem.PreventiveCost) + extra, years, 'p');
    }

    private static double Draw(Distribution law, Random random) => law switch
    {
        ExponentialDistribution d => Laws.Exponential.Sample(random, d.Rate),
        GammaDistribution d => Laws.Gamma.Sample(random, d.Shape, 1 / d.Scale),
        WeibullDistribution d => Laws.Weibull.Sample(random, d.Shape, d.Scale),
        LognormalDistribution d => Laws.LogNormal.Sample(random, d.Mu, d.Sigma),
        BptDistribution d => Laws.InverseGaussian.Sample(random, d.Mean, d.Mean / (d.Aperiodicity * d.Aperiodicity)),
        UniformDistribution d => Laws.ContinuousUniform.Sample(random, d.Min, d.Max),
        _ => throw new ArgumentOutOfRangeException(nameof(law)),
    };
}
