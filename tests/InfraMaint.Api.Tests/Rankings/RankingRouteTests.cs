using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Rankings;

public class RankingRouteTests
{
    [Fact]
    public async Task RankExample_WritesInfiniteInformationAsNull()
    {
        var result = (await TestService.Client.SolveAsync("rankings/rank", Repository.Example("rankings/rank"))).Result;

        Assert.Equal("epoxy", (string?)result["best"]);
        Assert.Equal(-Math.Log(0.75 * 2 / 3), (double)result["alternatives"]![0]!["information"]!, 1e-12);
        Assert.Equal("""{"cost":0,"life":null}""", result["alternatives"]![2]!["byCriterion"]!.ToJsonString());
    }

    [Fact]
    public async Task RepairIntervalExample_GivesThePapersCycles()
    {
        var result = (await TestService.Client.SolveAsync("rankings/repair-interval", Repository.Example("rankings/repair-interval"))).Result;

        Assert.Equal((11, 13, 15), ((int)result["best"]!, (int)result["cheapest"]!, (int)result["conventional"]!));
    }
}
