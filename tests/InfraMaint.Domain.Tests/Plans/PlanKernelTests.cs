using InfraMaint.Domain.Markov;
using InfraMaint.Domain.Plans;

namespace InfraMaint.Domain.Tests.Plans;

/// <summary>The tuned parts, each against a plain version or its own definition.</summary>
public sealed class PlanKernelTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Bound_MatchesAPlainDynamicProgramme(int seed)
    {
        var (problem, dual, tariff) = Priced(seed);
        var m = problem.States.Count;
        var expected = -problem.Budgets.Zip(tariff.Prices, (budget, price) => budget * price).Sum();
        foreach (var asset in problem.Assets)
        {
            var matrix = asset.Deterioration.Over(1);
            var value = problem.States.Select(state => -state.Salvage * Math.Pow(1 + problem.DiscountRate, -problem.Budgets.Count)).ToArray();
            for (var year = problem.Budgets.Count; year >= 1; year--)
            {
                var discount = Math.Pow(1 + problem.DiscountRate, -year);
                var served = problem.States.Select((state, s) => (discount * asset.Importance * state.ExpectedLoss) + value.Select((v, j) => matrix[(s * m) + j] * v).Sum()).ToArray();
                double Cost(Repair repair, int state) => ((discount + tariff.Prices[year - 1]) * repair.Cost) + served[repair.Leaves(state) - 1];
                value = [.. Enumerable.Range(1, m).Select(state => problem.CommittedRepair(asset, year) is { } committed
                    ? Cost(committed, state)
                    : problem.Repairs.Where(repair => repair.From == state && asset.Size * repair.Cost <= tariff.Limits[year - 1]).Select(repair => Cost(repair, state)).Append(served[state - 1]).Min())];
            }

            expected += asset.Size * value[asset.State - 1];
        }

        Assert.Equal(expected, dual.Bound(tariff.Prices), 1e-10 * Math.Abs(expected));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void SpendingAndHessian_AreTheDerivativesOfTheDual(int seed)
    {
        const double Step = 1e-6;
        var (_, dual, tariff) = Priced(seed);
        var (here, hessian) = (dual.Respond(tariff), dual.Hessian(tariff, double.PositiveInfinity));
        var years = tariff.Prices.Length;
        var scale = Enumerable.Range(0, years).Max(t => hessian[Curvature.Index(t, t)]);

        Assert.True(scale > 0);
        for (var t = 0; t < years; t++)
        {
            Response Moved(double by) => dual.Respond(tariff with { Prices = [.. tariff.Prices.Select((price, u) => u == t ? price + by : price)] });
            var (up, down) = (Moved(Step), Moved(-Step));
            Assert.Equal((up.Value - down.Value) / (2 * Step), here.Spending[t] - dual.Cohorts.Left[t], 1e-8 * Math.Abs(here.Value));
            for (var u = 0; u < years; u++)
            {
                Assert.Equal((down.Spending[u] - up.Spending[u]) / (2 * Step), hessian[Curvature.Index(Math.Min(u, t), Math.Max(u, t))], 1e-5 * scale);
            }
        }
    }

    [Fact]
    public void Knapsack_MatchesBruteForce()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 300; trial++)
        {
            // Half of the trials have gains in proportion to costs, where every list ties in the divisible problem.
            Offer Draw(int decision, double cost) => new(decision, cost, trial % 2 == 0 ? cost : (random.NextDouble() * 12) - 2);
            Offer[][] groups = [.. Enumerable.Range(0, 7).Select(_ =>
                Enumerable.Range(0, random.Next(3)).Select(_ => random.NextDouble() * 10).Order().Select((cost, o) => Draw(o, cost)).Prepend(new Offer(Decision.Nothing, 0, 0)).ToArray())];
            var capacity = random.NextDouble() * 25;
            double Best(int group, double room) =>
                group == groups.Length ? 0 : groups[group].Where(offer => offer.Cost <= room).Max(offer => offer.Gain + Best(group + 1, room - offer.Cost));

            Knapsack exact = new(groups, capacity, tolerance: 0), rough = new(groups, capacity, tolerance: 1);

            Assert.Equal(Best(0, capacity), exact.Gain(exact.Choices), 1e-9);
            Assert.Equal(Best(0, capacity), exact.MostGain, 1e-9);
            Assert.InRange(rough.MostGain, exact.MostGain - 1e-9, rough.Gain(rough.Choices) + 1 + 1e-9);
            Assert.InRange(exact.Choices.Select((choice, g) => groups[g][choice].Cost).Sum(), 0, capacity + 1e-12);
        }
    }

    private static (PlanProblem Problem, Dual Dual, Tariff Tariff) Priced(int seed)
    {
        var problem = Networks.Varied(assets: 150, years: 9, seed);
        var network = new Network(problem, CancellationToken.None);
        var cohorts = new Cohorts(network, network.Committed);
        var random = new Random(seed);
        double[] prices = [.. network.Discount.Select(_ => random.NextDouble())];
        var tariff = new Tariff(prices, [.. prices.Select(price => 3 + price)], cohorts.Limits);
        return (problem, new Dual(cohorts, new Workshop(network, null, -1, CancellationToken.None)), tariff);
    }
}
