using InfraMaint.Domain.Markov;
using InfraMaint.Domain.Plans;
using MathNet.Numerics.Statistics;

namespace InfraMaint.Domain.Tests.Plans;

/// <summary>Plays out the work list and rules that a result states, with random decay, and compares what happens with what it promised.</summary>
public sealed class PlanSimulationTests
{
    private const int Runs = 4000;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Plan_PlayedOut_CostsAndSpendsAsStated(int seed)
    {
        var network = seed < 2 ? Networks.Bridges(24, 10, budget: 0.5, ownRates: seed == 0) : Networks.Varied(24, 10, seed);
        var problem = network with { IncludeRules = true };
        var plan = new PlanSolver().Solve(problem);
        var (costs, spending, worstShares) = (new double[Runs], Table(10), Table(10));
        var random = new Random(seed);
        var size = problem.Assets.Sum(asset => asset.Size);

        foreach (var (asset, outlook) in problem.Assets.Zip(plan.Assets))
        {
            var (matrix, m) = (asset.Deterioration.Over(1), problem.States.Count);
            var actions = Enumerable.Range(1, 10).Select(year => Enumerable.Range(1, m).Select(state => Actions(problem, plan, asset, outlook, year, state)).ToArray()).ToArray();
            double[] repaired = new double[10], repairedBy = new double[11];
            for (var run = 0; run < Runs; run++)
            {
                var (state, touched) = (asset.State, false);
                for (var t = 0; t < 10; t++)
                {
                    worstShares[t][run] += state == m ? asset.Size / size : 0;
                    var (repair, _) = Draw(actions[t][state - 1], random);
                    (state, touched) = (repair?.Leaves(state) ?? state, touched || repair is not null);
                    repaired[t] += repair is null ? 0 : 1.0 / Runs;
                    repairedBy[t + 1] += touched ? 1.0 / Runs : 0;
                    spending[t][run] += asset.Size * (repair?.Cost ?? 0);
                    costs[run] += asset.Size * ((repair?.Cost ?? 0) + (asset.Importance * problem.States[state - 1].ExpectedLoss)) / Math.Pow(1 + problem.DiscountRate, t + 1);
                    state = Decay(matrix.AsSpan((state - 1) * m, m), random);
                }

                costs[run] -= asset.Size * problem.States[state - 1].Salvage / Math.Pow(1 + problem.DiscountRate, 10);
            }

            Assert.All(repaired.Zip(outlook.RepairProbabilityByYear), pair => Assert.Equal(pair.First, pair.Second, 0.036));
            Assert.True(repairedBy[(outlook.NextRepairYear ?? 11) - 1] < 0.536);
            Assert.True(outlook.NextRepairYear is not { } likely || repairedBy[likely] > 0.464);
        }

        AssertMean(plan.Objective, costs, 1e-9 * Math.Abs(plan.Objective));
        Assert.All(plan.Years, year =>
        {
            // The allowances cover events too rare to have been drawn.
            AssertMean(year.ExpectedSpending, spending[year.Year - 1], year.Year == 1 ? 1e-6 : 1e-3 * year.Budget);
            AssertMean(year.Shares[^1], worstShares[year.Year - 1], 1e-4);
            Assert.Equal(year.ExpectedSpending, year.SpendingByRepair.Values.Sum(), 1e-6);
            Assert.Equal(24, year.Counts.Sum(), 1e-9);
        });
    }

    private static double[][] Table(int years) => [.. Enumerable.Range(0, years).Select(_ => new double[Runs])];

    private static void AssertMean(double stated, double[] draws, double allowance) =>
        Assert.Equal(draws.Mean(), stated, allowance + (4.5 * draws.StandardDeviation() / Math.Sqrt(Runs)));

    private static (Repair? Repair, double Probability)[] Actions(PlanProblem problem, PlanResult plan, PlanAsset asset, PlanAssetOutlook outlook, int year, int state)
    {
        Repair Named(string name) => problem.Repairs.Single(repair => repair.Name == name);
        if (year == 1)
        {
            return [.. plan.WorkList.Where(work => work.Asset == asset.Id).Select(work => (Named(work.Repair), 1.0))];
        }

        return problem.CommittedRepair(asset, year) is { } committed
            ? [(committed, 1)]
            : [.. outlook.Rules!.Where(rule => rule.State == state && rule.FromYear <= year && year <= rule.ToYear).Select(rule => (Named(rule.Repair), rule.Probability))];
    }

    private static (Repair? Repair, double Probability) Draw((Repair? Repair, double Probability)[] actions, Random random)
    {
        var rest = random.NextDouble();
        return Array.Find(actions, action => (rest -= action.Probability) < 0);
    }

    private static int Decay(ReadOnlySpan<double> row, Random random)
    {
        var (state, rest) = (1, random.NextDouble());
        while (state < row.Length && (rest -= row[state - 1]) >= 0)
        {
            state++;
        }

        return state;
    }
}
