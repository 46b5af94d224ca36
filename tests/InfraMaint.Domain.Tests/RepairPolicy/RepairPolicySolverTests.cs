using InfraMaint.Domain.RepairPolicy;

namespace InfraMaint.Domain.Tests.RepairPolicy;

public class RepairPolicySolverTests
{
    private static readonly RepairPolicySolver Solver = new();

    // Kimoto and Ueda's bridge bearing.
    private static readonly RepairPolicyProblem Bearing = new()
    {
        Deterioration = new() { TransitionMatrix = [[0.9549, 0.0451, 0, 0], [0, 0.9768, 0.0232, 0], [0, 0, 0.9866, 0.0134], [0, 0, 0, 1]] },
        Repairs =
        [
            new() { Name = "seal", From = 2, To = 1, Cost = 30, ClosureDays = 0.05 },
            new() { Name = "roller", From = 3, To = 1, Cost = 90, ClosureDays = 0.05 },
            new() { Name = "replace", From = 4, To = 1, Cost = 150, ClosureDays = 0.05 },
        ],
        Horizon = 100,
        DiscountRate = 0.04,
        AnnualBenefit = 66774,
        OperatingCost = 140,
    };

    [Fact]
    public void Bearing_RepairsLateWithoutSeismicLoss_AndEarlyWithIt()
    {
        var without = Solver.Solve(Bearing);
        var with = Solver.Solve(Bearing with { States = [new(), new() { ExpectedLoss = 2 }, new() { ExpectedLoss = 8 }, new() { ExpectedLoss = 25 }] });

        Assert.Equal((4, 4), (without.BestByBenefitCost, without.BestByEuac));
        Assert.Equal((2, 2), (with.BestByBenefitCost, with.BestByEuac));
        Assert.Equal(1632825.1144, with.Optimal.NetPresentValue, 1e-3);
    }

    [Fact]
    public void Optimum_OnRandomSmallProblems_EqualsTheBestOfEveryPolicy()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 30; trial++)
        {
            var problem = RandomProblem(random);
            var actions = Enumerable.Range(1, 3).Select(state => problem.Repairs.Where(r => r.From == state).Append(null).ToArray()).ToArray();
            var rules = (from a in actions[0] from b in actions[1] from c in actions[2] select new[] { a, b, c }).ToList();
            var best = (from x in rules from y in rules from z in rules select Walk(problem, [x, y, z], 0, problem.InitialState - 1)).Max() - problem.InitialCost;

            var result = Solver.Solve(problem);

            var returned = result.Optimal.Policy.Select(year => year.Select(name => problem.Repairs.SingleOrDefault(r => r.Name == name)).ToArray()).ToArray();
            Assert.Equal(best, result.Optimal.NetPresentValue, 1e-9);
            Assert.Equal(best, Walk(problem, returned, 0, problem.InitialState - 1) - problem.InitialCost, 1e-9);
            Assert.All(result.Rules, rule => Assert.True(rule.NetPresentValue <= best + 1e-9));
        }
    }

    [Fact]
    public void Euac_AtZeroDiscountWithNoRepairs_IsThePlainAverage()
    {
        var rule = Solver.Solve(Bearing with { Repairs = [], DiscountRate = 0, InitialCost = 1000 }).Rules[0];

        Assert.Equal(140 + (1000.0 / 100), rule.Euac, 1e-10);
    }

    [Fact]
    public void FreeRepair_ThatGainsNothing_LosesTheTieToDoingNothing()
    {
        var result = Solver.Solve(Bearing with
        {
            Repairs = [new() { Name = "free", From = 3, To = 1, Cost = 0 }],
            States = [.. Enumerable.Repeat(new ServiceState { ServiceLevel = 0.7, Salvage = 0.1, ExpectedLoss = 0.3 }, 4)],
        });

        Assert.All(result.Optimal.Policy.SelectMany(year => year), Assert.Null);
    }

    [Fact]
    public void BenefitCostRatio_WithNoCost_IsNull() =>
        Assert.Null(Solver.Solve(Bearing with { Repairs = [], OperatingCost = 0 }).Rules[0].BenefitCostRatio);

    [Fact]
    public void RepeatedRepair_IsRefusedInTheLibraryToo()
    {
        var error = Assert.Throws<InvalidProblemException>(() => Solver.Solve(Bearing with { Repairs = [.. Bearing.Repairs, Bearing.Repairs[0] with { Cost = 1 }] }));

        Assert.Equal("repairs[3].name", Assert.Single(error.Faults).Path);
    }

    [Fact]
    public void BadMatrixRow_HidesNoOtherFault()
    {
        var problem = Bearing with { Deterioration = new() { TransitionMatrix = [[0.9, 0.1, 0], [0, 0.8, 0.1], [0, 0, 1]] }, States = [new()], InitialState = 4 };

        Assert.Equal(["deterioration.transitionMatrix[1]", "repairs[2].from", "states", "initialState"], Solver.Validate(problem).Select(fault => fault.Path));
    }

    [Fact]
    public void UnknownCovariates_AreAllNamed()
    {
        var covariates = new Dictionary<string, double> { ["salt"] = 1, ["Traffic"] = 2 };
        var ofModel = Bearing with { Repairs = [], Deterioration = new() { Model = new() { Hazards = [new() { RateAtMeans = 0.1 }] }, Covariates = covariates } };
        var ofRates = ofModel with { Deterioration = new() { HazardRates = [-1], Covariates = covariates } };

        Assert.Equal(["deterioration.covariates.salt", "deterioration.covariates.Traffic"], Solver.Validate(ofModel).Select(fault => fault.Path));
        Assert.Equal(["deterioration.covariates", "deterioration.hazardRates[0]"], Solver.Validate(ofRates).Select(fault => fault.Path));
    }

    private static RepairPolicyProblem RandomProblem(Random random)
    {
        var (a, b, c) = (0.5 * random.NextDouble(), 0.2 * random.NextDouble(), random.NextDouble());
        return new()
        {
            Deterioration = new() { TransitionMatrix = [[1 - a - b, a, b], [0, 1 - c, c], [0, 0, 1]] },
            Repairs = [.. new[] { (1, 1), (2, 1), (3, 2), (3, 1) }.Select((move, i) =>
                new ClosingRepair { Name = $"r{i}", From = move.Item1, To = move.Item2, Cost = 20 * random.NextDouble(), ClosureDays = random.Next(20) })],
            States = [.. Enumerable.Range(0, 3).Select(i =>
                new ServiceState { ServiceLevel = 1 - (0.2 * i * random.NextDouble()), ExpectedLoss = 5 * i * random.NextDouble(), Salvage = 20 - (20 * i * random.NextDouble()) })],
            Horizon = 3,
            DiscountRate = 0.3 * random.Next(2),
            InitialState = random.Next(1, 4),
            AnnualBenefit = 50,
            OperatingCost = 3,
            InitialCost = 7,
            AnnualLoad = 0.6,
            TrafficGrowthRate = 0.2 * random.NextDouble(),
            CostGrowthRate = 0.3 * random.NextDouble(),
            RepairTiming = (RepairTiming)random.Next(2),
        };
    }

    // The value of a policy as a sum over every path of states. The load stays under 1, so a year's matrix is (1 − f)I + fP.
    private static double Walk(RepairPolicyProblem p, ClosingRepair?[][] policy, int t, int state)
    {
        if (t == p.Horizon)
        {
            return p.States![state].Salvage / Math.Pow(1 + p.DiscountRate, t);
        }

        var (repair, growth) = (policy[t][state], Math.Pow(1 + p.TrafficGrowthRate, t));
        var served = repair is not null && p.RepairTiming == RepairTiming.StartOfYear ? repair.To - 1 : state;
        var cash = (p.AnnualBenefit * growth * (p.States![served].ServiceLevel - ((repair?.ClosureDays ?? 0) / 365)))
            - p.OperatingCost - p.States[served].ExpectedLoss - ((repair?.Cost ?? 0) * Math.Pow(1 + p.CostGrowthRate, t));
        var load = p.AnnualLoad * growth;
        var later = repair is not null && p.RepairTiming == RepairTiming.EndOfYear
            ? Walk(p, policy, t + 1, repair.To - 1)
            : Enumerable.Range(served, 3 - served).Sum(next =>
                ((load * p.Deterioration.TransitionMatrix![served][next]) + (next == served ? 1 - load : 0)) * Walk(p, policy, t + 1, next));
        return (cash / Math.Pow(1 + p.DiscountRate, t + 1)) + later;
    }
}
