using System.Net;
using InfraMaint.Testing;
using static InfraMaint.Testing.JobCalls;

namespace InfraMaint.Api.Tests.Jobs;

[Collection(nameof(JobHosts))]
public class JobAdmissionTests(JobHosts hosts)
{
    [Theory, InlineData(StoreKind.Sqlite), OnPostgres]
    public async Task IdempotencyKey_RepeatedAtOnce_MakesOneJob(StoreKind store)
    {
        var host = await hosts.EmptyAsync(store);

        var jobs = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => Task.Run(() => host.North.SubmitAsync(Impulse, OnGrid(50, 50), "once"))));

        await host.North.ResultAsync(Assert.Single(jobs.Distinct()));
        Assert.Equal(["request", "result-1"], await host.PartsAsync());
    }

    [Theory, InlineData(StoreKind.Sqlite), OnPostgres]
    public async Task IdempotencyKey_OfAJob_BindsItsRequestUntilTheJobIsDeleted(StoreKind store)
    {
        var client = (await hosts.EmptyAsync(store)).North;
        var body = OnGrid(50, 50).ToJsonString();
        Assert.Equal(HttpStatusCode.OK, (await client.PostWithAsync(Impulse, Calls.Json(body), ("Idempotency-Key", "k"))).StatusCode);
        var job = await client.SubmitAsync(Impulse, OnGrid(50, 50), "k");
        await client.FinishedAsync(job);

        var again = await client.PostWithAsync(Impulse, Calls.Json(body), ("Idempotency-Key", "k"));
        var other = await (await client.OfferAsync(Impulse, OnGrid(50, 51), "k")).ReadAsync();

        Assert.Equal((job, "succeeded"), (await again.JobAsync(), (await again.ReadAsync()).Json.Status()));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, other.Status);
        Assert.Contains(IdOf(job), other.Text);
        await client.DeleteAsync(job);
        Assert.NotEqual(job, await client.SubmitAsync(Impulse, OnGrid(50, 51), "k"));
    }

    [Theory]
    [InlineData(256, 'k')]
    [InlineData(3, '\t')]
    [InlineData(3, 'é')]
    public async Task IdempotencyKey_Malformed_IsRefusedByName(int length, char letter)
    {
        var response = await TestService.Client.OfferAsync(Impulse, OnGrid(50, 50), $"k{new string(letter, length - 2)}k");

        Assert.Equal(["Idempotency-Key"], (await response.ReadAsync()).Errors.Keys);
    }

    [Theory, InlineData(StoreKind.Sqlite), OnPostgres]
    public async Task Job_ToAnotherCaller_DoesNotExist(StoreKind store)
    {
        var host = await hosts.EmptyAsync(store);
        var finished = await host.North.SubmitAsync(Impulse, OnGrid(50, 50), "k");
        var result = await host.North.ResultAsync(finished);
        var unfinished = await host.North.SubmitAsync(Impulse, Endless());
        var unknown = await host.South.FetchAsync($"v1/jobs/{new string('0', 32)}");

        foreach (var job in (string[])[finished, unfinished, "v1/jobs/'%20OR%201=1--"])
        {
            Answer[] answers =
            [
                await host.South.FetchAsync(job), await host.South.FetchAsync($"{job}/result"),
                await host.South.CancelAsync(job), await (await host.South.DeleteAsync(job)).ReadAsync(),
            ];
            Assert.All(answers, answer => Assert.Equal((HttpStatusCode.NotFound, (string)unknown.Json["detail"]!), (answer.Status, (string)answer.Json["detail"]!)));
        }

        Assert.Empty((await host.South.PollAsync("v1/jobs"))["items"]!.AsArray());
        Assert.NotEqual(finished, await host.South.SubmitAsync(Impulse, OnGrid(50, 50), "k"));
        Assert.Equal(result, await host.North.ResultAsync(finished));
        Assert.Null((await host.North.PollAsync(unfinished))["finishedAt"]);
        await host.North.CancelAsync(unfinished);
    }

    [Theory, InlineData(StoreKind.Sqlite), OnPostgres]
    public async Task Queue_WhenFull_RefusesExactlyTheExcess(StoreKind store)
    {
        var host = await hosts.EmptyAsync(store);
        var first = await host.North.SubmitAsync(Impulse, Endless(), "first");

        var north = await OfferManyAsync(host.North);
        var south = await OfferManyAsync(host.South);

        Assert.Equal(JobHosts.QueuedJobsPerCaller - 1, north[HttpStatusCode.Accepted].Count());
        Assert.Equal(JobHosts.QueuedJobs - JobHosts.QueuedJobsPerCaller, south[HttpStatusCode.Accepted].Count());
        foreach (var (answers, setting) in new[] { (north, "(Limits:QueuedJobsPerCaller)"), (south, "(Limits:QueuedJobs)") })
        {
            Assert.Equal(2, answers.Count);
            var refusal = answers[HttpStatusCode.TooManyRequests].First();
            Assert.NotNull(refusal.Headers.RetryAfter);
            Assert.Contains(setting, (await refusal.ReadAsync()).Text);
        }

        Assert.Equal(JobHosts.QueuedJobs, (await host.PartsAsync()).Count);
        Assert.Equal(first, await host.North.SubmitAsync(Impulse, Endless(), "first"));
        await host.North.CancelAsync(first);
        await host.South.ResultAsync(await host.South.SubmitAsync(Impulse, OnGrid(50, 50)));
    }

    private static async Task<ILookup<HttpStatusCode, HttpResponseMessage>> OfferManyAsync(HttpClient client) =>
        (await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => Task.Run(() => client.OfferAsync(Impulse, OnGrid(50, 50))))))
        .ToLookup(response => response.StatusCode);
}
