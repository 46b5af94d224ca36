using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using InfraMaint.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace InfraMaint.Api.Tests.Hosting;

public sealed class ApiKeyTests
{
    private const string NorthKey = "north-0123456789abcdef0123456789";
    private const string North = $"X-Api-Key: {NorthKey}";
    private const string South = "X-Api-Key: south-0123456789abcdef0123456789";

    private static readonly (string, string)[] Keys = [("Auth:Mode", "apiKey"), ("Auth:ApiKeys:north", NorthKey), ("Auth:ApiKeys:south", South[11..])];

    [Fact]
    public async Task Api_NeedsAKnownKey_AndPagesNeedNone()
    {
        await using var service = new TestService(Keys);
        using var client = service.ClientAt("192.0.2.1");

        await client.PostExampleAsync(North, "Host: inframaint.example").AssertStatusAsync(200);
        await client.PostExampleAsync().AssertProblemAsync(401, "X-Api-Key");
        await client.CallAsync("POST", Probe.Route.ToUpperInvariant()).AssertProblemAsync(401, "X-Api-Key");
        foreach (var wrong in new[] { North[..^1], $"{North}0", North.ToUpperInvariant() })
        {
            await client.PostExampleAsync(wrong).AssertProblemAsync(401, "not known");
        }

        foreach (var page in new[] { "/health/live", "/swagger/index.html", "/examples/repair-policy-solve.json" })
        {
            await client.CallAsync("GET", page).AssertStatusAsync(200);
        }

        var document = JsonNode.Parse(await client.GetStringAsync("/swagger/v1/swagger.json"))!;
        Assert.Equal("X-Api-Key", (string?)document["components"]!["securitySchemes"]!["apiKey"]!["name"]);
        Assert.Equal("""[{"apiKey":[]}]""", document["security"]!.ToJsonString());
    }

    [Fact]
    public async Task RateLimit_IsEachCallersOwn_AndSparesHealthChecks()
    {
        await using var service = new TestService([.. Keys, ("Limits:RequestsPerMinute", "1")]);
        using var client = service.CreateClient();

        await client.PostExampleAsync(North).AssertStatusAsync(200);
        var over = client.PostExampleAsync(North);
        Assert.Equal(TimeSpan.FromMinutes(1), (await over).Headers.RetryAfter?.Delta);
        await over.AssertProblemAsync(429, "Limits:RequestsPerMinute");
        await client.PostExampleAsync(South).AssertStatusAsync(200);
        await client.CallAsync("GET", "/health/live", North).AssertStatusAsync(200);
    }

    [Fact]
    public async Task Cors_AdmitsOnlyTheListedOrigin_WithNoKeyOnThePreflight()
    {
        await using var service = new TestService([.. Keys, ("Cors:Origins", "https://GIS.example/")]);
        using var client = service.CreateClient();
        const string Allowed = "Access-Control-Allow-Origin";

        using var preflight = await client.CallAsync(
            "OPTIONS", Probe.Route, "Origin: https://gis.example", "Access-Control-Request-Method: POST", "Access-Control-Request-Headers: x-api-key");
        using var refusal = await client.PostExampleAsync("Origin: https://gis.example");
        using var other = await client.PostExampleAsync(North, "Origin: https://other.example");

        Assert.Equal((204, "https://gis.example"), ((int)preflight.StatusCode, preflight.Headers.GetValues(Allowed).Single()));
        Assert.Equal((401, "https://gis.example"), ((int)refusal.StatusCode, refusal.Headers.GetValues(Allowed).Single()));
        Assert.Contains("Location", refusal.Headers.GetValues("Access-Control-Expose-Headers").Single());
        Assert.False(other.Headers.Contains(Allowed));
    }

    [Fact]
    public async Task Log_HasEachProblemsTraceId_ButNoKeyOrBody()
    {
        var log = new JsonLines();
        await using var service = new TestService([.. Keys, ("Serilog:MinimumLevel:Override:InfraMaint", "Verbose")]);
        using var client = service.WithWebHostBuilder(host => host.ConfigureTestServices(services => services.AddSingleton<ILogEventSink>(log))).CreateClient();

        var refused = await client.PostExampleAsync($"{North}-mistyped").AssertProblemAsync(401, "not known");
        client.DefaultRequestHeaders.Add("X-Api-Key", NorthKey);
        var invalid = await client.PostAsync(Probe.Route, Calls.Json("""{"horizon":"confidential"}""")).AssertProblemAsync(400, "");

        Assert.Equal((401, "anonymous"), await log.AnswerAsync(refused));
        Assert.Equal((400, "north"), await log.AnswerAsync(invalid));
        Assert.DoesNotContain(log.Lines, line => line.Contains(NorthKey) || line.Contains("confidential"));
    }

    private sealed class JsonLines : ILogEventSink
    {
        public ConcurrentQueue<string> Lines { get; } = new();

        public void Emit(LogEvent logEvent)
        {
            using var line = new StringWriter();
            new RenderedCompactJsonFormatter().Format(logEvent, line);
            Lines.Enqueue(line.ToString());
        }

        // The line is written just after the answer is sent.
        public async Task<(int Status, string Caller)> AnswerAsync(string traceId)
        {
            using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(30));
            JsonNode? entry;
            while ((entry = Lines.Select(line => JsonNode.Parse(line)!).FirstOrDefault(line => (string?)line["@tr"] == traceId)) is null)
            {
                await Task.Delay(10, deadline.Token);
            }

            return ((int)entry["Status"]!, (string)entry["Caller"]!);
        }
    }
}
