using System.Text.Json;
using InfraMaint.Testing;

namespace InfraMaint.SystemTests.Jobs;

public sealed class SmallHeapTests : ProcessTest
{
    [Fact]
    public async Task Plan_WithRoomForOnePolicyOnly_IsSolved()
    {
        // A policy takes 4 bytes for each asset, year and repair: 80 MB here.
        var request = JsonSerializer.SerializeToNode(new
        {
            assets = Enumerable.Range(0, 2000).Select(i => new { id = $"{i}", state = 1, size = 1, deterioration = new { hazardRates = new[] { 0.1 + (i * 1e-4) } } }),
            repairs = Enumerable.Range(1, 200).Select(cost => new { name = $"{cost}", from = 2, to = 1, cost }),
            states = new[] { new { expectedLoss = 0 }, new { expectedLoss = 10 } },
            budgets = Enumerable.Repeat(1e6, 50),
            discountRate = 0.04,
        })!;
        var heap = new Dictionary<string, string> { ["DOTNET_GCHeapHardLimit"] = $"0x{150 << 20:X}" };
        var service = Keep(await ServiceProcess.Launch([$"--Storage:Directory={Folder}"], heap).ListeningAsync());

        Assert.Contains("\"unlimited\"", await service.Client.ResultAsync(await service.Client.SubmitAsync("plans/optimize", request)));
    }
}
