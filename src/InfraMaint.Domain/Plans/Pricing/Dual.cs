using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>What the network does under a tariff.</summary>
/// <param name="Tariff">The tariff.</param>
/// <param name="Value">The smoothed dual function.</param>
/// <param name="Lagrangian">The objective of the assets' own policies, plus the prices times their overspending.</param>
/// <param name="Spending">Their spending by year, beside what is already paid.</param>
internal sealed record Response(Tariff Tariff, double Value, double Lagrangian, double[] Spending);

/// <summary>
/// The problem with its budgets priced instead of imposed. For any prices of 0 or more, the assets' least costs under
/// those prices, less the budgets' worth at them, is a lower bound on the cost of every plan.
/// </summary>
internal sealed class Dual(Cohorts cohorts, Workshop workshop, Block[]? sample = null)
{
    private readonly Block[] _blocks = sample ?? cohorts.Blocks;
    private readonly int _years = cohorts.Network.Years;
    private readonly double _paid = cohorts.Paid.Select((paid, year) => paid.Sum() * cohorts.Network.Discount[year]).Sum();

    public Cohorts Cohorts => cohorts;

    public Workshop Workshop => workshop;

    public Tariff Firm(double[] prices) => Tariff.Firm(prices, cohorts.Limits);

    public double Bound(double[] prices)
    {
        var tariff = Firm(prices);
        return Constant(prices) + workshop.Sum(_blocks.Length, 1, 0.5, (index, sweep, totals) => totals[0] += sweep.Backward(_blocks[index], tariff))[0];
    }

    public Response Respond(Tariff tariff)
    {
        var sums = workshop.Sum(_blocks.Length, _years + 2, 1, (index, sweep, totals) =>
        {
            totals[^1] += sweep.Backward(_blocks[index], tariff);
            totals[^2] += sweep.Forward(_blocks[index], totals);
        });
        var (spending, constant) = (sums[.._years], Constant(tariff.Prices));
        var charged = spending.Select((spent, t) => spent * (cohorts.Network.Discount[t] + tariff.Prices[t])).Sum();
        return new Response(tariff, constant + sums[^1], constant + sums[^2] + charged, spending);
    }

    /// <summary>Much the same problem in about so many blocks. Its prices are a good start for this one's, but it bounds nothing.</summary>
    public Dual Miniature(double sampleSize) => new(cohorts, workshop, [.. Sample(sampleSize).Select(drawn => drawn.Block.Times(drawn.Weight))]);

    /// <summary>The <see cref="Curvature"/>, from about so many blocks. It only steers the search, so a sample costs no accuracy.</summary>
    public double[] Hessian(Tariff tariff, double sampleSize)
    {
        var sample = Sample(sampleSize);
        var cells = Curvature.Index(0, _years);
        return workshop.Sum(sample.Count, cells + _years, 3 + (_years / 15.0), (index, sweep, totals) =>
        {
            var (block, weight) = sample[index];
            sweep.Backward(block, tariff);
            sweep.Forward(block, totals[cells..]);
            sweep.Curvature.Add(block, sweep, tariff, weight, totals);
        });
    }

    /// <summary>For each cohort, by position, the cost from the first year on of serving that year in each state, per unit of size.</summary>
    public double[] FirstYearCosts(double[] prices)
    {
        var (tariff, m) = (Firm(prices), cohorts.Network.States);
        var costs = new double[_blocks.Length * Block.Width * m];
        workshop.Sum(_blocks.Length, 0, 0.5, (index, sweep, _) =>
        {
            sweep.Backward(_blocks[index], tariff);
            var served = sweep.Served(0);
            for (var at = 0; at < Block.Width * m; at++)
            {
                costs[(index * Block.Width * m) + at] = served[at % m][at / m];
            }
        });
        return costs;
    }

    /// <summary>
    /// What one more unit of money is worth in each year. No price can exceed the best return that any repair offers
    /// that year, and in a year with no money that return is the price.
    /// </summary>
    public double[] ShadowPrices(Relaxation relaxation)
    {
        var (prices, network) = (relaxation.Prices, cohorts.Network);
        var (firm, best) = (Firm(prices), new double[_years]);
        workshop.Sum(_blocks.Length, _years, 2, (index, sweep, totals) =>
        {
            // The states come from the policies that meet the budgets: firm ones would do all or none of the work at the margin.
            sweep.Backward(_blocks[index], relaxation.Tariff);
            sweep.Forward(_blocks[index], totals);
            sweep.Backward(_blocks[index], firm);
            for (var t = 0; t < _years; t++)
            {
                var returns = BestReturns(_blocks[index].Stages[t], sweep.Served(t), sweep.Found(t)) - Vector512.Create(network.Discount[t]);
                if (Vector512.GreaterThanAny(returns, Vector512.Create(Volatile.Read(ref best[t]))))
                {
                    lock (best)
                    {
                        best[t] = Math.Max(best[t], Enumerable.Range(0, Block.Width).Max(lane => returns[lane]));
                    }
                }
            }
        });
        return [.. best.Select((most, t) => cohorts.Left[t] == 0 ? most : Math.Min(most, prices[t]))];
    }

    /// <summary>Draws blocks systematically, in proportion to their size.</summary>
    private List<(Block Block, double Weight)> Sample(double sampleSize)
    {
        var sample = new List<(Block Block, double Weight)>();
        var step = sampleSize >= _blocks.Length ? 0 : _blocks.Sum(block => block.TotalSize) / sampleSize;
        var owed = step / 2;
        foreach (var block in _blocks)
        {
            if (block.TotalSize >= step)
            {
                sample.Add((block, 1));
            }
            else if ((owed += block.TotalSize) >= step)
            {
                sample.Add((block, step / block.TotalSize));
                owed -= step;
            }
        }

        return sample;
    }

    private Lanes BestReturns(Stage stage, ReadOnlySpan<Lanes> served, ReadOnlySpan<Lanes> found)
    {
        var (best, unpaid, state) = (Lanes.Zero, Lanes.Zero, -1);
        foreach (var work in cohorts.Network.Menu.Works)
        {
            // Money earns only what it adds to the best free choice, and a state's free repairs come first.
            (unpaid, state) = (work.From == state ? unpaid : served[work.From], work.From);
            if (work.Cost <= LaneMath.Tiny)
            {
                unpaid = Vector512.MinNative(unpaid, served[work.To]);
            }
            else
            {
                var possible = stage.Allows(work.Cost, double.PositiveInfinity) & Vector512.GreaterThan(found[work.From], Lanes.Zero);
                best = Vector512.MaxNative(best, possible & ((unpaid - served[work.To]) / work.Cost));
            }
        }

        return best;
    }

    private double Constant(double[] prices) => _paid - prices.Select((price, t) => price * cohorts.Left[t]).Sum();
}
