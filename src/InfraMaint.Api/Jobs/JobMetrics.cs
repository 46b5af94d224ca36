using System.Diagnostics.Metrics;

namespace InfraMaint.Api.Jobs;

/// <summary>The queue's depth as of the latest sweep, and the attempts that were lost with their process.</summary>
internal sealed class JobMetrics
{
    private readonly Counter<long> _crashes;
    private volatile Measurement<int>[] _depth = [];

    public JobMetrics(IMeterFactory meters)
    {
        var meter = meters.Create("InfraMaint");
        meter.CreateObservableGauge(
            "inframaint.jobs.queue_depth", () => _depth, "{job}", "Unfinished jobs by status, in the whole store: every replica reports the same.");
        _crashes = meter.CreateCounter<long>("inframaint.jobs.crashes", "{attempt}", "Attempts at a job that were lost with their process.");
    }

    public void Observe(IReadOnlyList<OpenJob> open)
    {
        var running = open.Count(job => job.Status == JobStatus.Running);
        _depth = [new(open.Count - running, Tag("status", "queued")), new(running, Tag("status", "running"))];
    }

    public void CountCrash(string operation) => _crashes.Add(1, Tag("operation", operation));

    private static KeyValuePair<string, object?> Tag(string name, string value) => new(name, value);
}
