using System.IO.Compression;
using System.Net;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Jobs;

/// <summary>Renders the results that released versions stored, one of every operation. Fixtures/write-results.py makes such a store.</summary>
public class ReleasedResultTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Jobs", "Fixtures", "results");
    private static readonly string[] Queries = ["format=json", "format=json&lang=ja", "format=html", "format=html&lang=ja", "format=csv", "format=xlsx"];

    public static TheoryData<string> Stores => [.. Directory.GetFiles(Folder).Select(file => Path.GetFileName(file))];

    [Theory, MemberData(nameof(Stores))]
    public async Task EveryResult_IsRenderedInEveryFormat(string store)
    {
        await using var service = new TestService();
        await UnpackAsync(Path.Combine(Folder, store), Path.Combine(service.StoreDirectory, "jobs.db"));
        var client = service.CreateClient();

        var jobs = (await client.PollAsync("v1/jobs"))["items"]!.AsArray();

        Assert.Superset(new HashSet<string> { "hazard-models/forecast-file", "schedules/optimize-file" }, jobs.Select(job => (string)job!["operation"]!).ToHashSet());
        foreach (var (job, query) in jobs.SelectMany(job => Queries.Select(query => (job!, query))))
        {
            var answer = await client.FetchAsync($"{job["links"]!["result"]}?{query}");
            Assert.True(answer.Status == HttpStatusCode.OK, $"{job["operation"]}?{query}: {answer.Text}");
        }
    }

    private static async Task UnpackAsync(string packed, string target)
    {
        await using var source = new GZipStream(File.OpenRead(packed), CompressionMode.Decompress);
        await using var file = File.Create(target);
        await source.CopyToAsync(file);
    }
}
