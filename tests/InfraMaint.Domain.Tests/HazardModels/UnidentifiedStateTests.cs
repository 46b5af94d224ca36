using InfraMaint.Domain.HazardModels;
using static InfraMaint.Domain.Tests.HazardModels.Inspections;

namespace InfraMaint.Domain.Tests.HazardModels;

public class UnidentifiedStateTests
{
    private const string Code = "state-not-identified";
    private static readonly double FirstRate = -Math.Log(0.75) / 5;

    [Fact]
    public void NeverLeft_HasRateZero_AndTheBoundAtWhichThatHasChanceOneInTwenty()
    {
        var problem = Problem(3, Pair(1, 1, 30), Pair(1, 2, 10), Pair(2, 2, 25));

        var result = problem.Fit();

        Close(FirstRate, result.HazardRates[0], 1e-8);
        Assert.Equal((0, null, null), (result.HazardRates[1], result.ExpectedYearsInState[1], result.Coefficients[1].Estimate));
        var upper = result.HazardRateIntervals[1].Upper!.Value;
        Close(0.05, Math.Exp(problem.Observations.Sum(o => LogLikelihood(o, [FirstRate, upper])) - result.LogLikelihood), 1e-4);
        Assert.StartsWith("State 2 is never seen to be left", result.Warning(Code));
        Assert.True(result.Converged);
        Assert.InRange(result.DeteriorationCurve[^1].Upper, 2.5, 3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e4)]
    public void NeverLeft_InAreas_HasABoundThatIgnoresTheUnitOfArea(double area)
    {
        var result = Problem(2, [.. Enumerable.Repeat(new HazardObservation { Interval = 5, Before = [area, 0], After = [area, 0] }, 12)]).Fit();

        Close(-Math.Log(0.05) / 60, result.HazardRateIntervals[0].Upper, 1e-5);
    }

    [Fact]
    public void NeverLeft_WhenTheAreaPastItWasThereBefore_IsFoundByTheSearch()
    {
        var result = Problem(3, new HazardObservation { Interval = 5, Before = [40, 40, 20], After = [30, 52, 18] }).Fit();

        Assert.Equal(0, result.HazardRates[1]);
        Close(-Math.Log(30.0 / 82 * 2) / 5, result.HazardRates[0], 1e-7);
        Assert.StartsWith("State 2 is never seen to be left", result.Warning(Code));
    }

    [Fact]
    public void NeverStayedIn_HasALowerBound_AndIsPassedAtOnce()
    {
        var result = Problem(3, Pair(1, 1, 30), Pair(1, 3, 10), Pair(2, 3, 5)).Fit();

        Close(FirstRate, result.HazardRates[0], 1e-8);
        Assert.Equal((null, 0, null), (result.HazardRates[1], result.ExpectedYearsInState[1], result.HazardRateIntervals[1].Upper));
        var atBound = Problem(3, Pair(1, 1, 30), Pair(1, 3, 10), Pair(2, 3, 5)).Observations.Sum(o => LogLikelihood(o, [FirstRate, result.HazardRateIntervals[1].Lower]));
        Close(0.05, Math.Exp(atBound - result.LogLikelihood), 1e-4);
        Close(1, result.TransitionMatrix[1][2], 1e-12);
        Close(10, result.ExpectedCounts[0][2], 1e-7);
        Assert.StartsWith("State 2 is never stayed in", result.Warning(Code));
    }

    [Fact]
    public void NeverStayedIn_ButDelayingTheNextState_HasAFiniteRate()
    {
        var problem = Problem(3, Pair(2, 2, 100), Pair(2, 3, 900), Pair(1, 2, 20));

        var result = problem.Fit();

        double At(double factor) => problem.Observations.Sum(o => LogLikelihood(o, [factor * result.HazardRates[0]!.Value, result.HazardRates[1]!.Value]));
        Assert.All([0.99, 1.01, 1e5], factor => Assert.True(At(factor) < result.LogLikelihood));
        Assert.StartsWith("State 1 is never stayed in", result.Warning(Code));
    }

    [Fact]
    public void NeverVisited_IsUnknown_AndTheRestIsEstimated()
    {
        var result = Problem(3, Pair(2, 2, 30), Pair(2, 3, 10)).Fit();

        Assert.Null(result.HazardRates[0]);
        Assert.Equal(new HazardRateInterval { Lower = 0, Upper = null, Basis = HazardIntervalBasis.None }, result.HazardRateIntervals[0]);
        Close(FirstRate, result.HazardRates[1], 1e-8);
        Assert.StartsWith("State 1 is never visited", result.Warning(Code));
    }

    [Fact]
    public void OnlyTheWorstState_LeavesEveryRateUnknown()
    {
        var result = Problem(3, Pair(3, 3, 8)).Fit();

        Assert.Equal([null, null], result.HazardRates);
        Assert.Equal((0, 8), (result.LogLikelihood, result.ExpectedCounts[2][2]));
        Assert.Equal([Code, Code], result.Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void TwoUnseenStatesInARow_AreNotLeftOnTheSaddleBetweenThem()
    {
        var problem = Problem(4, Pair(3, 3, 100), Pair(3, 4, 900), Pair(1, 3, 20));
        double[] grid = [.. Enumerable.Range(-20, 60).Select(step => Math.Exp(step / 5.0))];

        var result = problem.Fit();

        var best = grid.SelectMany(_ => grid, (first, second) => problem.Observations.Sum(o => LogLikelihood(o, [first, second, result.HazardRates[2]!.Value]))).Max();
        Assert.InRange(result.LogLikelihood, best - 1e-9, 0);
        Assert.Equal(2, result.Warnings.Count(warning => warning.Code == Code));
    }
}
