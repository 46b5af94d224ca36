using System.Net;
using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Batches;

public class BatchTests
{
    private const string Renewal = "renewal/optimize";

    [Fact]
    public async Task Batch_OfGoodAndBadItems_AnswersEachAsItsOwnRouteWould()
    {
        (string Operation, JsonNode Request)[] requests =
        [
            (Renewal, Repository.Example(Renewal)),
            (Renewal, new JsonObject()),
            ("repair-policy/solve", Repository.Example("repair-policy/solve")),
            ("rankings/rank", 7),
        ];

        var result = (await SendAsync(requests.Select((request, index) => Item($"橋{index}", request.Operation, request.Request)))).Result;

        foreach (var (index, (operation, request)) in requests.Index())
        {
            var direct = await TestService.Client.SolveAsync(operation, request);
            var (item, expected) = (result["items"]![index]!.AsObject(), direct.Json.AsObject());
            expected.Remove("traceId");
            var field = direct.Status == HttpStatusCode.OK ? "result" : "error";
            Assert.Equal(["id", "operation", field], item.Select(pair => pair.Key));
            Assert.Equal(($"橋{index}", expected.ToJsonString()), ((string)item["id"]!, item[field]!.ToJsonString()));
        }

        Assert.Equal("items-failed", (string)result["warnings"]![0]!["code"]!);
        Assert.StartsWith("2 of 4 items, the first being '橋1',", (string)result["warnings"]![0]!["message"]!);
    }

    [Theory]
    [InlineData("batch", "cannot nest")]
    [InlineData("sweeps", "cannot nest")]
    [InlineData("hazard-models/fit-file", "takes files")]
    [InlineData("/v1/renewal/optimise", "did you mean renewal/optimize?")]
    public async Task Item_WithAnOperationThatCannotRun_FailsAlone(string operation, string reason)
    {
        var items = (await SendAsync([Item("a", operation, Repository.Example("batch")), Item("b", Renewal, Repository.Example(Renewal))])).Result["items"]!;

        Assert.Contains(reason, (string)items[0]!["error"]!["errors"]!["operation"]![0]!);
        Assert.NotNull(items[1]!["result"]);
    }

    [Fact]
    public async Task Fields_KeepOnlyThoseNamedAndTheWarnings()
    {
        var (kept, misspelt) = (Item("a", Renewal, Repository.Example(Renewal)), Item("b", Renewal, Repository.Example(Renewal)));
        (kept["fields"], misspelt["fields"]) = (new JsonArray("optimum"), new JsonArray("optimum", "best"));

        var items = (await SendAsync([kept, misspelt])).Result["items"]!;

        var direct = (await TestService.Client.SolveAsync(Renewal, Repository.Example(Renewal))).Result;
        Assert.Equal(["optimum", "warnings"], items[0]!["result"]!.AsObject().Select(field => field.Key).Order());
        Assert.True(JsonNode.DeepEquals(direct["optimum"], items[0]!["result"]!["optimum"]));
        Assert.Contains("runToFailure", (string)items[1]!["error"]!["errors"]!["fields[1]"]![0]!);
    }

    [Fact]
    public async Task Batch_WithFaultsInItsList_IsRefusedWhole()
    {
        var answer = await SendAsync([Item("a", Renewal, 1), Item("a", Renewal, 1), Item(" ", Renewal, 1), null]);

        Assert.Equal(["items[1].id", "items[2].id", "items[3]"], answer.Errors.Keys.Order());
    }

    [Fact]
    public async Task Batch_PastTheItemLimit_IsRefused()
    {
        var items = string.Join(',', Enumerable.Repeat("""{"id":"a","operation":"x","request":1}""", 100_001));

        var answer = await TestService.Client.SolveAsync("batch", Calls.Json($$"""{"items":[{{items}}]}"""));

        Assert.Equal("Must have from 1 to 100000 items; got 100001.", answer.Errors["items"]);
    }

    [Fact]
    public async Task Batch_PastTheWorkLimit_IsRefusedBeforeAnySolving()
    {
        var answer = await SendAsync(Enumerable.Range(0, 2000).Select(index => Item($"{index}", JobCalls.Impulse, JobCalls.Endless())));

        Assert.Contains("hours of one core", answer.Errors["items"]);
    }

    private static JsonObject Item(string id, string operation, JsonNode request) =>
        new() { ["id"] = id, ["operation"] = operation, ["request"] = request.DeepClone() };

    private static Task<Answer> SendAsync(IEnumerable<JsonNode?> items) =>
        TestService.Client.SolveAsync("batch", new JsonObject { ["items"] = new JsonArray([.. items]) });
}
