using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Renewal;
using static InfraMaint.Domain.Tests.Renewal.RenewalExamples;

namespace InfraMaint.Domain.Tests.Renewal;

public sealed class RenewalSolverTests
{
    public static TheoryData<RenewalProblem, string> Doubts { get; } = new()
    {
        { Plain(Exponential(1)) with { PreventiveCost = 25 }, "optimum-at-upper-end" },
        { Plain(Gamma(2, 1)) with { PreventiveCost = 25 }, "optimum-at-upper-end" },
        { Plain(Gamma(2, 1)) with { MaxThreshold = 0.7 }, "optimum-at-upper-end" },
        { Plain(Exponential(1)) with { PreventiveCost = 0 }, "optimum-at-lower-end" },
        { Plain(new UniformDistribution { Min = 6, Max = 7 }), "flat-optimum" },
        { Plain(Exponential(1)) with { Disaster = Disaster(Gamma(2, 50)) }, "disaster-clock-restarts" },
        { Plain(Exponential(1)) with { CostSteps = [new() { Level = 2, Cost = 1 }] }, "cost-falls-with-damage" },
        { Plain(new UniformDistribution { Min = 1, Max = 1 + 1e-7 }) with { MaxThreshold = 0 }, "near-constant-damage" },
        { Plain(Gamma(0.5, 1e-3)) with { PreventiveCost = 1e15, MaxThreshold = 0 }, "low-accuracy" },
    };

    public static TheoryData<RenewalProblem, string> Faults { get; } = new()
    {
        { Plain(Exponential(0)), "damage.rate" },
        { Plain(new NormalDistribution { Mean = 1, StandardDeviation = 0.1 }), "damage.type" },
        { Plain(new UniformDistribution { Min = -1, Max = 1 }), "damage.min" },
        { Plain(new UniformDistribution { Min = 1, Max = 1 }), "damage.max" },
        { Plain(Exponential(1)) with { Disaster = Disaster(new FixedDistribution { Value = 3 }) }, "disaster.arrival.type" },
        { Plain(Exponential(1)) with { CostSteps = [new() { Level = 5, Cost = 3 }] }, "costSteps[0].level" },
        { Plain(Exponential(1)) with { CostSteps = [new() { Level = 2, Cost = 3 }, new() { Level = 2, Cost = 4 }] }, "costSteps[1].level" },
        { Plain(Exponential(1)) with { CostSteps = [.. Enumerable.Range(1, 51).Select(i => new RenewalCostStep { Level = i / 20.0, Cost = 3 })] }, "costSteps" },
        { Plain(Exponential(1)) with { DamageCost = new LinearCurve { Slope = -1 } }, "damageCost" },
        { Plain(Exponential(1)) with { DamageCost = new PowerCurve { Scale = 1, Exponent = -1 } }, "damageCost" },
        { Plain(Exponential(1)) with { DamageCost = new LinearCurve { Slope = double.NaN } }, "damageCost.slope" },
        { Plain(Exponential(1)) with { Threshold = 5.1 }, "threshold" },
        { Plain(Exponential(1)) with { MaxThreshold = -1 }, "maxThreshold" },
        { Plain(Exponential(1)) with { CurvePoints = 1 }, "curvePoints" },
    };

    [Theory]
    [MemberData(nameof(Doubts))]
    public void Doubt_IsWarnedOf(RenewalProblem problem, string code) => Assert.Contains(code, problem.Solve().Codes());

    [Theory]
    [MemberData(nameof(Faults))]
    public void Fault_IsNamed(RenewalProblem problem, string path) => Assert.Equal(path, Assert.Single(new RenewalSolver().Validate(problem)).Path);

    // Steps may fall as well as rise, so there are several local minima, some of them at corners.
    [Theory]
    [InlineData(true, 400)]
    [InlineData(false, 12)]
    public void Optimum_IsNoDearerThanAnyThreshold(bool closedForm, int trials)
    {
        var random = new Random(7);
        for (var trial = 0; trial < trials; trial++)
        {
            var problem = Plain(Gamma(closedForm ? 1 : Wide(3), Wide(5) / 2)) with
            {
                PreventiveCost = Wide(10),
                CostSteps = [.. Enumerable.Range(0, 4).Select(_ => new RenewalCostStep { Level = 5 * random.NextDouble(), Cost = Wide(10) })],
                DamageCost = new LinearCurve { Intercept = 25, Slope = (10 * random.NextDouble()) - 5 },
                Disaster = trial % 3 == 0 ? null : Disaster(Exponential(Wide(10) / 10)),
            };
            CycleModel model = closedForm ? new ClosedFormModel(problem) : new RenewalEquationModel(problem, null, default);

            var least = model.At(model.Minimise(5)).Rate;

            var lowest = Enumerable.Range(0, 2_001).Min(i => model.CurveRate(i / 400.0));
            Assert.InRange(least / lowest, 0.98, closedForm ? 1 + 1e-12 : 1 + 1e-5);
        }

        double Wide(double factor) => Math.Pow(factor, (2 * random.NextDouble()) - 1);
    }

    [Fact]
    public void Units_DoNotChangeTheAnswer()
    {
        var metres = Plain(Gamma(2, 0.8)).Solve().Optimum;
        var microns = (Plain(Gamma(2, 0.8e6)) with { InspectionInterval = 10, PreventiveCost = 2e9, Failure = new() { Level = 5e6, Cost = 25e9 } }).Solve().Optimum;

        Assert.Equal(metres.Threshold, microns.Threshold / 1e6, 1e-6);
        Assert.Equal(metres.CostRate, microns.CostRate / 1e8, 1e-10);
    }

    [Fact]
    public void CostSteps_MayComeInAnyOrder()
    {
        var problem = Stepped(Exponential(2));

        Assert.Equal(problem.Solve().Optimum, (problem with { CostSteps = [.. problem.CostSteps!.Reverse()] }).Solve().Optimum);
    }

    [Fact]
    public void Curve_RisesThroughTheOptimum()
    {
        var result = (Stepped(Exponential(1)) with { MaxThreshold = 2, CurvePoints = 5 }).Solve();

        Assert.Equal([0, 0.5, 1, result.Optimum.Threshold, 1.5, 2], result.Curve.Select(point => point.Threshold));
        Assert.Equal(2 + Math.Exp(-2) + Math.Exp(-3) + (21 * Math.Exp(-5)), result.Curve[0].CostRate, 1e-12);
    }

    [Fact]
    public void TooManyDraws_AreRefused()
    {
        Assert.Contains("same unit", Assert.Throws<NoSolutionException>(() => Plain(Exponential(1e12)).Solve()).Message);
        Assert.Contains("exponential arrival", Assert.Throws<NoSolutionException>(() => (Plain(Exponential(1e6)) with { Disaster = Disaster(Gamma(2, 1e7)) }).Solve()).Message);
    }

    [Fact]
    public void Cancellation_StopsTheSolve()
    {
        using var source = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() => new RenewalSolver().Solve(Plain(Gamma(2, 1)), new CancelOnProgress(source), source.Token));
    }

    private sealed class CancelOnProgress(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
