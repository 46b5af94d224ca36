using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.ImpulseControl;

public class ImpulseControlRouteTests
{
    private const string Operation = "impulse-control/solve";

    [Fact]
    public async Task Example_GivesTheValuePolicyAndPaths()
    {
        var result = (await TestService.Client.SolveAsync(Operation, Repository.Example(Operation))).Result;

        Assert.Equal((double)result["value"]!, (double)result["simulation"]!["mean"]!, 3 * (double)result["simulation"]!["standardError"]!);
        Assert.True((double)result["value"]! > (double)result["valueWithoutRepair"]!);
        Assert.Equal(201, result["policy"]!.AsArray().Count);
        Assert.Equal(100, (double)result["policy"]![0]!["reopen"]![0]!["to"]!);
        Assert.Equal("operating", (string?)result["samplePaths"]![0]!["points"]![0]!["mode"]);
        Assert.Empty(result["warnings"]!.AsArray());
    }

    [Fact]
    public async Task GridPastTheLimit_IsRefusedWithTheOtherFaults()
    {
        var request = Repository.Example(Operation);
        request["grid"] = new JsonObject { ["timeSteps"] = 2_000_000_000, ["levelSteps"] = 2_000_000_000 };
        request["volatility"]!["value"] = -3;

        var errors = (await TestService.Client.SolveAsync(Operation, request)).Errors;

        Assert.Equal(["grid.levelSteps", "grid.timeSteps", "volatility"], errors.Keys.Order());
    }
}
