using InfraMaint.Api.Jobs.Store;

namespace InfraMaint.Api.Jobs;

/// <summary>An unfinished job, as the sweeper sees it.</summary>
internal sealed record OpenJob
{
    public required string Id { get; init; }

    public JobStatus Status { get; init; }

    public long CreatedAt { get; init; }

    public long? SeenAt { get; init; }
}

/// <summary>The upkeep that every replica does every few seconds. Each step is safe to repeat, and to run on two replicas at once.</summary>
internal sealed class JobSweeper(JobDatabase database, JobParts parts, JobDispatcher dispatcher, JobMetrics metrics, StoreTime time)
{
    public static readonly TimeSpan Period = TimeSpan.FromSeconds(5);

    private const int ExpiredPerSweep = 200;

    // Looking for orphans reads the whole parts table.
    private static readonly TimeSpan OrphanPeriod = TimeSpan.FromMinutes(30);

    private long _nextOrphanSearch;

    public async Task SweepAsync(CancellationToken cancellationToken)
    {
        // A process that dies between storing a job and dispatching it leaves one that Quartz has never heard of.
        var open = await database.QueryAsync<OpenJob>(
            $"SELECT id, status, created_at AS CreatedAt, seen_at AS SeenAt FROM jobs WHERE {JobRow.IsOpen} ORDER BY created_at", null, cancellationToken);
        metrics.Observe(open);
        var silenceLimit = time.SilenceLimit;
        if (open.FindAll(job => job.Status == JobStatus.Queued || job.SeenAt < silenceLimit) is [_, ..] unattended)
        {
            await dispatcher.RestoreAsync(unattended, cancellationToken);
        }

        var expired = await database.QueryAsync<string>(
            "SELECT id FROM jobs WHERE expires_at <= @now LIMIT @ExpiredPerSweep", new { now = time.Now, ExpiredPerSweep }, cancellationToken);
        foreach (var id in expired)
        {
            await database.ExecuteAsync("DELETE FROM jobs WHERE id = @id", new { id }, cancellationToken);
            await parts.DeleteUnusedAsync(id, cancellationToken);
        }

        if (time.Now >= _nextOrphanSearch)
        {
            await parts.DeleteOrphansAsync(cancellationToken);
            _nextOrphanSearch = time.After(OrphanPeriod);
        }
    }
}
