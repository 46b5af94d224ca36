using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;

namespace InfraMaint.Benchmarks.Peers;

/// <summary>A 50-year network plan beside HiGHS on its full linear programme.</summary>
internal static class PlanComparison
{
    public static async Task RunAsync(Bench bench)
    {
        var (ours, tenfold) = await TimeAsync(bench, 500);
        var peer = await Bench.PeerAsync("plan_lp.py", bench.Save("plan.json", Encoding.UTF8.GetBytes(SimulatedNetwork(500).ToJsonString())));

        // The linear programme may split a first-year repair, so no plan of whole repairs costs less.
        var objective = (double)ours.Result["objective"]!;
        bench.Agree("Cost of the plan, and of the linear programme", objective, peer.Answer, (objective / peer.Answer) - 1 is > -1e-7 and < 0.01);
        bench.AtLeast(
            $"Plan, 500 assets, 50 years (gap {100 * (double)ours.Result["gap"]!:F3}%)",
            $"{ours}", $"HiGHS in SciPy {peer.Version}: {Timing.Show(peer.Seconds)}", peer.Seconds / ours.Seconds, 100, 1000);

        bench.Growth("Plan, 5,000 assets", tenfold, ours);
        var (smaller, largest) = await TimeAsync(bench, 10_000);
        bench.Growth("Plan, 100,000 assets", largest, smaller);
        bench.AtMost("The same: peak memory of the process", $"{bench.PeakMegabytes:F0} MB", "2,000 MB", bench.PeakMegabytes / 2000, 1);
    }

    /// <summary>Times a network of so many assets, and one of ten times as many.</summary>
    private static async Task<(Timing, Timing)> TimeAsync(Bench bench, int assets)
    {
        var timings = await bench.TimeAsync(Call.Of("plans/optimize", SimulatedNetwork(assets)), Call.Of("plans/optimize", SimulatedNetwork(10 * assets)));
        var gap = timings.Max(timing => (double)timing.Result["gap"]!);
        return gap <= 0.01 ? (timings[0], timings[1]) : throw new InvalidOperationException($"The gap with {assets} assets, or ten times as many, is {gap}.");
    }

    // Every asset has rates of its own, and the budget is tight enough to bind for years.
    private static JsonNode SimulatedNetwork(int count)
    {
        var random = new Random(1);
        var assets = Enumerable.Range(0, count).Select(i => new
        {
            id = $"B{i}",
            state = random.GetItems([1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4], 1)[0],
            size = Math.Round(80 * LogNormal.Sample(random, 0, 0.8), 1),
            importance = random.GetItems([1, 1, 1, 2, 4], 1)[0],
            deterioration = new { hazardRates = new[] { 0.08, 0.05, 0.07 }.Select(rate => Math.Round(rate * LogNormal.Sample(random, 0, 0.3), 5)).ToArray() },
        }).ToList();
        return JsonSerializer.SerializeToNode(new
        {
            assets,
            repairs = new[] { ("seal", 2, 1, 4), ("patch", 3, 2, 7), ("rehabilitate", 3, 1, 13), ("replace", 4, 1, 60) }
                .Select(repair => new { name = repair.Item1, from = repair.Item2, to = repair.Item3, cost = repair.Item4 }),
            states = new[] { (0, 12), (0.05, 9), (0.6, 2), (5, -30) }.Select(state => new { expectedLoss = state.Item1, salvage = state.Item2 }),
            budgets = Enumerable.Repeat(0.6 * assets.Sum(asset => asset.size), 50),
            discountRate = 0.04,
        })!;
    }
}
