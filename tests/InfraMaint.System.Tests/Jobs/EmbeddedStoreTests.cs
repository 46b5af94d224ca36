using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using InfraMaint.Testing;
using Microsoft.Data.Sqlite;
using static InfraMaint.Testing.JobCalls;

namespace InfraMaint.SystemTests.Jobs;

public sealed class EmbeddedStoreTests : ProcessTest
{
    private const string FitFile = "hazard-models/fit-file";

    [Fact]
    public async Task Kill_InMidRun_LosesNeitherTheRunningJobNorTheQueuedOnes()
    {
        var first = await StartAsync();
        var running = await first.Client.SubmitAsync(Impulse, Long(), "key");
        var queued = await first.Client.SubmitAsync(Impulse, OnGrid(50, 50));
        var upload = await (await first.Client.PostWithAsync(FitFile, Upload(), ("Prefer", "respond-async"))).JobAsync();
        await first.Client.MidRunAsync(running);

        await first.KillAsync();

        var expected = AnswerToAsync(Long());
        var second = (await StartAsync()).Client;
        Assert.Equal(await expected, await second.ResultAsync(running));
        Assert.Equal(await AnswerToAsync(OnGrid(50, 50)), await second.ResultAsync(queued));
        Assert.Equal((await second.SolveAsync(FitFile, Upload())).Text, await second.ResultAsync(upload));
        Assert.Equal(2, (int)(await second.PollAsync(running))["attempts"]!);
        Assert.Equal(running, await second.SubmitAsync(Impulse, Long(), "key"));

        static HttpContent Upload() => Calls.Form(Repository.Example(FitFile), ("sample.csv", File.ReadAllBytes(Repository.SampleFile)));
    }

    [Fact]
    public async Task Kill_AmidAStreamOfSubmits_LosesNoAcceptedJob()
    {
        var random = new Random(11);
        var accepted = new ConcurrentDictionary<string, JsonObject>();
        var cost = 0;
        for (var round = 0; round < 3; round++)
        {
            var service = await StartAsync("--Jobs:Workers=2", "--Jobs:MaxAttempts=4");
            var killAt = accepted.Count + random.Next(5, 25);
            await Task.WhenAll(Enumerable.Range(0, 3).Select(async _ => await Assert.ThrowsAsync<HttpRequestException>(async () =>
            {
                while (true)
                {
                    var request = OnGrid(50, 50, Interlocked.Increment(ref cost));
                    accepted[await service.Client.SubmitAsync(Impulse, request)] = request;
                    await (accepted.Count >= killAt ? service.KillAsync() : Task.CompletedTask);
                }
            })));
        }

        var last = (await StartAsync("--Jobs:MaxAttempts=4")).Client;
        Assert.InRange(accepted.Count, 15, 100);
        foreach (var (job, request) in accepted)
        {
            Assert.Equal(await AnswerToAsync(request), await last.ResultAsync(job));
        }
    }

    [Fact]
    public async Task Terminate_InMidRun_HandsTheJobBackWithoutSpendingAnAttempt()
    {
        var first = await StartAsync("--Jobs:MaxAttempts=1");
        var job = await first.Client.SubmitAsync(Impulse, Endless());
        await first.Client.MidRunAsync(job);

        Assert.Equal(0, await first.TerminateAsync());

        Assert.True(HasLogged(first, job, "handed back"), first.Output);
        Assert.DoesNotContain("\"@l\":\"Error\"", first.Output);

        // Nor does a start that fails.
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        Assert.Contains("Choose another port", await RefusalAsync($"--urls=http://{taken.LocalEndpoint}"));
        var second = await StartAsync("--Jobs:MaxAttempts=1");
        Assert.Equal("running", (await second.Client.RunningAsync(job, attempt: 2)).Status());
    }

    [Fact]
    public async Task Job_WhoseProcessKeepsDying_FailsSayingSoAndSparesItsNeighbour()
    {
        string[] settings = ["--Jobs:Workers=2", "--Jobs:MaxAttempts=2"];
        var first = await StartAsync(settings);
        string[] jobs = [await first.Client.SubmitAsync(Impulse, Endless()), await first.Client.SubmitAsync(Impulse, Endless())];
        await Task.WhenAll(jobs.Select(job => first.Client.RunningAsync(job)));
        await first.KillAsync();

        var second = await StartAsync(settings);
        await UntilAsync(() => Task.FromResult(jobs.Any(job => HasLogged(second, job, "started attempt 2"))), () => second.Output);
        var guilty = jobs.Single(job => HasLogged(second, job, "started attempt 2"));
        await second.Client.MidRunAsync(guilty, attempt: 2);
        await second.KillAsync();

        var third = (await StartAsync(settings)).Client;
        var failed = await third.FinishedAsync(guilty);
        Assert.Equal("failed", failed.Status());
        Assert.Contains("died 2 times", (string)failed["error"]!["detail"]!);
        await third.RunningAsync(jobs.Single(job => job != guilty), attempt: 2);
    }

    [Fact]
    public async Task SecondProcess_OnTheSameFolder_IsRefusedAndHarmsNothing()
    {
        var first = (await StartAsync()).Client;

        Assert.Contains($"{Folder} is in use by another process", await RefusalAsync());

        Assert.Equal(await AnswerToAsync(OnGrid(50, 50)), await first.ResultAsync(await first.SubmitAsync(Impulse, OnGrid(50, 50))));
    }

    [Fact]
    public async Task Store_OfANewerFormat_IsRefused()
    {
        await using (var store = new SqliteConnection($"Data Source={Path.Combine(Folder, "jobs.db")};Pooling=False"))
        {
            await store.OpenAsync();
            await using var command = new SqliteCommand("CREATE TABLE store_format (format INTEGER); INSERT INTO store_format VALUES (999)", store);
            await command.ExecuteNonQueryAsync();
        }

        Assert.Contains("has format 999, written by a newer InfraMaint", await RefusalAsync());
    }

    [Theory]
    [InlineData("jobs.db")]
    [InlineData("dispatch.db")]
    public async Task Store_ThatIsNotADatabase_IsRefusedAndLeftAsItIs(string file)
    {
        var text = new string('x', 5000);
        await File.WriteAllTextAsync(Path.Combine(Folder, file), text);

        Assert.Contains($"{file} cannot be opened", await RefusalAsync());

        Assert.Equal(text, await File.ReadAllTextAsync(Path.Combine(Folder, file)));
    }
}
