using System.Diagnostics;
using InfraMaint.Domain;

namespace InfraMaint.Api.Hosting;

internal static class Telemetry
{
    private static readonly ActivitySource Source = new("InfraMaint");

    /// <summary>Every solve passes through here: direct, as a job, or as an item of a batch.</summary>
    public static SolverResult Measure(string operation, Func<SolverResult> solve)
    {
        using var activity = Source.StartActivity(operation);
        return solve();
    }
}
