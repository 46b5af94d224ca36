using System.Diagnostics;
using InfraMaint.Api.Jobs.Store;
using InfraMaint.Api.Json;
using InfraMaint.Api.Operations;

namespace InfraMaint.Api.Jobs;

/// <summary>One attempt at a job: load, solve, store. It solves on through an outage, and holds its result until the store is back.</summary>
internal sealed partial class JobExecution(JobAttempts attempts, JobInputs inputs, JobParts parts, OperationCatalog catalog, ILogger<JobExecution> logger)
{
    // Each report also finds out whether the job was cancelled.
    private static readonly TimeSpan ReportPeriod = TimeSpan.FromMilliseconds(400);

    /// <summary>Returns when the job has finished, or is no longer this attempt's.</summary>
    /// <exception cref="OperationCanceledException">The process is stopping.</exception>
    public async Task RunAsync(JobRow job, CancellationToken shutdown)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var progress = new LatestProgress();
        var reporting = ReportAsync(job, progress, stop);
        try
        {
            await SolveAndStoreAsync(job, progress, stop.Token);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            shutdown.ThrowIfCancellationRequested();
        }
        catch (Exception exception)
        {
            var problem = Problems.From(exception) with { TraceId = Activity.Current?.TraceId.ToString() ?? job.Id };
            if (problem.Status >= StatusCodes.Status500InternalServerError)
            {
                LogFailed(exception, job.Id);
            }

            await StoreRetry.UntilAvailableAsync(() => attempts.FailAsync(job, problem, shutdown), shutdown);
        }
        finally
        {
            await stop.CancelAsync();
            await reporting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task SolveAndStoreAsync(JobRow job, LatestProgress progress, CancellationToken token)
    {
        using var scratch = new ScratchFiles();
        var operation = JobProblems.OperationOf(job, catalog);
        var input = await StoreRetry.UntilAvailableAsync(() => inputs.LoadAsync(job, scratch, token), token);
        var result = scratch.Create();

        // On a thread of its own: the pool's are for requests.
        await Task.Factory.StartNew(
            () =>
            {
                var solved = operation.Prepare(input).Run(progress, token);
                using var held = solved as IDisposable;
                ApiJson.Write(result, solved);
            },
            token,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

        var part = $"result-{job.Attempt}";
        await StoreRetry.UntilAvailableAsync(
            async () =>
            {
                result.Position = 0;
                await parts.WriteAsync(job.Id, part, result, result.Length, token);
                return await attempts.SucceedAsync(job, part, result.Length, token);
            },
            token);
    }

    private async Task ReportAsync(JobRow job, LatestProgress progress, CancellationTokenSource stop)
    {
        do
        {
            await Task.Delay(ReportPeriod, stop.Token);
        }
        while (await StoreRetry.UntilAvailableAsync(() => attempts.ReportAsync(job, progress.Share, stop.Token), stop.Token));

        await stop.CancelAsync();
    }

    [LoggerMessage(LogLevel.Error, "Job {JobId} failed")]
    private partial void LogFailed(Exception exception, string jobId);

    /// <summary>The furthest progress so far. It stays short of 1, which only a stored result earns.</summary>
    private sealed class LatestProgress : IProgress<double>
    {
        private readonly Lock _lock = new();

        public double Share { get; private set; }

        public void Report(double value)
        {
            lock (_lock)
            {
                Share = value > Share ? Math.Min(Math.Round(value, 4), 0.9999) : Share;
            }
        }
    }
}
