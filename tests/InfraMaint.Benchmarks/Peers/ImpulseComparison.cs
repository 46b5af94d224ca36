using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Benchmarks.Peers;

/// <summary>Impulse control beside QuantLib and beside itself, and the inspection policy beside the square grid.</summary>
internal static class ImpulseComparison
{
    private const string Operation = "impulse-control/solve";

    private const string Steady = """
        {"horizon": 30, "discountRate": 0.04, "maxLevel": 100, "drift": {"value": 2}, "volatility": {"value": 3},
         "benefit": {"byLevel": {"type": "linear", "slope": 1}}, "salvage": {"type": "linear", "slope": 2},
         "repair": {"speed": 60, "costRate": {"value": 40}, "startCost": 50, "reopenCost": 10},
         "disaster": {"intensity": {"type": "constant", "value": 0.05}, "losses": [{"probability": 1, "loss": {"type": "linear", "slope": 0.4}}]},
         "probes": [{"time": 0, "level": 40}, {"time": 15, "level": 85}]}
        """;

    private const string Typhoon = """
        {"horizon": 10, "discountRate": 0.04, "maxLevel": 100, "drift": {"value": 2}, "volatility": {"value": 3},
         "benefit": {"byLevel": {"type": "linear", "slope": 1}}, "salvage": {"type": "linear", "slope": 2},
         "repair": {"speed": 60, "costRate": {"value": 40}, "startCost": 50, "reopenCost": 10},
         "disaster": {"intensity": {"type": "seasonal", "mean": 0.3, "amplitude": 0.3, "period": 1, "peakAt": 0.7},
           "losses": [{"probability": 0.8, "loss": {"type": "constant", "value": 8}}, {"probability": 0.2, "loss": {"type": "linear", "slope": 0.6}}]},
         "probes": [{"time": 5, "level": 60}]}
        """;

    // QuantLib's put as a facility. Less its payoff K − S, a put earns −rK a year while held, (S − K)⁺ at expiry, and 0 once exercised.
    // To exercise is to start a repair that is never worth ending, and that races to the top level, where the salvage is 0.
    private const string Put = """
        {"horizon": 1, "discountRate": 0.05127109637602412, "maxLevel": 400,
         "drift": {"byLevel": {"type": "linear", "slope": -0.05}}, "volatility": {"byLevel": {"type": "linear", "slope": 0.2}},
         "benefit": {"value": -5}, "salvage": {"type": "table", "x": [100, 380, 390], "y": [0, 280, 0]},
         "repair": {"speed": 4e11, "costRate": {"value": 0}, "startCost": 0, "reopenCost": 1000},
         "probes": [{"time": 0, "level": 100}]}
        """;

    public static async Task RunAsync(Bench bench)
    {
        _ = (await bench.CallAsync(Operation, Calls.Json(OnGrid(Steady, 20_000, 20_000).ToJsonString()))).Result;
        bench.AtMost("Impulse control, 20,000 × 20,000: peak memory of the process", $"{bench.PeakMegabytes:F0} MB", "300 MB", bench.PeakMegabytes / 300, 1);

        var peer = await Bench.PeerAsync("american_put.py", "4000", "4000");
        var put = (double)(await bench.CallAsync(Operation, Calls.Json(OnGrid(Put, 4000, 4000).ToJsonString()))).Result["probes"]![0]!["operating"]!;
        bench.Agree("QuantLib's American put, posed as impulse control", put, peer.Answer, Math.Abs((put / peer.Answer) - 1) < 5e-4);

        var timings = await bench.TimeAsync(
            Solve(Steady, 4000, 4000), Solve(Steady, 400, 40_000), Solve(Typhoon, 4000, 4000), Solve(Steady, 4000, 40_000), Solve(Steady, 40_000, 4000),
            Call.Of("inspection-policy/optimize", EveryPartialRepair()));
        if (timings[..^1].Max(timing => (double)timing.Result["diagnostics"]!["residual"]!) is var residual and >= 1e-8)
        {
            throw new InvalidOperationException($"A residual is {residual}.");
        }

        var (square, tall, typhoon, inspection) = (timings[0], timings[1], timings[2], timings[^1]);
        bench.AtLeast("Impulse control, steady risk, 4,000 × 4,000", $"{square}", $"QuantLib {peer.Version}: {Timing.Show(peer.Seconds)}", peer.Seconds / square.Seconds, 1, 4);
        bench.AtMost("The same, 400 times × 40,000 levels", $"{tall}", "the square run", tall.Seconds / square.Seconds, 3, 1.5);
        bench.AtMost("Typhoon season, 4,000 × 4,000", $"{typhoon}", "the square run", typhoon.Seconds / square.Seconds, 3, 1.5);
        bench.Growth("Ten times the levels: 4,000 × 40,000", timings[3], square);
        bench.Growth("Ten times the times: 40,000 × 4,000", timings[4], square);
        bench.AtMost("Inspection policy, 8 states, 30 intervals", $"{inspection}", "the square run", inspection.Seconds / square.Seconds, 2);
    }

    private static Call Solve(string request, int timeSteps, int levelSteps) => Call.Of(Operation, OnGrid(request, timeSteps, levelSteps));

    private static JsonNode OnGrid(string request, int timeSteps, int levelSteps)
    {
        var json = JsonNode.Parse(request)!;
        json["grid"] = new JsonObject { ["timeSteps"] = timeSteps, ["levelSteps"] = levelSteps };
        return json;
    }

    // 7!·7 policies at each of 30 intervals: 1,058,400 candidates.
    private static JsonNode EveryPartialRepair() => System.Text.Json.JsonSerializer.SerializeToNode(new
    {
        components = new[] { new { name = "wall", area = 500, deterioration = new { hazardRates = Enumerable.Range(0, 7).Select(i => 0.2 + (0.03 * i)) } } },
        repairs = from worse in Enumerable.Range(2, 7)
                  from better in Enumerable.Range(1, worse - 1)
                  select new { name = $"{worse} to {better}", @from = worse, to = better, cost = 0.5 * worse * Math.Pow(worse - better, 0.8) },
        inspectionCost = 600,
        intervals = Enumerable.Range(1, 30),
        riskLimit = 0.01,
    })!;
}
