using System.Net;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Hosting;

/// <summary>Small requests with chosen headers. All are served in memory: a peer's address is only a label.</summary>
internal static class Probe
{
    public const string Operation = "repair-policy/solve";
    public const string Route = $"/v1/{Operation}";

    public static HttpClient ClientAt(this TestService service, string peer) =>
        new(service.Server.CreateHandler(context => context.Connection.RemoteIpAddress = IPAddress.Parse(peer))) { BaseAddress = service.Server.BaseAddress };

    /// <summary>Sends a request whose headers are given as `Name: value`. A POST carries a valid problem.</summary>
    public static async Task<HttpResponseMessage> CallAsync(this HttpClient client, string method, string path, params string[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path);
        request.Content = method == "POST" ? Calls.Json(Repository.Example(Operation).ToJsonString()) : null;
        foreach (var header in headers.Select(line => line.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        return await client.SendAsync(request);
    }

    public static Task<HttpResponseMessage> PostExampleAsync(this HttpClient client, params string[] headers) => client.CallAsync("POST", Route, headers);

    public static async Task AssertStatusAsync(this Task<HttpResponseMessage> call, int status)
    {
        using var response = await call;
        Assert.True(status == (int)response.StatusCode, $"Expected {status}, got {response.StatusCode}: {await response.Content.ReadAsStringAsync()}");
    }

    /// <summary>Checks for a problem answer that says the given words, and gives its trace id.</summary>
    public static async Task<string> AssertProblemAsync(this Task<HttpResponseMessage> call, int status, string words)
    {
        using var response = await call;
        var answer = await response.ReadAsync();
        Assert.Equal((status, "application/problem+json"), ((int)answer.Status, answer.MediaType));
        Assert.Contains(words, (string)answer.Json["detail"]!);
        Assert.Equal(status is 429 or 503, response.Headers.RetryAfter is not null);
        Assert.Matches("^[0-9a-f]{32}$", (string)answer.Json["traceId"]!);
        return (string)answer.Json["traceId"]!;
    }
}
