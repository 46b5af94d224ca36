using System.Diagnostics;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Operations;

public class HangUpTests
{
    [Fact]
    public async Task DirectSolve_WhenItsClientHangsUp_Stops()
    {
        var trace = ActivityTraceId.CreateRandom();
        var outcome = new TaskCompletionSource<object?>(TaskCreationOptions.RunContinuationsAsynchronously);
        using var hangUp = new CancellationTokenSource();
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name is "InfraMaint" or "Microsoft.AspNetCore",
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStarted = span =>
            {
                if (IsTheSolve(span))
                {
                    hangUp.CancelAfter(1);
                }
            },
            ActivityStopped = span =>
            {
                if (IsTheSolve(span))
                {
                    outcome.SetResult(span.GetTagItem("outcome"));
                }
            },
        };
        ActivitySource.AddActivityListener(listener);
        var body = Repository.Example("impulse-control/solve");
        body["grid"] = new System.Text.Json.Nodes.JsonObject { ["timeSteps"] = 5000, ["levelSteps"] = 5000 };
        using var request = new HttpRequestMessage(HttpMethod.Post, "/v1/impulse-control/solve") { Content = Calls.Json(body.ToJsonString()) };
        request.Headers.Add("traceparent", $"00-{trace}-{ActivitySpanId.CreateRandom()}-01");

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => TestService.Client.SendAsync(request, hangUp.Token));

        Assert.Equal("cancelled", await outcome.Task.WaitAsync(TimeSpan.FromMinutes(1)));

        bool IsTheSolve(Activity span) => span.TraceId == trace && span.Source.Name == "InfraMaint";
    }
}
