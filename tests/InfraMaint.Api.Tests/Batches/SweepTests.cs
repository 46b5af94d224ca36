using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Batches;

public class SweepTests
{
    private const string Renewal = "renewal/optimize";

    [Fact]
    public async Task Sweep_OverThreeAxes_GivesTheDirectAnswersWithTheLastAxisFastest()
    {
        var sweep = Sweep(
            """
            [{"path": "/costSteps/1/cost", "values": [4, 6]},
             {"path": "/damage", "values": [{"type": "exponential", "rate": 2}, {"type": "uniform", "min": 0, "max": 2}]},
             {"path": "/maxThreshold", "values": [1, 2.5, 4]}]
            """,
            """["/optimum/costRate", "/curve/3", "/runToFailure/probabilities/disaster"]""");

        var result = (await SendAsync(sweep)).Result;

        var expected = new JsonArray();
        var axes = sweep["vary"]!.AsArray().Select(axis => axis!["values"]!.AsArray()).ToList();
        foreach (var (cost, damage, most) in from a in axes[0] from b in axes[1] from c in axes[2] select (a, b, c))
        {
            var request = Repository.Example(Renewal);
            (request["costSteps"]![1]!["cost"], request["damage"], request["maxThreshold"]) = (cost.DeepClone(), damage.DeepClone(), most.DeepClone());
            var direct = (await TestService.Client.SolveAsync(Renewal, request)).Result;
            JsonNode?[] row = [cost, damage, most, direct["optimum"]!["costRate"], direct["curve"]![3], direct["runToFailure"]!["probabilities"]!["disaster"]];
            expected.Add(new JsonArray([.. row.Select(cell => cell!.DeepClone())]));
        }

        Assert.Equal(expected.ToJsonString(), result["rows"]!.ToJsonString());
        Assert.Equal(
            ["/costSteps/1/cost", "/damage", "/maxThreshold", "/optimum/costRate", "/curve/3", "/runToFailure/probabilities/disaster"],
            result["columns"]!.AsArray().GetValues<string>());
    }

    [Fact]
    public async Task Sweep_TooLargeToCheckAtOnce_IsAJobWithEveryRowInPlace()
    {
        var values = Enumerable.Range(0, 2500).Select(index => index % 20 == 0 ? -1 : index).ToList();
        var sweep = Sweep($$"""[{"path": "/initialCost", "values": [{{string.Join(',', values)}}]}]""", """["/rules/0/presentCost"]""", "repair-policy/solve");
        sweep["request"]!["horizon"] = 2;

        var job = await (await TestService.Client.PostWithAsync("sweeps", Calls.Json(sweep.ToJsonString()))).JobAsync();

        var result = JsonNode.Parse(await TestService.Client.ResultAsync(job))!;
        var running = (double)result["rows"]![1]![1]! - 1;
        Assert.Equal(
            values.Select(value => (value, value < 0 ? (double?)null : value)),
            result["rows"]!.AsArray().Select(row => ((int)row![0]!, row[1] is { } cost ? Math.Round((double)cost - running, 6) : (double?)null)));
        var failed = Enumerable.Range(0, 125).Select(index => 20 * index).ToList();
        Assert.Equal(failed, result["failedRows"]!.AsArray().GetValues<int>());
        Assert.Equal(failed.Take(100), result["errors"]!.AsArray().Select(error => (int)error!["row"]!));
        Assert.StartsWith("125 of 2500 rows failed", Warnings(result)["rows-failed"]);
    }

    [Fact]
    public async Task Warnings_OfRowsAndOfEmptyColumns_ReachTheSweep()
    {
        var request = Repository.Example(Renewal);
        request["maxThreshold"] = 0.02;
        var direct = Assert.Single(Warnings((await TestService.Client.SolveAsync(Renewal, request)).Result));

        var answer = await SendAsync(Sweep("""[{"path": "/maxThreshold", "values": [5, 0.02, 0.01]}]""", """["/optimum/threshold", "/curve/99999/costRate"]"""));

        var warnings = Warnings(answer.Result);
        Assert.Equal($"In 2 of 3 rows. In rows[1]: {direct.Value}", warnings[direct.Key]);
        Assert.StartsWith("/curve/99999/costRate is null in every row", warnings["column-empty"]);
    }

    [Theory]
    [InlineData("""[{"path": "failure.cost", "values": [1]}]""", "vary[0].path", "JSON Pointer")]
    [InlineData("""[{"path": "/a~2", "values": [1]}]""", "vary[0].path", "JSON Pointer")]
    [InlineData("""[{"path": "/costSteps/2/cost", "values": [1]}]""", "vary[0].path", "/costSteps is a list of 2 items")]
    [InlineData("""[{"path": "/costSteps/01/cost", "values": [1]}]""", "vary[0].path", "an index from 0")]
    [InlineData("""[{"path": "/threshold/x", "values": [1]}]""", "vary[0].path", "single value")]
    [InlineData("""[{"path": "/failure/cost", "values": [1]}, {"path": "/failure", "values": [1]}]""", "vary[1].path", "vary[0].path")]
    [InlineData("""[{"path": "/failure/cots", "values": [1, 2]}]""", "vary[0]", "cost")]
    [InlineData("""[{"path": "/failure/cost", "values": [-1, "dear"]}]""", "vary[0]", "No row is valid")]
    [InlineData("""[{"path": "/failure/cost", "values": []}]""", "vary[0].values", "from 1 to")]
    [InlineData("""[{"path": "/failure/cost", "values": [30, "\ud800"]}]""", "vary[0].values[1]", "surrogate")]
    [InlineData("[]", "vary", "from 1 to 16")]
    public async Task Vary_ThatCannotWork_IsRefusedAtItsPlace(string vary, string path, string reason)
    {
        var body = $$"""{"operation": "{{Renewal}}", "request": {{Repository.Example(Renewal)}}, "vary": {{vary}}, "select": ["/optimum"]}""";

        Assert.Contains(reason, (await TestService.Client.SolveAsync("sweeps", Calls.Json(body))).Errors[path]);
    }

    [Theory]
    [InlineData("/optimum/cost", "/optimum has no field 'cost'. It has: threshold, costRate")]
    [InlineData("/curve/costRate", "/curve is a list")]
    [InlineData("/optimum/costRate/0", "single value")]
    [InlineData("", "JSON Pointer")]
    public async Task Select_ThatNoResultHas_IsRefusedBeforeAnySolving(string path, string reason)
    {
        var answer = await SendAsync(Sweep("""[{"path": "/threshold", "values": [1]}]""", $"""["/optimum", "{path}"]"""));

        Assert.Contains(reason, answer.Errors["select[1]"]);
    }

    [Fact]
    public async Task Request_InvalidInEveryRow_IsRefusedAtItsOwnField()
    {
        var sweep = Repository.Example("sweeps");
        sweep["request"]!["preventiveCost"] = -1;

        Assert.Equal(["request.preventiveCost"], (await SendAsync(sweep)).Errors.Keys);
    }

    [Theory]
    [InlineData("batch")]
    [InlineData("sweeps")]
    public async Task Sweep_OfABatchOrASweep_IsRefused(string operation) =>
        Assert.Contains("cannot nest", (await SendAsync(Sweep("""[{"path": "/x", "values": [1]}]""", """["/warnings"]""", operation))).Errors["operation"]);

    [Theory]
    [InlineData(11, 9091, 1, 0, "vary", "at most 100000 combinations; got 100001")]
    [InlineData(100, 1000, 19, 0, "select", "2000000 cells")]
    [InlineData(100, 1000, 1, 43_000, "vary", "4096 MiB")]
    public async Task Sweep_JustPastALimit_IsRefused(int first, int second, int selected, int padding, string path, string reason)
    {
        var sweep = Sweep(
            $$"""[{"path": "/threshold", "values": [{{Ones(first)}}]}, {"path": "/preventiveCost", "values": [{{Ones(second)}}]}]""",
            $"[{string.Join(',', Enumerable.Repeat("\"/optimum\"", selected))}]");
        sweep["request"]!["padding"] = new string('x', padding);

        Assert.Contains(reason, (await SendAsync(sweep)).Errors[path]);

        static string Ones(int count) => string.Join(',', Enumerable.Repeat(1, count));
    }

    private static Dictionary<string, string> Warnings(JsonNode result) =>
        result["warnings"]!.AsArray().ToDictionary(warning => (string)warning!["code"]!, warning => (string)warning!["message"]!);

    private static JsonObject Sweep(string vary, string select, string operation = Renewal) => new()
    {
        ["operation"] = operation,
        ["request"] = Repository.Example(operation),
        ["vary"] = JsonNode.Parse(vary),
        ["select"] = JsonNode.Parse(select),
    };

    private static Task<Answer> SendAsync(JsonObject sweep) => TestService.Client.SolveAsync("sweeps", sweep);
}
