namespace InfraMaint.Api.Jobs.Store;

/// <summary>What to do about an outage when there is no caller to tell.</summary>
internal static class StoreRetry
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>Repeats a step until the store answers. The step must be safe to repeat.</summary>
    public static async Task<T> UntilAvailableAsync<T>(Func<Task<T>> step, CancellationToken cancellationToken)
    {
        while (true)
        {
            try
            {
                return await step();
            }
            catch (StoreUnavailableException)
            {
                await Task.Delay(Pause, cancellationToken);
            }
        }
    }

    /// <summary>Awaits tidying that a later sweep will do if this does not.</summary>
    public static async Task OrLeaveToSweeperAsync(Task tidying)
    {
        try
        {
            await tidying;
        }
        catch (Exception exception) when (exception is StoreUnavailableException or OperationCanceledException)
        {
            // The change that mattered is already stored.
        }
    }
}
