using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Markov;
using static InfraMaint.Domain.Tests.HazardModels.Inspections;

namespace InfraMaint.Domain.Tests.HazardModels;

public class CovariateFaultTests
{
    private const string Code = "covariate-not-identified";
    private static readonly HazardFitProblem Sound = Simulate(600, seed: 7);

    [Fact]
    public void Constant_InAllTheData_IsRefusedByName()
    {
        var refusal = Assert.Throws<NoSolutionException>(Sound.Map(o => o.With("width", 0.1)).Fit);

        Assert.StartsWith("Covariate 'width' is constant (0.1 ", refusal.Message);
    }

    [Fact]
    public void Collinear_InAllTheData_IsRefusedWithItsPartners_UnlessTheyActOnDifferentStates()
    {
        var problem = Sound.Map(o => o.With("trucks", 5000 - (4e6 * o.Covariates!["traffic"])));

        Assert.StartsWith("Covariate 'trucks' is collinear with 'traffic':", Assert.Throws<NoSolutionException>(problem.Fit).Message);
        Assert.Empty((problem with { CovariatesByState = [["traffic"], ["trucks"], ["salt"]] }).Fit().Warnings);
    }

    [Theory]
    [InlineData(0, "'extra' is constant")]
    [InlineData(2, "'extra' is collinear with 'traffic'")]
    public void Redundant_InOneStateOnly_IsLeftOutOfThatState(double factor, string cause)
    {
        var problem = Sound.Map(o => o.With("extra", o.From == 1 ? 3 + (factor * o.Covariates!["traffic"]) : Math.Sin(1e3 * o.Interval)));

        var result = problem.Fit();

        Assert.StartsWith($"In state 1, {cause}", result.Warning(Code));
        Assert.Equal([(1, "extra")], result.Coefficients.Where(own => own.Estimate is null).Select(own => (own.State, own.Name)));
        Close((problem with { CovariatesByState = [["traffic", "salt"], problem.Covariates!, problem.Covariates!] }).Fit().Aic, result.Aic, 1e-12);
    }

    [Fact]
    public void Indicator_WhoseLevelNeverLeavesAState_IsLeftOutOfThatState()
    {
        var result = Sound.Map(o => o.Covariates!["salt"] == 1 && o.To == 4 ? o with { To = 3 } : o).Fit();

        Assert.StartsWith("In state 3, 'salt' separates the data: the state is left only where it is 0.", result.Warning(Code));
        Assert.Equal(["traffic"], result.Model.Hazards[2].Slopes.Keys);
        Assert.True(result.Converged);
    }

    [Theory]
    [InlineData(HazardLink.Log)]
    [InlineData(HazardLink.Identity)]
    public void Indicator_WhoseLevelAlwaysLeavesAState_IsLeftOutOfThatState(HazardLink link)
    {
        var result = (Sound with { Link = link }).Map(o => o.Covariates!["salt"] == 1 && o.To == 3 ? o with { To = 4 } : o).Fit();

        Assert.StartsWith("In state 3, 'salt' has no usable best value", result.Warning(Code));
        Assert.True(result.Converged);
    }

    [Fact]
    public void Category_WhoseReferenceLevelNeverLeaves_LosesOneIndicator()
    {
        static HazardObservation Of(int to, double steel, double timber) => Pair(1, to, 10).With("steel", steel).With("timber", timber);

        var result = Problem(2, Of(1, 0, 0), Of(1, 1, 0), Of(2, 1, 0), Of(1, 0, 1), Of(2, 0, 1)).Fit();

        Assert.Contains("has no usable best value", result.Warning(Code));
        Assert.Single(result.Model.Hazards[0].Slopes);
    }

    [Fact]
    public void Covariate_ThatSplitsLeaversFromStayers_IsLeftOut()
    {
        var result = Problem(2, [.. Enumerable.Range(0, 200).Select(age => Pair(1, age < 150 ? 1 : 2).With("age", age))]).Fit();

        Assert.StartsWith("In state 1, 'age' has no usable best value", result.Warning(Code));
        Close(-Math.Log(0.75) / 5, result.HazardRates[0], 1e-8);
    }

    [Fact]
    public void Covariate_WithOneFarOutlier_IsStillEstimated()
    {
        var usual = Sound.Fit();

        var result = (Sound with { Observations = [.. Sound.Observations, Pair(1, 1).With("traffic", -5000).With("salt", 0)] }).Fit();

        Close(usual.Coefficients[1].Estimate!.Value, result.Coefficients[1].Estimate, 1e-6);
        Close(usual.LogLikelihood, result.LogLikelihood, 1e-10);
    }

    [Fact]
    public void IdentityLink_WhoseBestLineWouldGoNegative_StopsAtZero()
    {
        static HazardObservation Of(int to, double weight, double load) => Pair(1, to, weight).With("load", load);
        var problem = Problem(2, Of(1, 50, 0), Of(1, 49, 1), Of(2, 1, 1), Of(1, 20, 2), Of(2, 30, 2)) with { Link = HazardLink.Identity };

        var result = problem.Fit();

        var (slope, best) = Enumerable.Range(1, 2000).Select(step => step * 1e-4)
            .Select(slope => (slope, Value: problem.Observations.Sum(o => LogLikelihood(o, [slope * o.Covariates!["load"]])))).MaxBy(tried => tried.Value);
        Assert.Equal(slope, result.Coefficients[1].Estimate!.Value, 1e-4);
        Assert.InRange(result.LogLikelihood, best - 1e-7, best + 1e-4);
        Assert.InRange(result.Model.RatesAt(problem.Observations[0].Covariates)[0], 0, 1e-9);
        Assert.Null(result.Coefficients[1].StandardError);
        Assert.Contains("state 1 falls to 0 at 'load' = 0,", result.Warning("rate-at-boundary"));
        Assert.True(result.Converged);
    }

    [Fact]
    public void Covariate_GivenButNotUsed_IsNamed()
    {
        Assert.StartsWith("The fit does not use 'traffic', 'salt'.", (Sound with { Covariates = null }).Fit().Warning("covariate-unused"));
        Assert.StartsWith("The fit does not use 'salt'.", (Sound with { CovariatesByState = [["traffic"], [], []] }).Fit().Warning("covariate-unused"));
    }
}
