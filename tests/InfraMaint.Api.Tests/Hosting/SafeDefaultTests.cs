using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace InfraMaint.Api.Tests.Hosting;

public sealed class SafeDefaultTests
{
    [Theory]
    [InlineData("Host: localhost:5000")]
    [InlineData("Host: 127.0.0.1:5000")]
    [InlineData("Host: [::1]:5000")]
    [InlineData("Origin: http://localhost")]
    [InlineData("Sec-Fetch-Site: same-origin")]
    public Task OwnMachineAndOwnPages_AreServed(string header) => TestService.Client.PostExampleAsync(header).AssertStatusAsync(200);

    [Theory]
    [InlineData("inframaint.example")]
    [InlineData("localhost.example")]
    [InlineData("127.0.0.1.example:5000")]
    public async Task OtherHostName_IsRefusedOnPagesToo(string host)
    {
        await TestService.Client.PostExampleAsync($"Host: {host}").AssertProblemAsync(400, "Auth:Mode");
        await TestService.Client.CallAsync("GET", "/swagger/index.html", $"Host: {host}").AssertProblemAsync(400, "Host header");
    }

    [Theory]
    [InlineData("Origin: https://other.example")]
    [InlineData("Origin: http://localhost:8000")]
    [InlineData("Origin: null")]
    [InlineData("Sec-Fetch-Site: cross-site")]
    [InlineData("Sec-Fetch-Site: same-site")]
    public Task CrossSitePost_IsRefused(string header) => TestService.Client.PostExampleAsync(header).AssertProblemAsync(403, "Cors:Origins");

    [Fact]
    public async Task OtherMachine_IsRefusedWhateverItClaims()
    {
        using var client = TestService.Shared.ClientAt("192.0.2.1");
        await client.PostExampleAsync("X-Forwarded-For: 127.0.0.1").AssertProblemAsync(403, "another machine");
    }

    [Fact]
    public async Task Cors_IsOff()
    {
        using var preflight = await TestService.Client.CallAsync("OPTIONS", Probe.Route, "Origin: https://other.example", "Access-Control-Request-Method: POST");
        Assert.DoesNotContain(preflight.Headers, header => header.Key.StartsWith("Access-Control", StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void RoutesOutsideTheGuardedPrefix_AreOnlyHealthChecks()
    {
        var open = TestService.Shared.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Select(route => route.RoutePattern.RawText!).Where(path => !path.StartsWith("/v1/", StringComparison.Ordinal));
        Assert.Equal(["/health/live", "/health/ready"], open.Order());
    }
}
