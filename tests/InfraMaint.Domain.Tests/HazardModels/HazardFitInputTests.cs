using InfraMaint.Domain.HazardModels;
using static InfraMaint.Domain.Tests.HazardModels.Inspections;

namespace InfraMaint.Domain.Tests.HazardModels;

public class HazardFitInputTests
{
    private static readonly HazardFitSolver Solver = new();
    private static readonly HazardObservation Areas = new() { Interval = 5, Before = [0, 5, 5], After = [0, 4, 6] };

    [Fact]
    public void Validate_OfManyFaults_NamesEachAtItsPath()
    {
        HazardObservation[] observations =
        [
            Pair(3, 1), Pair(0, 4), Pair(1, 1, weight: -1, interval: 0), Pair(1, 2) with { To = null }, Areas with { From = 1 }, Areas with { After = [1, 4, 5] },
            Areas with { Before = [0, 0, 0], After = [0, double.NaN, 1] }, Areas with { After = [1] }, Pair(1, 2) with { Asset = " " },
        ];
        var problem = new HazardFitProblem
        {
            StateCount = 3,
            Covariates = ["Load"],
            CovariatesByState = [["Load", "Load"], ["laod"]],
            Observations = [.. observations.Select(o => o.With("Load", 1)), Pair(1, 2), Pair(1, 2).With("Load", 1e308), null!],
        };

        Assert.Equal(
            [
                "covariatesByState[0][1]", "covariatesByState[1][0]", "observations[0].to", "observations[1].from", "observations[1].to",
                "observations[2].interval", "observations[2].weight", "observations[3].to", "observations[4]", "observations[5].after[0]",
                "observations[6].before", "observations[6].after[1]", "observations[7].after", "observations[8].asset",
                "observations[9].covariates.Load", "observations[10].covariates.Load", "observations[11]",
            ],
            Solver.Validate(problem).Select(fault => fault.Path));
    }

    [Fact]
    public void Validate_OfColumns_FindsTheSameFaultsAsOfRecords()
    {
        var rows = new HazardRows(3, ["load"]);
        rows.AddPair(3, 1, 5, HazardRows.NoAsset, [1]);
        rows.AddPair(1, 4, 0, 0, [double.NaN], weight: -1);
        rows.AddAreas([0, 5, 5], [1, 4, 5], 5, 1, [2]);
        var problem = new HazardFitProblem { StateCount = 3, Covariates = ["load"], Observations = rows };

        Assert.Equal(6, Solver.Validate(problem).Count);
        Assert.Equal(Solver.Validate(problem with { Observations = [.. rows] }), Solver.Validate(problem));
    }

    [Fact]
    public void Validate_PastALimit_NamesTheField()
    {
        string[] names = [.. Enumerable.Range(0, 50).Select(i => $"x{i}")];
        var sound = Problem(3, Pair(1, 2));
        string First(HazardFitProblem problem) => Solver.Validate(problem)[0].Path;

        Assert.Equal("stateCount", First(sound with { StateCount = 21 }));
        Assert.Equal("covariates", First(sound with { Covariates = [.. names, "more"] }));
        Assert.Equal("covariates[0]", First(sound with { Covariates = ["intercept"] }));
        Assert.Equal("covariatesByState", First(sound with { StateCount = 7, Covariates = names }));
        Assert.Equal("observations", First(sound with { Covariates = names, Observations = [.. Enumerable.Repeat(Areas, 200_000)] }));
        Assert.Equal("observations", First(Problem(3, Pair(1, 2, weight: 0))));
    }

    [Fact]
    public void Fit_WithAnObservationOfNoWeight_IgnoresIt()
    {
        var problem = Simulate(100, seed: 1);

        var result = (problem with { Observations = [Pair(1, 4, weight: 0).With("traffic", 1e9).With("salt", 4), .. problem.Observations] }).Fit();

        Assert.Equal(problem.Fit().Coefficients, result.Coefficients);
    }

    [Fact]
    public void Fit_OfAreasThatImprove_PointsAtTheFirst() =>
        Assert.Contains("observations[1]", Problem(3, Areas, Areas with { After = [0, 7, 3] }).Fit().Warning("areas-improve"));

    [Fact]
    public void Fit_OfJumpsThatTheModelCannotMake_WarnsOfAPoorFit() =>
        Assert.Contains("from state 1", Problem(3, Pair(1, 1, 900), Pair(1, 3, 100), Pair(2, 2, 990), Pair(2, 3, 10)).Fit().Warning("poor-fit"));

    [Fact]
    public void Fit_WithRatesTooHighForAModel_AsksForYears() =>
        Assert.Contains("in years", Assert.Throws<NoSolutionException>(Problem(2, Pair(1, 1, interval: 1e-8), Pair(1, 2, interval: 1e-8)).Fit).Message);
}
