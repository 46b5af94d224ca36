using System.Text.Json.Nodes;

namespace InfraMaint.Testing;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string SampleFile => PathOf("samples", "bridge-inspections.csv");

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>A fresh copy of the example request of an operation, such as `renewal/optimize`.</summary>
    public static JsonObject Example(string operation) =>
        JsonNode.Parse(File.ReadAllText(PathOf("openapi", "examples", $"{operation.Replace('/', '-')}.json")))!.AsObject();

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "InfraMaint.Api.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run from inside the checkout.");
        }

        return folder.FullName;
    }
}
