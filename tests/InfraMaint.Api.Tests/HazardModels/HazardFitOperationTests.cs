using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.HazardModels;

public class HazardFitOperationTests
{
    private const string Fit = "hazard-models/fit";

    [Fact]
    public async Task Model_PastedIntoADeterioration_ActsAsTheRatesOfItsCoefficients()
    {
        var fit = (await TestService.Client.SolveAsync(Fit, Repository.Example(Fit))).Result;
        var values = new Dictionary<string, double> { ["intercept"] = 1, ["dailyTraffic"] = 9000, ["coastal"] = 1 };
        var rates = fit["coefficients"]!.AsArray().GroupBy(own => (int)own!["state"]!)
            .Select(state => (JsonNode)Math.Exp(state.Sum(own => (double)own!["estimate"]! * values[(string)own["name"]!])));

        var byModel = await CostAsync(new() { ["model"] = fit["model"]!.DeepClone(), ["covariates"] = new JsonObject { ["dailyTraffic"] = 9000, ["coastal"] = 1 } });
        var byRates = await CostAsync(new() { ["hazardRates"] = new JsonArray([.. rates]) });

        Assert.Equal(byRates, byModel, 1e-10 * byRates);
    }

    [Fact]
    public async Task Fit_WithEveryKindOfUnidentifiedState_WritesNulls_AndAModelThatIsAccepted()
    {
        var request = JsonNode.Parse("""{"stateCount": 4, "observations": [{"interval": 5, "from": 1, "to": 2}, {"interval": 5, "from": 2, "to": 2}]}""")!;

        var fit = (await TestService.Client.SolveAsync(Fit, request)).Result;

        Assert.Equal("[null,0,null]", fit["hazardRates"]!.ToJsonString());
        Assert.Equal(["likelihood", "likelihood", "none"], fit["hazardRateIntervals"]!.AsArray().Select(interval => (string?)interval!["basis"]));
        Assert.True(await CostAsync(new() { ["model"] = fit["model"]!.DeepClone() }) > 0);
    }

    private static async Task<double> CostAsync(JsonObject deterioration)
    {
        var request = Repository.Example("repair-policy/solve");
        request["deterioration"] = deterioration;
        return (double)(await TestService.Client.SolveAsync("repair-policy/solve", request)).Result["rules"]![0]!["presentCost"]!;
    }
}
