using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Rankings;

namespace InfraMaint.Domain.Tests.Rankings;

public sealed class RepairIntervalSolverTests
{
    // The steel bridge of Matsuho, Araki and Yokota, with illustrative satisfaction curves.
    private static readonly RepairIntervalProblem Bridge = new()
    {
        ServiceLife = 50,
        Intervals = [.. Enumerable.Range(1, 15).Select(years => (double)years)],
        LimitRatio = 6,
        FailureProbability = new TableCurve { X = [0, 10, 15], Y = [0.001, 0.004, 0.006] },
        RepairCost = new TableCurve { X = [0, 5, 7, 10, 13, 15], Y = [0, 0.2388, 0.3044, 0.4656, 0.6687, 1] },
        NecessitySatisfaction = new TableCurve { X = [0.25, 0.68, 0.76, 1], Y = [0, 1, 1, 0] },
        CostSatisfaction = new TableCurve { X = [2, 3], Y = [1, 0] },
    };

    private static readonly ConstantCurve Content = new() { Value = 1 };

    public static TheoryData<RepairIntervalProblem, string> Doubts { get; } = new()
    {
        { Bridge with { Intervals = [1, 2] }, "none-acceptable" },
        { Bridge with { Intervals = [5, 6] }, "optimum-at-longest-interval" },
        { Bridge with { Intervals = [11, 12] }, "optimum-at-shortest-interval" },
        { Bridge with { FailureProbability = new LinearCurve { Intercept = 0.1, Slope = 0.1 } }, "probability-above-one" },
        { Bridge with { ServiceLife = 14 }, "interval-past-service-life" },
        { Bridge with { LimitRatio = 2, NecessitySatisfaction = Content }, "best-past-limit" },
        { Bridge with { CostSatisfaction = new LinearCurve { Intercept = 3.2, Slope = -1 } }, "satisfaction-clamped" },
    };

    public static TheoryData<RepairIntervalProblem, string> Faults { get; } = new()
    {
        { Bridge with { LimitRatio = 1 }, "limitRatio" },
        { Bridge with { Intervals = [1, 0] }, "intervals[1]" },
        { Bridge with { FailureProbability = new LinearCurve { Slope = 0.001 } }, "failureProbability" },
        { Bridge with { FailureProbability = new LinearCurve { Intercept = 0.1, Slope = -0.1 } }, "failureProbability" },
        { Bridge with { RepairCost = new LinearCurve { Intercept = 1, Slope = -0.1 } }, "repairCost" },
        { Bridge with { CostSatisfaction = new ConstantCurve { Value = 2 } }, "costSatisfaction.value" },
    };

    [Fact]
    public void Bridge_MatchesTableOne()
    {
        double[] necessity = [0.06, 0.12, 0.18, 0.24, 0.3, 0.36, 0.42, 0.48, 0.54, 0.6, 0.68, 0.76, 0.84, 0.92, 1];
        double[] cost = [2.388, 2.388, 2.293, 2.293, 2.388, 2.173, 2.131, 2.149, 2.060, 2.328, 2.133, 2.404, 2.006, 2.503, 3];

        var result = Solve(Bridge);

        Assert.Equal(necessity, result.Intervals.Select(outcome => outcome.Necessity), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(cost, result.Intervals.Select(outcome => outcome.Cost), (a, b) => Math.Abs(a - b) < 0.001);
        Assert.Equal((11, 13, 15), (result.Best, result.Cheapest, result.Conventional));
        Assert.Equal(-Math.Log(0.05 / 0.43) - Math.Log(3 - 2.388), result.Intervals[4].Information!.Value, 1e-12);
        Assert.Empty(result.Warnings);
    }

    // In doubles, 0.3/0.1 is just under 3: both the count of repairs and the necessity would fall short.
    [Fact]
    public void Rounding_DoesNotMoveABoundary()
    {
        var result = Solve(Bridge with
        {
            ServiceLife = 0.3,
            Intervals = [0.1],
            LimitRatio = 3,
            FailureProbability = new TableCurve { X = [0, 0.1], Y = [0.1, 0.3] },
            RepairCost = Content,
            CostSatisfaction = Content,
        });

        Assert.Equal((3, null, 0.1), (result.Intervals[0].Cost, result.Intervals[0].Information, result.Conventional));
    }

    [Fact]
    public void RepeatedInterval_KeepsItsRow_AndIsNoTie()
    {
        var result = Solve(Bridge with { Intervals = [5, 5, 11, 13, 11] });

        Assert.Equal((11, 5), (result.Best, result.Intervals.Count));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Conventional_IsNullUntilTheLimitIsReached() => Assert.Null(Solve(Bridge with { LimitRatio = 7 }).Conventional);

    [Theory]
    [MemberData(nameof(Doubts))]
    public void Doubt_IsWarnedOf(RepairIntervalProblem problem, string code) => Assert.Contains(Solve(problem).Warnings, warning => warning.Code == code);

    [Theory]
    [MemberData(nameof(Faults))]
    public void Fault_IsNamed(RepairIntervalProblem problem, string path) =>
        Assert.Equal(path, Assert.Single(new RepairIntervalSolver().Validate(problem)).Path);

    private static RepairIntervalResult Solve(RepairIntervalProblem problem) => new RepairIntervalSolver().Solve(problem);
}
