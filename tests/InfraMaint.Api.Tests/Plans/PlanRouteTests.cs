using System.Net;
using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Plans;

public sealed class PlanRouteTests
{
    private const string Route = "plans/optimize";

    [Fact]
    public async Task Example_GivesAListWithinBudgetAndASmallGap()
    {
        var plan = (await TestService.Client.SolveAsync(Route, Repository.Example(Route))).Result;

        Assert.Equal(["B03", "B01", "B07", "B10", "B02"], plan["workList"]!.AsArray().Select(work => (string?)work!["asset"]));
        Assert.Equal(1434, (double)plan["years"]![0]!["expectedSpending"]!);
        Assert.InRange((double)plan["gap"]!, 0, 0.001);
    }

    [Fact]
    public async Task RepeatedId_IsA400AtTheSecond()
    {
        var request = Repository.Example(Route);
        request["assets"]![4]!["id"] = "B01";

        var errors = (await TestService.Client.SolveAsync(Route, request)).Errors;

        Assert.Contains("'B01' of assets[0]", errors["assets[4].id"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task CommitmentOverItsBudget_IsA422ThatNamesTheYear()
    {
        var request = Repository.Example(Route);
        request["committed"] = new JsonArray(new JsonObject { ["asset"] = "B04", ["year"] = 3, ["repair"] = "replace" });

        var answer = await TestService.Client.SolveAsync(Route, request);

        Assert.Equal(HttpStatusCode.UnprocessableEntity, answer.Status);
        Assert.Contains("year 3 (they cost 810, and it has 800)", answer.Text, StringComparison.Ordinal);
    }
}
