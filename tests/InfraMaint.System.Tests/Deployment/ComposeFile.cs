using System.Diagnostics;
using System.Text.Json.Nodes;
using InfraMaint.Testing;
using YamlDotNet.Serialization;

namespace InfraMaint.SystemTests.Deployment;

/// <summary>compose.yaml as docker-compose reads it, which takes no Docker engine.</summary>
internal static class ComposeFile
{
    public const string Program = "docker-compose";

    public static async Task<(int ExitCode, string Output, string Errors)> ConfigAsync(params (string Name, string Value)[] variables)
    {
        // An empty file of variables, so that a developer's own .env is not read.
        var empty = Path.GetTempFileName();
        var start = new ProcessStartInfo(NeedsFactAttribute.Find(Program)!, ["--env-file", empty, "--file", Repository.PathOf("compose.yaml"), "config"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("INFRAMAINT_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var compose = Process.Start(start)!;
        var (output, errors) = (compose.StandardOutput.ReadToEndAsync(), compose.StandardError.ReadToEndAsync());
        await compose.WaitForExitAsync();
        File.Delete(empty);
        return (compose.ExitCode, await output, await errors);
    }

    public static async Task<JsonObject> ServicesAsync(params (string Name, string Value)[] variables)
    {
        var (exitCode, output, errors) = await ConfigAsync(variables);
        Assert.True(exitCode == 0, errors);
        var json = new SerializerBuilder().JsonCompatible().Build().Serialize(new Deserializer().Deserialize<object>(output));
        return JsonNode.Parse(json)!["services"]!.AsObject();
    }
}
