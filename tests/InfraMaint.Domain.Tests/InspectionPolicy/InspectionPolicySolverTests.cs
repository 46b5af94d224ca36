using InfraMaint.Domain.InspectionPolicy;
using InfraMaint.Domain.Markov;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static InfraMaint.Domain.Tests.InspectionPolicy.InspectionExamples;

namespace InfraMaint.Domain.Tests.InspectionPolicy;

public sealed class InspectionPolicySolverTests
{
    public static TheoryData<InspectionPolicyProblem, string> Doubts { get; } = new()
    {
        { Tank, "optimum-at-longest-interval" },
        { Tank with { RiskLimit = 0.02 }, "optimum-at-shortest-interval" },
        { Tank with { RenewalCost = 1 }, "renewal-cost-unused" },
        { Unit(new() { HazardRates = [0, 1] }, [Repair(3, 1, 1)]), "worst-state-not-reached" },
        { Unit(new() { HazardRates = [1] }, [Repair(2, 1, 1)], [0.5, 0.499]), "probabilities-rescaled" },
    };

    public static TheoryData<InspectionPolicyProblem, string> Faults { get; } = new()
    {
        { Tank with { Repairs = [Repair(2, 1, 1), Repair(4, 4, 1)] }, "repairs" },
        { Tank with { Intervals = [1, 2, 0] }, "intervals[2]" },
        { Tank with { Horizon = 0.5 }, "intervals" },
        { Tank with { Horizon = 10_001 }, "intervals[0]" },
        { Tank with { RiskLimit = 5 }, "riskLimit" },
        { Tank with { Components = [Tank.Components[0], Tank.Components[0]] }, "components[1].name" },
        { Tank with { Components = [Tank.Components[1], Tank.Components[0] with { Deterioration = new() { HazardRates = [1] } }] }, "components[1].deterioration" },
        { Unit(new() { HazardRates = [1] }, [Repair(2, 1, 1)], [0.5, 0.4]), "components[0].initialShares" },
        { Unit(new() { HazardRates = [.. Enumerable.Repeat(0.1, 19)] }, EveryRepair(20, (_, _) => 1)), "repairs" },
    };

    [Theory]
    [MemberData(nameof(Doubts))]
    public void Doubt_IsWarnedOf(InspectionPolicyProblem problem, string code) => Assert.Contains(problem.Solve().Warnings, warning => warning.Code == code);

    [Theory]
    [MemberData(nameof(Faults))]
    public void Fault_IsNamed(InspectionPolicyProblem problem, string path) =>
        Assert.Equal(path, Assert.Single(new InspectionPolicySolver().Validate(problem)).Path);

    [Fact]
    public void BadRate_HidesNoOtherFault() => Assert.Equal(
        ["components[0].deterioration.hazardRates[0]", "components[0].initialShares", "repairs[0].from", "repairs"],
        new InspectionPolicySolver().Validate(Unit(new() { HazardRates = [-1] }, [Repair(3, 1, 1)], [1, 0, 0])).Select(fault => fault.Path));

    [Fact]
    public void Intervals_RepeatedOrPastTheHorizon_AreLeftOut()
    {
        var plain = Tank with { Horizon = 10, Intervals = [4, 10, 2] };

        var result = (plain with { Intervals = [4, 12, 10, 4, 11, 2] }).Solve();

        Assert.Equal(plain.Solve().ByInterval.Select(row => (row.Interval, row.AnnualCost)), result.ByInterval.Select(row => (row.Interval, row.AnnualCost)));
        Assert.StartsWith("Intervals of 11 years or more", Assert.Single(result.Warnings, warning => warning.Code == "interval-past-horizon").Message);
    }

    [Fact]
    public void UnreachableLimit_GivesTheLeastRisk()
    {
        var result = (Tank with { RiskLimit = 1e-4 }).Solve();

        Assert.Null(result.Optimum);
        Assert.All(result.ByInterval, outcome => Assert.Null(outcome.AnnualCost));
        Assert.Contains("0.003558214874", Assert.Single(result.Warnings).Message);
    }

    [Fact]
    public void PeriodicChain_GivesTheTimeAverage()
    {
        var optimum = Unit(new() { TransitionMatrix = [[0, 1, 0], [0, 0, 1], [0, 0, 1]] }, [Repair(3, 1, 10)]).Solve().Optimum!;

        Assert.Equal((5, 0.5), (optimum.AnnualCost, optimum.Risk));
    }

    // State 1 is never left. The other quarter of the area fails half the time, and is patched back to state 2 for ever.
    [Fact]
    public void ReducibleChain_IsWeightedByTodaysShares()
    {
        var optimum = Unit(new() { HazardRates = [0, Math.Log(2)] }, [Repair(3, 2, 8)], [0.75, 0.25, 0]).Solve().Optimum!;

        Assert.Equal(1, optimum.AnnualCost, 1e-14);
        Assert.Equal(0.125, optimum.Risk, 1e-14);
    }

    // With every state repaired at once, the risk is that of three jumps in one year: rate³/6.
    [Fact]
    public void TinyRisk_KeepsItsDigits()
    {
        var result = Unit(new() { HazardRates = [1e-20, 1e-20, 1e-20] }, EveryRepair(4, (_, _) => 1)).Solve();

        Assert.Equal(1, result.Frontier[0].Risk / (1e-60 / 6), 1e-12);
    }

    [Fact]
    public void Horizon_CountsAnInspectionThatRoundingWouldLose()
    {
        var problem = Unit(new() { HazardRates = [0] }, [Repair(2, 1, 1)]) with { Intervals = [0.1], Horizon = 0.3, RenewalCost = 3 };

        Assert.Equal(10, problem.Solve().Optimum!.AnnualCost, 1e-12);
    }

    [Fact]
    public void Ties_GoToDoingNothingAndTheCheaperOfLikeRepairs()
    {
        var problem = Unit(new() { TransitionMatrix = [[0.5, 0, 0.5], [0, 1, 0], [0, 0, 1]] }, [Repair(2, 1, 0), Repair(3, 1, 2), Repair(3, 1, 1) with { Name = "cheap" }]);

        Assert.Equal(new[] { null, null, "cheap" }, problem.Solve().Optimum!.Policy);
    }

    [Fact]
    public void LongFrontier_IsThinnedButKeepsItsEndsAndTheOptimum()
    {
        // Each of 14 states is found half as often as the last and fails unless repaired, so all 16,384 policies are efficient.
        double[] fromNew = [0, .. Enumerable.Range(0, 14).Select(i => Math.Pow(2, 13 - i) / 16_383), 0];
        double[] fails = [.. new double[15], 1];
        var wear = new Deterioration { TransitionMatrix = [fromNew, .. Enumerable.Repeat(fails, 15)] };
        Repair[] repairs = [.. Enumerable.Range(2, 15).Select(from => Repair(from, 1, from < 16 ? 1 : 0))];

        var result = (Unit(wear, repairs) with { RiskLimit = 0.1234 }).Solve();

        Assert.Contains(result.Warnings, warning => warning.Code == "frontier-thinned");
        Assert.InRange(result.Frontier.Count, 8_192, 8_194);
        Assert.Equal(result.ByInterval.Min(outcome => outcome.LeastRisk), result.Frontier[0].Risk, 1e-20);
        Assert.Equal(result.ByInterval.Min(outcome => outcome.LeastCost), result.Frontier[^1].AnnualCost, 1e-10);
        Assert.Contains(result.Frontier, point => point.AnnualCost == result.Optimum!.AnnualCost);
    }

    // Units of area are followed in continuous time, with no transition matrix.
    [Theory]
    [InlineData(50.0, 20_000)]
    [InlineData(null, 40)]
    public void Optimum_MatchesSimulation(double? horizon, int facilities)
    {
        var problem = Tank with { RiskLimit = 0.1, Horizon = horizon, RenewalCost = horizon is null ? 0 : 3000 };
        var optimum = problem.Solve().Optimum!;
        var inspections = (int)((horizon ?? 50_000) / optimum.Interval);
        var random = new Random(5);

        var runs = Enumerable.Range(0, facilities).Select(_ => problem.Components.Select(component => Follow(component, optimum, inspections, random)).ToList()).ToList();

        var (cost, deviation) = runs.Select(parts => (parts.Sum(part => part.Cost) + problem.RenewalCost + (600 * inspections)) / (inspections * optimum.Interval)).MeanStandardDeviation();
        Assert.Equal(optimum.AnnualCost, cost, 4 * deviation / Math.Sqrt(facilities));
        if (horizon is null)
        {
            Assert.Equal(optimum.Risk, runs.Average(parts => parts[1].WorstShare), 0.0015);
        }
    }

    private static (double Cost, double WorstShare) Follow(InspectionComponent component, InspectionChoice choice, int inspections, Random random)
    {
        var rates = component.Deterioration.HazardRates!;
        var state = component.InitialShares is { } shares ? Categorical.Sample(random, [.. shares]) : 0;
        double cost = 0, worst = 0;
        for (var i = 0; i < inspections; i++)
        {
            var left = choice.Interval;
            while (state < rates.Count && (left -= Exponential.Sample(random, rates[state])) > 0)
            {
                state++;
            }

            worst += state == rates.Count ? 1 : 0;
            if (choice.Policy[state] is { } name)
            {
                var repair = Tank.Repairs.First(offer => offer.Name == name);
                (cost, state) = (cost + (component.Area * repair.Cost), repair.To - 1);
            }
        }

        return (cost, worst / inspections);
    }
}
