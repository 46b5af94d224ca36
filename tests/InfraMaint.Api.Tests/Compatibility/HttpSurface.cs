using System.Text.Json.Nodes;

namespace InfraMaint.Api.Tests.Compatibility;

/// <summary>What a client of an OpenAPI document may rely on, one promise a line.</summary>
internal static class HttpSurface
{
    public static IEnumerable<string> Of(JsonNode document)
    {
        var schemas = document["components"]!["schemas"]!;
        var routes = Members(document["paths"])
            .SelectMany(path => Members(path.Value).Select(verb => (Name: $"{verb.Key.ToUpperInvariant()} {path.Key}", verb.Value))).ToList();
        var sent = new HashSet<string>();
        routes.ForEach(route => Reach(route.Value["requestBody"], schemas, sent));
        return routes.SelectMany(route => OfRoute(route.Name, route.Value))
            .Concat(Members(schemas).SelectMany(schema => OfSchema(schema.Key, schema.Value, sent.Contains(schema.Key))));
    }

    private static IEnumerable<string> OfRoute(string name, JsonNode route) =>
    [
        $"{name} is {route["operationId"]}",
        .. Items(route["parameters"]).Select(parameter => $"{name} takes {parameter["in"]} {parameter["name"]}: {TypeOf(parameter["schema"])}"),
        .. Members(route["requestBody"]?["content"]).SelectMany(body =>
            OfSchema($"{name} form", body.Value["schema"]!, isSent: true).Append($"{name} takes {body.Key}: {TypeOf(body.Value["schema"])}")),
        .. Members(route["responses"]).Where(answer => answer.Key.StartsWith('2')).SelectMany(answer => Members(answer.Value["content"])
            .Select(body => $"{name} answers {answer.Key} {body.Key}: {TypeOf(body.Value["schema"])}").DefaultIfEmpty($"{name} answers {answer.Key}")),
    ];

    private static IEnumerable<string> OfSchema(string name, JsonNode schema, bool isSent)
    {
        var parts = Items(schema["allOf"]).Append(schema).ToList();
        var fields = parts.SelectMany(part => Members(part["properties"])).ToList();
        var required = parts.SelectMany(part => Items(part["required"])).Select(field => (string)field!).Order(StringComparer.Ordinal);
        return
        [
            .. fields.Select(field => $"{name}.{field.Key}: {TypeOf(field.Value)}"),
            .. fields.Where(field => isSent && field.Value["default"] is not null).Select(field => $"{name}.{field.Key} defaults to {field.Value["default"]}"),
            .. Items(schema["enum"]).Select(value => $"{name} may be {value}"),
            .. Members(schema["discriminator"]?["mapping"]).Select(variant => $"{name} may be {variant.Key}: {NameIn(variant.Value)}"),

            // One line for them all, so that a new required field breaks it.
            .. isSent && fields.Count > 0 ? [$"{name} requires [{string.Join(", ", required)}]"] : Array.Empty<string>(),
        ];
    }

    private static string TypeOf(JsonNode? schema) => schema switch
    {
        null => "any",
        _ when schema["$ref"] is { } reference => NameIn(reference),
        _ when schema["allOf"] is JsonArray and [var only] => TypeOf(only),
        _ when schema["items"] is { } item => $"{TypeOf(item)}[]",
        _ when schema["additionalProperties"] is JsonObject value => $"map of {TypeOf(value)}",
        _ => (string?)schema["type"] ?? "any",
    };

    // Gathers the schemas that can appear in a request, variants included.
    private static void Reach(JsonNode? node, JsonNode schemas, HashSet<string> found)
    {
        if (node is JsonValue value && value.TryGetValue<string>(out var text) && text.StartsWith("#/components/schemas/", StringComparison.Ordinal) && found.Add(NameIn(value)))
        {
            Reach(schemas[NameIn(value)], schemas, found);
        }

        foreach (var child in Members(node).Select(member => member.Value).Concat(Items(node)))
        {
            Reach(child, schemas, found);
        }
    }

    private static string NameIn(JsonNode reference) => ((string)reference!).Split('/')[^1];

    private static IEnumerable<(string Key, JsonNode Value)> Members(JsonNode? node) =>
        (node as JsonObject ?? []).Where(member => member.Value is not null).Select(member => (member.Key, member.Value!));

    private static IEnumerable<JsonNode> Items(JsonNode? node) => (node as JsonArray ?? []).OfType<JsonNode>();
}
