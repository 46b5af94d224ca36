using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.OpenApi;

public class ApiDocumentTests
{
    private static readonly Lazy<Task<string>> Served = new(() => TestService.Client.GetStringAsync("/swagger/v1/swagger.json"));

    [Fact]
    public async Task CommittedDocument_IsNotStale()
    {
        var path = Repository.PathOf("openapi", "openapi.json");
        var served = (await Served.Value).ReplaceLineEndings("\n") + "\n";
        if (Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1")
        {
            await File.WriteAllTextAsync(path, served);
        }

        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(served), JsonNode.Parse(await File.ReadAllTextAsync(path))),
            "The OpenAPI document is stale. Run: UPDATE_OPENAPI=1 dotnet test tests/InfraMaint.Api.Tests --filter CommittedDocument");
    }

    [Fact]
    public async Task EveryField_HasItsMeaning()
    {
        var schemas = JsonNode.Parse(await Served.Value)!["components"]!["schemas"]!.AsObject();

        var fields = schemas.SelectMany(schema => (schema.Value!["allOf"]?.AsArray().ToList() ?? []).Append(schema.Value))
            .SelectMany(part => part!["properties"]?.AsObject().Select(field => field.Value!) ?? [])
            .ToList();

        Assert.NotEmpty(fields);
        Assert.Equal("", string.Join('\n', fields.Where(field => string.IsNullOrWhiteSpace((string?)field["description"])).Select(field => field.GetPath())));
    }

    [Fact]
    public async Task EveryRoute_HasANameASummaryAndItsErrors()
    {
        var routes = JsonNode.Parse(await Served.Value)!["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().Select(method => method.Value!)).ToList();

        Assert.NotEmpty(routes);
        Assert.All(routes, route =>
        {
            Assert.NotNull(route["operationId"]);
            Assert.NotNull(route["summary"]);
            Assert.Contains(route["responses"]!.AsObject(), answer => answer.Key[0] == '4' && answer.Value!["content"]?["application/problem+json"] is not null);
        });
    }
}
