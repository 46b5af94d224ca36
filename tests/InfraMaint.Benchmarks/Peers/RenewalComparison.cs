using System.Text;
using System.Text.RegularExpressions;
using InfraMaint.Testing;

namespace InfraMaint.Benchmarks.Peers;

/// <summary>Kishida's model 4 under wrk, beside the liveness route.</summary>
internal static partial class RenewalComparison
{
    private const string ModelFour = """
        {"inspectionInterval": 1, "damage": {"type": "exponential", "rate": 1}, "preventiveCost": 2,
         "costSteps": [{"level": 2, "cost": 3}, {"level": 3, "cost": 4}], "failure": {"level": 5, "cost": 25},
         "damageCost": {"type": "linear", "slope": 1}, "disaster": {"arrival": {"type": "exponential", "rate": 0.1}, "recoveryCost": 100}, "maxThreshold": 2}
        """;

    public static async Task RunAsync(Bench bench)
    {
        var costRate = (double)(await bench.CallAsync("renewal/optimize", Calls.Json(ModelFour))).Result["optimum"]!["costRate"]!;
        bench.Agree("Cost rate of model 4, and Kishida's table 4", costRate, 12.155, Math.Abs(costRate - 12.155) < 5e-4);

        var script = bench.Save("post.lua", Encoding.UTF8.GetBytes($"""
            wrk.method = "POST"
            wrk.headers["Content-Type"] = "application/json"
            wrk.body = [[{ModelFour}]]
            """));
        var (solves, probes) = (new List<double>(), new List<double>());
        for (var round = 0; round < 4; round++)
        {
            solves.Add(await RateAsync("-s", script, $"{bench.Address}v1/renewal/optimize"));
            probes.Add(await RateAsync($"{bench.Address}health/live"));
        }

        // The first round warms up; the median of the other three counts.
        var (solve, probe) = (solves.Skip(1).Order().ElementAt(1), probes.Skip(1).Order().ElementAt(1));
        bench.AtLeast("Kishida's model 4 under wrk", $"{solve:N0} a second", $"/health/live: {probe:N0} a second", solve / probe, 0.25, 0.5);
    }

    private static async Task<double> RateAsync(params string[] arguments)
    {
        var report = await Bench.RunAsync("wrk", ["-t1", "-c32", "-d5s", .. arguments]);
        return report.Contains("Non-2xx", StringComparison.Ordinal)
            ? throw new InvalidOperationException($"Some requests were refused:\n{report}")
            : double.Parse(Rate().Match(report).Groups[1].Value);
    }

    [GeneratedRegex(@"Requests/sec:\s*([\d.]+)")]
    private static partial Regex Rate();
}
