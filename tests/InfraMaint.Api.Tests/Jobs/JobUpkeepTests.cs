using InfraMaint.Api.Jobs;
using InfraMaint.Api.Jobs.Store;
using InfraMaint.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;

namespace InfraMaint.Api.Tests.Jobs;

public class JobUpkeepTests
{
    [Fact]
    public async Task Sweep_ThatRunsOutOfMemory_IsTriedAgain()
    {
        var clock = new FailsOnce();
        await using var plain = new TestService();
        await using var service = plain.WithWebHostBuilder(host => host.ConfigureTestServices(
            services => services.AddSingleton(provider => new StoreTime(clock, provider.GetRequiredService<JobSettings>()))));

        var upkeep = service.Services.GetServices<Microsoft.Extensions.Hosting.IHostedService>().OfType<JobService>().Single().ExecuteTask!;
        await JobCalls.UntilAsync(() => Task.FromResult(clock.Calls > 1 || upkeep.IsCompleted), () => "a second sweep");

        Assert.False(upkeep.IsCompleted);
    }

    // With no requests, only the sweeper asks the time.
    private sealed class FailsOnce : TimeProvider
    {
        public int Calls { get; private set; }

        public override DateTimeOffset GetUtcNow() => Calls++ == 0 ? throw new InsufficientMemoryException() : base.GetUtcNow();
    }
}
