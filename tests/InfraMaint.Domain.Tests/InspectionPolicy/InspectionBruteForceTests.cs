using InfraMaint.Domain.InspectionPolicy;
using InfraMaint.Domain.Markov;
using MathNet.Numerics.LinearAlgebra;
using static InfraMaint.Domain.Tests.InspectionPolicy.InspectionExamples;

namespace InfraMaint.Domain.Tests.InspectionPolicy;

/// <summary>The search against dense matrix powers of every policy's chain.</summary>
public sealed class InspectionBruteForceTests
{
    private const double Tolerance = 1e-9;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RandomProblems_MatchBruteForce(bool finite)
    {
        var random = new Random(finite ? 3 : 4);
        for (var trial = 0; trial < 60; trial++)
        {
            var problem = RandomProblem(random) with { Horizon = finite ? 10 : null };
            var all = problem.Intervals.SelectMany(interval => Policies(problem).Select(policy => Evaluate(problem, interval, policy))).ToList();

            var result = problem.Solve();

            var allowed = all.Where(choice => choice.Risk <= problem.RiskLimit).ToList();
            AssertLeast(allowed, result.Optimum?.AnnualCost);
            foreach (var outcome in result.ByInterval)
            {
                AssertLeast(allowed.Where(choice => choice.Interval == outcome.Interval), outcome.AnnualCost);
                AssertLeast(all.Where(choice => choice.Interval == outcome.Interval), outcome.LeastCost);
                Assert.Equal(all.Where(choice => choice.Interval == outcome.Interval).Min(choice => choice.Risk), outcome.LeastRisk, Tolerance);
            }

            foreach (var stated in result.Frontier.Append(result.Optimum).OfType<InspectionChoice>())
            {
                var actual = all.Single(choice => choice.Interval == stated.Interval && choice.Policy.SequenceEqual(stated.Policy));
                Assert.Equal(actual.AnnualCost, stated.AnnualCost, Tolerance);
                Assert.Equal(actual.Risk, stated.Risk, Tolerance);
            }

            Assert.All(all, choice => Assert.Contains(result.Frontier, point => point.AnnualCost <= choice.AnnualCost + Tolerance && point.Risk <= choice.Risk + Tolerance));
            Assert.All(result.Frontier.Zip(result.Frontier.Skip(1)), pair => Assert.True(pair.First.Risk < pair.Second.Risk && pair.First.AnnualCost > pair.Second.AnnualCost));
        }
    }

    private static void AssertLeast(IEnumerable<InspectionChoice> choices, double? cost) =>
        Assert.Equal(choices.Min(choice => (double?)choice.AnnualCost) ?? -1, cost ?? -1, Tolerance);

    // Many rates and probabilities are 0, so many chains are reducible or periodic.
    private static InspectionPolicyProblem RandomProblem(Random random)
    {
        var states = random.Next(2, 6);
        return new()
        {
            Components = [.. Enumerable.Range(0, random.Next(1, 3)).Select(k => new InspectionComponent
            {
                Name = $"part {k}",
                Area = 1 + random.NextDouble(),
                InitialShares = Shares(),
                Deterioration = random.Next(2) == 0
                    ? new() { TransitionMatrix = [.. Enumerable.Range(0, states).Select(_ => Shares())] }
                    : new() { HazardRates = [.. Enumerable.Range(1, states - 1).Select(_ => random.Next(5) == 0 ? 0 : 0.1 + random.NextDouble())] },
            })],
            Repairs = [.. EveryRepair(states, (from, to) => (from - to) * random.NextDouble()).Where(repair => repair.From == states || random.Next(3) > 0)],
            InspectionCost = random.NextDouble(),
            FacilityCount = 3,
            Intervals = [1, 0.5, 3],
            RenewalCost = 2,
            RiskLimit = 0.4 * random.NextDouble(),
        };

        double[] Shares()
        {
            var weights = Enumerable.Range(0, states).Select(_ => random.Next(3) == 0 ? 0.2 + random.NextDouble() : 0).ToArray();
            weights[random.Next(states)] += 1;
            return [.. weights.Select(weight => weight / weights.Sum())];
        }
    }

    private static IEnumerable<Repair?[]> Policies(InspectionPolicyProblem problem)
    {
        var states = problem.Components[0].InitialShares!.Count;
        IEnumerable<Repair?[]> policies = [[]];
        foreach (var state in Enumerable.Range(1, states))
        {
            Repair?[] repairs = [.. problem.Repairs.Where(repair => repair.From == state)];
            policies = policies.SelectMany(_ => state < states ? repairs.Append(null) : repairs, Repair?[] (policy, repair) => [.. policy, repair]);
        }

        return policies;
    }

    private static InspectionChoice Evaluate(InspectionPolicyProblem problem, double interval, Repair?[] policy)
    {
        var m = policy.Length;
        var repairs = Matrix<double>.Build.Dense(m, m, (i, j) => (policy[i]?.To - 1 ?? i) == j ? 1 : 0);
        var costs = Vector<double>.Build.Dense(m, i => policy[i]?.Cost ?? 0);
        var inspections = (int)((problem.Horizon ?? interval) / interval);
        double repairCost = 0, risk = 0;
        foreach (var component in problem.Components)
        {
            var wear = Matrix<double>.Build.DenseOfRowMajor(m, m, component.Deterioration.Over(interval));
            var found = Vector<double>.Build.DenseOfEnumerable(component.InitialShares!) * wear;

            // The powers of a chain that stays put half the time tend to the time average of the chain itself.
            var limit = ((repairs * wear) + Matrix<double>.Build.DenseIdentity(m)) / 2;
            for (var squaring = 0; squaring < 32; squaring++)
            {
                limit = (limit * limit).NormalizeRows(1);
            }

            risk = Math.Max(risk, (found * limit)[m - 1]);
            repairCost += component.Area * (problem.Horizon is null
                ? found * limit * costs
                : Enumerable.Range(0, inspections).Sum(r => found * (repairs * wear).Power(r) * costs));
        }

        var (n, renewal) = (problem.FacilityCount, problem.Horizon is null ? 0 : problem.RenewalCost);
        var cost = ((n * (repairCost + renewal)) + (problem.InspectionCost * inspections)) / (interval * inspections * n);
        return new() { Interval = interval, Policy = [.. policy.Select(repair => repair?.Name)], AnnualCost = cost, Risk = risk };
    }
}
