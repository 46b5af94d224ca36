using System.Text.Json;
using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Markov;
using MathNet.Numerics.LinearAlgebra;
using static InfraMaint.Domain.Tests.HazardModels.Inspections;

namespace InfraMaint.Domain.Tests.HazardModels;

public class HazardFitSolverTests
{
    public static TheoryData<HazardLink, int> LinksAndUnits => new() { { HazardLink.Log, 1 }, { HazardLink.Identity, 1 }, { HazardLink.Log, 40 }, { HazardLink.Identity, 40 } };

    [Fact]
    public void Fit_OfTwoStates_IsTheBinomialClosedForm()
    {
        var result = Problem(2, Pair(1, 1, 30), Pair(1, 2, 10)).Fit();

        var rate = -Math.Log(0.75) / 5;
        var logError = Math.Sqrt(0.25 / (40 * 0.75)) / (5 * rate);
        Close(rate, result.HazardRates[0], 1e-8);
        Close(logError, result.Coefficients[0].StandardError, 1e-7);
        Close(rate * Math.Exp(1.959964 * logError), result.HazardRateIntervals[0].Upper, 1e-6);
        Close((30 * Math.Log(0.75)) + (10 * Math.Log(0.25)), result.LogLikelihood, 1e-12);
        Close(2 - (2 * result.LogLikelihood), result.Aic, 1e-12);
        Close(Math.Exp(-rate), result.TransitionMatrix[0][0], 1e-8);
        Close(1 / rate, result.ExpectedYearsInState[0], 1e-8);
        Close(10, result.ExpectedCounts[0][1], 1e-7);
    }

    [Theory]
    [MemberData(nameof(LinksAndUnits))]
    public void Fit_OfSimulatedData_RecoversTheKnownParameters(HazardLink link, int units)
    {
        var result = Simulate(units == 1 ? 20_000 : 3000, seed: 5, link, units).Fit();

        Assert.True(result.Converged);
        Assert.Empty(result.Warnings);
        foreach (var (truth, coefficient) in Truth(link).SelectMany(state => state).Zip(result.Coefficients))
        {
            Assert.InRange(coefficient.StandardError!.Value, 1e-4, link == HazardLink.Log ? 0.1 : 0.02);
            Assert.Equal(truth, coefficient.Estimate!.Value, 3.5 * coefficient.StandardError.Value);
        }
    }

    [Theory]
    [MemberData(nameof(LinksAndUnits))]
    public void Errors_InTheCallersUnits_EqualThoseOfANumericalSandwich(HazardLink link, int units)
    {
        var problem = Simulate(units == 1 ? 300 : 60, seed: 8, link, units).Map(o => o with { Weight = 1 + o.Covariates!["salt"] });
        var result = problem.Fit();
        var beta = CreateVector.DenseOfEnumerable(result.Coefficients.Select(coefficient => coefficient.Estimate!.Value));
        var h = link == HazardLink.Log ? 1e-3 : 3e-5;
        Vector<double> Step(int a) => CreateVector.Dense(9, b => a == b ? h : 0);
        double At(IEnumerable<HazardObservation> observations, Vector<double> b) => observations.Sum(o => LogLikelihood(
            o, [.. b.Chunk(3).Select(own => own[0] + (own[1] * o.Covariates!["traffic"]) + (own[2] * o.Covariates["salt"])).Select(eta => link == HazardLink.Log ? Math.Exp(eta) : eta)]));
        Vector<double> Score(IEnumerable<HazardObservation> observations, Vector<double> b) =>
            CreateVector.Dense(9, a => (At(observations, b + Step(a)) - At(observations, b - Step(a))) / (2 * h));

        var plain = CreateMatrix.DenseOfColumnVectors(Enumerable.Range(0, 9)
            .Select(a => (Score(problem.Observations, beta - Step(a)) - Score(problem.Observations, beta + Step(a))) / (2 * h))).Inverse();
        var scores = CreateMatrix.DenseOfColumnVectors(problem.Observations.GroupBy(o => o.Asset).Select(asset => Score(asset, beta)));
        var sandwich = plain * scores.TransposeAndMultiply(scores) * plain;

        Close(At(problem.Observations, beta), result.LogLikelihood, 1e-11);
        Close(LogLikelihood(problem, result.Model), result.LogLikelihood, 1e-11);
        Assert.InRange((plain * scores.RowSums()).InfinityNorm(), 0, 1e-5);
        Assert.All(result.Coefficients.Index(), own => Close(Math.Sqrt(plain[own.Index, own.Index]), own.Item.StandardError, 1e-4));
        Assert.All(result.Coefficients.Index(), own => Close(Math.Sqrt(sandwich[own.Index, own.Index]), own.Item.RobustStandardError, 1e-4));
    }

    [Theory]
    [InlineData(HazardLink.Log, 1e5, 0, 365.25, 1)]
    [InlineData(HazardLink.Log, 1e-60, 0, 1e-4, 1e-20)]
    [InlineData(HazardLink.Log, 1e90, 0, 3e7, 1e20)]
    [InlineData(HazardLink.Log, 1, 1e6, 1, 1)]
    [InlineData(HazardLink.Identity, 1e12, 2e15, 365.25, 1e6)]
    public void Fit_InOtherUnits_IsTheSameFit(HazardLink link, double scale, double offset, double time, double weight)
    {
        var problem = Simulate(600, seed: 3, link);
        var usual = problem.Fit();

        var other = problem.Map(o => o.With("traffic", offset + (scale * o.Covariates!["traffic"])) with { Interval = o.Interval * time, Weight = weight }).Fit();

        var perSlope = scale * (link == HazardLink.Log ? 1 : time);
        Close(usual.LogLikelihood * weight, other.LogLikelihood, 1e-9);
        Close(usual.HazardRates[2]!.Value / time, other.HazardRates[2], 1e-7);
        Close(usual.HazardRateIntervals[2].Lower / time, other.HazardRateIntervals[2].Lower, 1e-7);
        Close(usual.Coefficients[1].Estimate!.Value / perSlope, other.Coefficients[1].Estimate, 1e-7);
        Close(usual.Coefficients[1].RobustStandardError!.Value / perSlope, other.Coefficients[1].RobustStandardError, 1e-7);
        Assert.Equal(time > 100 ? ["long-intervals"] : [], other.Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void Fit_OfAStateWithATinyShareOfTheWeight_IsAsExactAsAlone()
    {
        var problem = Simulate(600, seed: 3);
        var alone = (problem with { Observations = [.. problem.Observations.Where(o => o.From == 3)] }).Fit();

        var result = problem.Map(o => o.From == 3 ? o : o with { From = 1, To = Math.Min(o.To!.Value, 2), Weight = 1e12 }).Fit();

        Close(alone.Coefficients[^1].Estimate!.Value, result.Coefficients[^1].Estimate, 1e-7);
        Close(alone.Coefficients[^1].StandardError!.Value, result.Coefficients[^1].StandardError, 1e-7);
    }

    [Fact]
    public void Fit_OfPairsWrittenAsAreas_IsTheSameFit()
    {
        var pairs = Simulate(300, seed: 4);
        static double[] Only(int? state, double area) => [.. Enumerable.Range(1, 4).Select(own => own == state ? area : 0)];

        var areas = pairs.Map(o => o.Interval < 3 ? o : o with { From = null, To = null, Before = Only(o.From, 7), After = Only(o.To, 1) });

        Assert.Equal(JsonSerializer.Serialize(pairs.Fit()), JsonSerializer.Serialize(areas.Fit()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    public void Counts_OfPairsOrAreas_AreThoseOfTheReturnedModel(int units)
    {
        var problem = Simulate(200, seed: 6, units: units);

        var result = problem.Fit();

        for (var cell = 0; cell < 16; cell++)
        {
            var (i, j) = Math.DivRem(cell, 4);
            var expected = problem.Observations.Sum(o => (o.Before?[i] ?? (o.From == i + 1 ? 1 : 0)) * Transitions.FromRates(result.Model.RatesAt(o.Covariates), o.Interval)[cell]);
            Assert.Equal(expected, result.ExpectedCounts[i][j], 1e-9);
            Assert.Equal(problem.Observations.Sum(o => o.After?[j] ?? (o.To == j + 1 ? 1 : 0)), result.ObservedCounts.Sum(row => row[j]), 1e-9);
            Assert.True(units > 1 || problem.Observations.Count(o => (o.From, o.To) == (i + 1, j + 1)) == result.ObservedCounts[i][j]);
        }
    }

    [Fact]
    public void Coefficients_ByState_FollowTheOrderOfTheCovariates()
    {
        var result = (Simulate(300, seed: 1) with { CovariatesByState = [["salt", "traffic"], [], ["salt"]] }).Fit();

        Assert.Equal(
            [(1, "intercept"), (1, "traffic"), (1, "salt"), (2, "intercept"), (3, "intercept"), (3, "salt")],
            result.Coefficients.Select(coefficient => (coefficient.State, coefficient.Name)));
    }

    [Fact]
    public void Fit_OnAnyNumberOfThreads_AndFromColumns_GivesTheSameDigits()
    {
        var problem = Simulate(70_000, seed: 9);
        string On(HazardFitProblem given, int threads) => JsonSerializer.Serialize(HazardFitSolver.Fit(given, null, new ParallelOptions { MaxDegreeOfParallelism = threads }));

        var single = On(problem, 1);

        Assert.Equal(single, On(problem, 4));
        Assert.Equal(single, On(problem with { Observations = HazardColumns.Rows(problem, default) }, 3));
    }

    [Fact]
    public void Fit_CancelledAtItsFirstStep_Stops()
    {
        using var source = new CancellationTokenSource();

        Assert.Throws<OperationCanceledException>(() => new HazardFitSolver().Solve(Simulate(300, seed: 1), new Canceller(source), source.Token));
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
