using System.Net;
using System.Text.Json.Nodes;

namespace InfraMaint.Api.Tests.Hosting;

public sealed class GatewayTests
{
    private const string North = "X-Forwarded-User: north";

    [Fact]
    public async Task IdentityHeader_IsBelievedOnlyFromATrustedProxy()
    {
        await using var service = new TestService(("Auth:Mode", "gateway"), ("Gateway:TrustedProxies", "192.0.2.0/28, 2001:db8::1"));
        foreach (var address in new[] { "192.0.2.15", "::ffff:192.0.2.1", "2001:db8::1" })
        {
            using var proxy = service.ClientAt(address);
            await proxy.PostExampleAsync(North, "X-Forwarded-For: 198.51.100.7").AssertStatusAsync(200);
            await proxy.PostExampleAsync().AssertProblemAsync(401, "X-Forwarded-User");
            await proxy.PostExampleAsync(North, "X-Forwarded-User: south").AssertProblemAsync(401, "one X-Forwarded-User");
            await proxy.PostExampleAsync(North, "Sec-Fetch-Site: cross-site").AssertProblemAsync(403, "another site");
        }

        foreach (var address in new[] { "192.0.2.16", "127.0.0.1" })
        {
            using var stranger = service.ClientAt(address);
            await stranger.PostExampleAsync(North, "X-Forwarded-For: 192.0.2.1").AssertProblemAsync(401, "Gateway:TrustedProxies");
        }
    }

    [Fact]
    public async Task ForwardedHeaders_ShapeAddressesOnlyFromATrustedProxy()
    {
        await using var service = new TestService(("Auth:Mode", "none"), ("Gateway:TrustedProxies", "192.0.2.1"));
        using var proxy = service.ClientAt("192.0.2.1");
        using var stranger = service.ClientAt("192.0.2.2");
        string[] forwarded = ["X-Forwarded-Prefix: /roads", "X-Forwarded-Host: city.example", "X-Forwarded-Proto: https", "X-Forwarded-For: 198.51.100.7"];

        Assert.Equal("/roads", await SwaggerServerAsync(proxy, "", forwarded));
        Assert.Null(await SwaggerServerAsync(stranger, "", forwarded));
        Assert.Null(await SwaggerServerAsync(proxy, "", "X-Forwarded-Prefix: //other.example"));
        await proxy.PostExampleAsync([.. forwarded, "Origin: https://city.example"]).AssertStatusAsync(200);
        await stranger.PostExampleAsync([.. forwarded, "Origin: https://city.example"]).AssertStatusAsync(403);
    }

    [Fact]
    public async Task PathBase_CarriesRoutesAndPages_AndKeepsThemGuarded()
    {
        await using var service = new TestService(("Auth:Mode", "apiKey"), ("Auth:ApiKeys:north", "key"), ("Gateway:PathBase", "/city/roads/"));
        using var client = service.ClientAt("192.0.2.1");

        await client.CallAsync("POST", $"/city/roads{Probe.Route}", "X-Api-Key: key").AssertStatusAsync(200);
        await client.CallAsync("POST", $"/city/roads{Probe.Route}").AssertStatusAsync(401);
        await client.CallAsync("GET", "/city/roads/swagger/index.html").AssertStatusAsync(200);
        await client.CallAsync("GET", "/health/live").AssertStatusAsync(200);
        Assert.Equal("/city/roads", await SwaggerServerAsync(client, "/city/roads"));

        using var bare = await client.GetAsync("/city/roads?lang=ja");
        Assert.Equal((HttpStatusCode.Redirect, "/city/roads/?lang=ja"), (bare.StatusCode, bare.Headers.Location?.OriginalString));
    }

    [Fact]
    public async Task Addresses_ThatCannotBeDecodedOrRepeated_AreNo500()
    {
        await using var service = new TestService(("Auth:Mode", "none"), ("Gateway:TrustedProxies", "192.0.2.1"), ("Gateway:PathBase", "/roads"));
        using var proxy = service.ClientAt("192.0.2.1");

        await proxy.PostExampleAsync("X-Forwarded-Host: xn--").AssertProblemAsync(400, "X-Forwarded-Host");
        await proxy.PostExampleAsync("X-Forwarded-Prefix: /%00").AssertProblemAsync(400, "X-Forwarded-Prefix");
        var bare = await service.Server.SendAsync(context => (context.Request.Path, context.Request.QueryString) = ("/roads", new("?\u0001")));
        Assert.Equal("/roads/", bare.Response.Headers.Location);
    }

    private static async Task<string?> SwaggerServerAsync(HttpClient client, string prefix, params string[] headers)
    {
        using var response = await client.CallAsync("GET", $"{prefix}/swagger/v1/swagger.json", headers);
        return (string?)JsonNode.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync())!["servers"]?[0]?["url"];
    }
}
