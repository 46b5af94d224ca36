namespace InfraMaint.Api.Jobs.Store;

/// <summary>
/// The bulk of a job: its request, files and result, in chunks. No statement holds more than one chunk in memory, or
/// keeps other writers waiting for longer than one takes. A part counts only once its job's row names it, so
/// a half-written one is never read.
/// </summary>
internal sealed class JobParts(JobDatabase database, StoreTime time)
{
    /// <summary>The name of the JSON of the request. A succeeded job keeps it, because its report shows the inputs.</summary>
    public const string Request = "request";

    private const int ChunkBytes = 1 << 20;

    private const string IsUnused = $"""
        NOT EXISTS (
            SELECT 1 FROM jobs
            WHERE id = job_id AND ({JobRow.IsOpen} OR (status = 'succeeded' AND part IN ('{Request}', result_part))))
        """;

    // Far longer than any part takes to write.
    private static readonly TimeSpan OrphanAge = TimeSpan.FromHours(1);

    /// <summary>Stores the next <paramref name="length"/> bytes of a stream. It may be repeated after a failure.</summary>
    public async Task WriteAsync(string id, string part, Stream source, long length, CancellationToken cancellationToken)
    {
        byte[] data = [];
        for (var chunk = 0; length > 0; chunk++, length -= data.Length)
        {
            var size = (int)Math.Min(length, ChunkBytes);
            data = data.Length == size ? data : new byte[size];
            await source.ReadExactlyAsync(data, cancellationToken);
            await InsertAsync(id, part, chunk, data, cancellationToken);
        }
    }

    /// <summary>Stores a stream as it arrives, waiting out any outage, and gives its length.</summary>
    public async Task<long> DrainAsync(string id, string part, Stream source, CancellationToken cancellationToken)
    {
        var (buffer, length) = (new byte[ChunkBytes], 0L);
        for (var chunk = 0; await source.ReadAtLeastAsync(buffer, ChunkBytes, throwOnEndOfStream: false, cancellationToken) is var size and > 0; chunk++)
        {
            var data = size == ChunkBytes ? buffer : buffer[..size];
            await StoreRetry.UntilAvailableAsync(() => InsertAsync(id, part, chunk, data, cancellationToken), cancellationToken);
            length += size;
        }

        return length;
    }

    /// <exception cref="PartMissingException">The job was deleted meanwhile.</exception>
    public async Task ReadAsync(string id, string part, long length, Stream destination, CancellationToken cancellationToken)
    {
        for (var chunk = 0; length > 0; chunk++)
        {
            var found = await database.QueryAsync<byte[]>(
                "SELECT data FROM job_parts WHERE job_id = @id AND part = @part AND chunk = @chunk", new { id, part, chunk }, cancellationToken);
            var data = found is [var only] ? only : throw new PartMissingException(part);
            await destination.WriteAsync(data, cancellationToken);
            length -= data.Length;
        }
    }

    /// <summary>Deletes what a finished or deleted job no longer needs.</summary>
    public Task DeleteUnusedAsync(string id, CancellationToken cancellationToken) =>
        database.ExecuteAsync($"DELETE FROM job_parts WHERE job_id = @id AND {IsUnused}", new { id }, cancellationToken);

    /// <summary>Deletes what a process left behind by dying, or by losing the store.</summary>
    public Task DeleteOrphansAsync(CancellationToken cancellationToken) =>
        database.ExecuteAsync($"DELETE FROM job_parts WHERE written_at < @old AND {IsUnused}", new { old = time.After(-OrphanAge) }, cancellationToken);

    private Task<int> InsertAsync(string id, string part, int chunk, byte[] data, CancellationToken cancellationToken) => database.ExecuteAsync(
        "INSERT INTO job_parts (job_id, part, chunk, written_at, data) VALUES (@id, @part, @chunk, @now, @data) ON CONFLICT DO NOTHING",
        new { id, part, chunk, now = time.Now, data },
        cancellationToken);
}

/// <summary>A part that a job's row named is no longer in the store.</summary>
internal sealed class PartMissingException(string part) : Exception($"The job's part '{part}' is not in the store.");
