using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.InspectionPolicy;
using InfraMaint.Domain.Markov;
using InfraMaint.Domain.RepairPolicy;
using InfraMaint.Domain.Tests.InspectionPolicy;
using static InfraMaint.Domain.Tests.HazardModels.Inspections;

namespace InfraMaint.Domain.Tests.Markov;

public sealed class DeteriorationWarningsTests
{
    private const string Code = "state-not-identified";

    public static TheoryData<HazardFitProblem, string> Gaps { get; } = new()
    {
        { Problem(3, Pair(2, 2, 30), Pair(2, 3, 10)), "no asset ever leaves state 1" },
        { Problem(3, Pair(1, 1, 30), Pair(1, 2, 10), Pair(2, 2, 5)), "no asset ever leaves state 2" },
        { Problem(3, Pair(1, 1, 30), Pair(1, 3, 10), Pair(2, 3, 5)), "enters state 2 leaves it at once" },
    };

    [Theory]
    [MemberData(nameof(Gaps))]
    public void FittedModel_WithAGap_WarnsWhereItIsUsed(HazardFitProblem data, string words)
    {
        var deterioration = new Deterioration { Model = data.Fit().Model };

        SolverResult[] results =
        [
            new RepairPolicySolver().Solve(new() { Deterioration = deterioration, Repairs = [], Horizon = 2, DiscountRate = 0 }),
            new InspectionPolicySolver().Solve(InspectionExamples.Unit(deterioration, [InspectionExamples.Repair(3, 1, 1)])),
        ];

        Assert.Single(deterioration.Model.Hazards, hazard => !hazard.Identified);
        Assert.All(results, result => Assert.Contains(words, Assert.Single(result.Warnings, warning => warning.Code == Code).Message));
    }

    [Fact]
    public void SeveralGaps_MakeOneWarningThatNamesEach()
    {
        var model = new HazardModel { Hazards = [new() { RateAtMeans = 0.1 }, new() { RateAtMeans = 0.3, Identified = false }, new() { RateAtMeans = 0 }] };

        var message = Assert.Single(new Deterioration { Model = model }.Warnings("d")).Message;

        Assert.Contains("state 2 is only one of many", message);
        Assert.Contains("leaves state 3", message);
        Assert.DoesNotContain("state 1", message);
    }

    [Fact]
    public void CovariateThatActsOnNoState_IsNotAskedFor()
    {
        var model = new HazardModel { CovariateMeans = new Dictionary<string, double> { ["salt"] = 1 }, Hazards = [new() { RateAtMeans = 0.1 }] };

        Assert.Empty(new Deterioration { Model = model }.Warnings("d"));
    }
}
