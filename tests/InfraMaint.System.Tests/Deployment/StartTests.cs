using InfraMaint.Testing;

namespace InfraMaint.SystemTests.Deployment;

public sealed class StartTests
{
    [Theory]
    [InlineData("--Auth:Mode=open", "Auth:Mode")]
    [InlineData("--Jobs:Workers=many", "Jobs:Workers")]
    [InlineData("--Limits:QueuedJobs=0", "Limits:QueuedJobs")]
    public async Task BadSetting_EndsTheProcess_WithItsKeyAndNoStackTrace(string setting, string key)
    {
        var store = Directory.CreateTempSubdirectory("inframaint-");
        await using var service = ServiceProcess.Launch([setting, $"--Storage:Directory={store.FullName}"]);

        Assert.Equal(1, await service.ExitAsync());
        Assert.Contains(key, service.Output);
        Assert.DoesNotContain("Exception", service.Output);
        store.Delete(recursive: true);
    }
}
