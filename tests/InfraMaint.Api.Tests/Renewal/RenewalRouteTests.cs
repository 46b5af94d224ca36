using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Renewal;

public class RenewalRouteTests
{
    private const string Route = "renewal/optimize";

    [Fact]
    public async Task Example_GivesThePapersRow()
    {
        var optimum = (await TestService.Client.SolveAsync(Route, Repository.Example(Route))).Result["optimum"]!;

        Assert.Equal(1.640, (double)optimum["threshold"]!, 0.0005);
        Assert.Equal(12.155, (double)optimum["costRate"]!, 0.0005);
    }

    [Theory]
    [InlineData("""{"type": "gamma", "shape": 2, "scale": 0.4}""")]
    [InlineData("""{"type": "weibull", "shape": 1.7, "scale": 0.6}""")]
    [InlineData("""{"type": "lognormal", "mu": -0.5, "sigma": 0.7}""")]
    [InlineData("""{"type": "bpt", "mean": 0.8, "aperiodicity": 0.5}""")]
    [InlineData("""{"min": 0, "max": 1.5, "type": "uniform"}""")]
    public async Task EveryLaw_IsSolvedAccurately(string damage)
    {
        var request = Repository.Example(Route);
        request["damage"] = JsonNode.Parse(damage);

        var diagnostics = (await TestService.Client.SolveAsync(Route, request)).Result["diagnostics"]!;

        Assert.Equal("renewalEquation", (string?)diagnostics["method"]);
        Assert.InRange((double)diagnostics["errorEstimate"]!, 0, 1e-6);
    }

    [Fact]
    public async Task Faults_ComeAllAtOnce()
    {
        var request = Repository.Example(Route);
        request.Remove("preventiveCost");
        request["damage"]!["rate"] = 0;
        request["costSteps"]![1]!["level"] = 6;

        var errors = (await TestService.Client.SolveAsync(Route, request)).Errors;

        Assert.Equal(["costSteps[1].level", "damage.rate", "preventiveCost"], errors.Keys.Order());
    }
}
