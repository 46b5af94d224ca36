using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Domain.Tests.HazardModels;

/// <summary>The sum over starts beside the sum over terms, which a design takes once it has a slope, even one of 0.</summary>
public class StartLikelihoodTests
{
    [Theory]
    [InlineData(double.PositiveInfinity, 0.1)]
    [InlineData(3, 0.1)]
    [InlineData(3, 200)]
    public void Sums_OverStarts_AreThoseOverTerms(double repairYears, double firstRate)
    {
        var terms = TermsOf(RepairedHistories.Simulate(60, seed: 1, withSalt: true));
        var likelihood = new LogLikelihood(terms, new ParallelOptions());
        RepairDesign[] repairs = [new(1, 0, RepairRole.Estimated, 0.02), new(2, 1, RepairRole.Given, 0.1), new(3, 0, RepairRole.Estimated, 0.1)];
        var design = new HazardDesign([Free(firstRate), Free(0.1), Free(0.05), new(StateRole.NeverLeft, 0)], repairs, repairYears);
        var sloped = design.With(2, design.States[2] with { Slopes = CovariateMoments.Of(terms, terms.Groups, default).Slopes });
        double[] theta = [0.1, -0.3, 0.2, 0.4, -0.2];
        int[] places = [0, 1, 2, 4, 5];

        var byStart = likelihood.At(design, theta);
        var byTerm = likelihood.At(sloped, [.. theta[..3], 0, .. theta[3..]]);

        Assert.NotNull(TermStarts.Of(terms));
        Assert.True(StartLikelihood.Suits(design) && !StartLikelihood.Suits(sloped));
        AssertSame([byTerm.Value, byTerm.Value], [byStart.Value, likelihood.ValueAt(design, theta)]);
        AssertSame(places.Select(a => byTerm.Gradient[a]), byStart.Gradient);
        AssertSame(places.SelectMany(a => places.Select(b => byTerm.Information[(a * 6) + b])), byStart.Information);
    }

    [Fact]
    public void Starts_OfAreasOrOfUnequalIntervals_AreNotGathered()
    {
        var pairs = RepairedHistories.Simulate(60, seed: 1);
        var areas = new HazardObservation { Interval = 2, Before = [1, 1, 0, 0], After = [1, 1, 1, 0] };

        Assert.NotNull(TermStarts.Of(TermsOf(pairs)));
        Assert.Null(TermStarts.Of(TermsOf(pairs with { Observations = [.. pairs.Observations, areas] })));
        Assert.Null(TermStarts.Of(TermsOf(pairs with { Observations = [.. pairs.Observations.Select((pair, i) => pair with { Interval = 1 + (i / 100.0) })] })));
    }

    private static StateDesign Free(double rate) => new(StateRole.Estimated, rate);

    private static TermSet TermsOf(HazardFitProblem problem) => new(HazardColumns.Rows(problem, default), default);

    private static void AssertSame(IEnumerable<double> expected, double[] actual) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= 1e-8 * (1 + Math.Abs(one)));
}
