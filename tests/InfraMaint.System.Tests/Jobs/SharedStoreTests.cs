using System.Net;
using Dapper;
using InfraMaint.SystemTests.Support;
using InfraMaint.Testing;
using Npgsql;
using static InfraMaint.Testing.JobCalls;

namespace InfraMaint.SystemTests.Jobs;

public sealed class SharedStoreTests : ProcessTest
{
    private string _connectionString = "";

    [PostgresFact]
    public async Task TwoReplicas_OneKilled_EndFortyJobsWithOneRightResultEach()
    {
        var replicas = await StartTwoAtOnceAsync();
        var requests = Enumerable.Range(0, 40).Select(index => index is 10 or 11 ? Long() : OnGrid(100, 100, 10 + index)).ToList();

        // These keep both workers busy while the queue fills, so that the two set off together.
        string[] plugs = [await replicas[0].Client.SubmitAsync(Impulse, Endless()), await replicas[1].Client.SubmitAsync(Impulse, Endless())];
        var jobs = new List<string>();
        foreach (var (index, request) in requests.Index())
        {
            jobs.Add(await replicas[index % 2].Client.SubmitAsync(Impulse, request));
        }

        await Task.WhenAll(plugs.Select(plug => replicas[0].Client.CancelAsync(plug)));

        // Each replica has one worker, so each comes to hold one of the long jobs.
        await Task.WhenAll(jobs[10..12].Select(job => replicas[1].Client.MidRunAsync(job)));
        await replicas[0].KillAsync();

        var (survivor, longAnswer) = (replicas[1].Client, AnswerToAsync(Long()));
        var attempts = new List<int>();
        foreach (var (index, job) in jobs.Index())
        {
            Assert.Equal(await (index is 10 or 11 ? longAnswer : AnswerToAsync(requests[index])), await survivor.ResultAsync(job));
            attempts.Add((int)(await survivor.PollAsync(job))["attempts"]!);
        }

        Assert.Equal([1, 2], attempts[10..12].Order());
        Assert.Equal(39, attempts.Count(count => count == 1));
        Assert.Equal(jobs.Select(IdOf).Order(), (await StoredResultsAsync()).Order());
    }

    [PostgresFact]
    public async Task Cancel_SentToTheOtherReplica_StopsTheWorker()
    {
        var (job, runner, other) = await RunEndlessOnOneOfTwoAsync();

        Assert.Equal("cancelled", (await other.Client.CancelAsync(job)).Result.Status());

        await LoggedAsync(runner, job, "ended attempt 1");
        Assert.Equal("cancelled", (await runner.Client.PollAsync(job)).Status());
        Assert.Empty(await StoredResultsAsync());
    }

    [PostgresFact]
    public async Task Terminate_InMidRun_HandsTheJobToTheOtherReplica()
    {
        var (job, runner, other) = await RunEndlessOnOneOfTwoAsync("--Jobs:MaxAttempts=1");

        Assert.Equal(0, await runner.TerminateAsync());

        Assert.Equal("running", (await other.Client.RunningAsync(job, attempt: 2)).Status());
    }

    [PostgresFact]
    public async Task Replica_PausedUntilItIsGivenUp_YieldsToItsSuccessorAndWorksOn()
    {
        var (job, paused, other) = await RunEndlessOnOneOfTwoAsync();

        await paused.SignalAsync("STOP");
        await other.Client.RunningAsync(job, attempt: 2);
        await paused.SignalAsync("CONT");

        // The other's only worker is taken, so this one falls to the replica that woke.
        var next = await paused.Client.SubmitAsync(Impulse, OnGrid(50, 50));
        Assert.Equal(await AnswerToAsync(OnGrid(50, 50)), await paused.Client.ResultAsync(next));
        var state = await paused.Client.PollAsync(job);
        Assert.Equal(("running", 2), (state.Status(), (int)state["attempts"]!));
    }

    [PostgresFact]
    public async Task Database_ThatDoesNotExist_IsRefusedByName()
    {
        var settings = new NpgsqlConnectionStringBuilder(Keep(await PostgresDatabase.CreateAsync()).ConnectionString);
        settings.Database += "_absent";

        Assert.Contains($"\"{settings.Database}\" does not exist", await RefusalAsync($"--Storage:Postgres={settings}"));
    }

    [PostgresFact]
    public async Task Database_CrashedAndRestarted_LosesNoJobAndRefusesNewOnesMeanwhile()
    {
        var cluster = Keep(await PostgresCluster.CreateAsync());
        var client = (await StartAsync($"--Storage:Postgres={cluster.ConnectionString}")).Client;
        var running = await client.SubmitAsync(Impulse, Long());
        var queued = await client.SubmitAsync(Impulse, OnGrid(50, 50));
        await client.MidRunAsync(running);

        await cluster.CrashAsync();

        var late = (await StartAsync($"--Storage:Postgres={cluster.ConnectionString}")).Client;
        foreach (var replica in (HttpClient[])[client, late])
        {
            var refused = await replica.OfferAsync(Impulse, OnGrid(50, 50));
            Assert.Equal((HttpStatusCode.ServiceUnavailable, true), (refused.StatusCode, refused.Headers.RetryAfter is not null));
            Assert.Equal(HttpStatusCode.ServiceUnavailable, (await replica.FetchAsync(running)).Status);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, (await replica.FetchAsync("health/ready")).Status);
            Assert.Equal(HttpStatusCode.OK, (await replica.FetchAsync("health/live")).Status);
            Assert.Equal(HttpStatusCode.OK, (await replica.SolveAsync(Impulse, OnGrid(50, 50))).Status);
        }

        var expected = await AnswerToAsync(Long());
        await cluster.StartAsync();

        foreach (var replica in (HttpClient[])[client, late])
        {
            await UntilAsync(async () => (await replica.FetchAsync("health/ready")).Status == HttpStatusCode.OK, () => "readiness");
            Assert.Equal(expected, await replica.ResultAsync(running));
            Assert.Equal(await replica.ResultAsync(queued), await replica.ResultAsync(await replica.SubmitAsync(Impulse, OnGrid(50, 50))));
        }
    }

    // On an empty database, so that both race to make the tables.
    private async Task<ServiceProcess[]> StartTwoAtOnceAsync(params string[] settings)
    {
        _connectionString = Keep(await PostgresDatabase.CreateAsync()).ConnectionString;
        return await Task.WhenAll(Enumerable.Range(0, 2).Select(_ => StartAsync([$"--Storage:Postgres={_connectionString}", .. settings])));
    }

    private async Task<(string Job, ServiceProcess Runner, ServiceProcess Other)> RunEndlessOnOneOfTwoAsync(params string[] settings)
    {
        var replicas = await StartTwoAtOnceAsync(settings);
        var job = await replicas[0].Client.SubmitAsync(Impulse, Endless());
        await replicas[1].Client.MidRunAsync(job);
        await UntilAsync(() => Task.FromResult(replicas.Any(replica => HasLogged(replica, job, "started attempt"))), () => "the start to be logged");
        var runner = replicas.Single(replica => HasLogged(replica, job, "started attempt"));
        return (job, runner, replicas.Single(replica => replica != runner));
    }

    /// <summary>The job of every stored result.</summary>
    private async Task<IEnumerable<string>> StoredResultsAsync()
    {
        await using var connection = new NpgsqlConnection($"{_connectionString};Pooling=False");
        return await connection.QueryAsync<string>("SELECT job_id FROM job_parts WHERE part LIKE 'result%' AND chunk = 0");
    }
}
