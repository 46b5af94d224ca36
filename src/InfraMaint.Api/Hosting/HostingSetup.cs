using InfraMaint.Api.Operations;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Serilog;
using Serilog.Formatting.Compact;

namespace InfraMaint.Api.Hosting;

internal static class HostingSetup
{
    public static void AddHosting(this WebApplicationBuilder builder)
    {
        builder.Services.AddSerilog(
            log => log.ReadFrom.Configuration(builder.Configuration).WriteTo.Console(new RenderedCompactJsonFormatter()),
            preserveStaticLogger: true);
        builder.Services.AddHealthChecks();
        builder.Services.AddSingleton<SolveGate>();
        builder.Services.AddOptions<BodyLimits>().BindConfiguration("Limits");
    }

    public static void UseHosting(this WebApplication app)
    {
        app.UseProblemAnswers();
        app.UseDefaultFiles();
        app.UseStaticFiles();
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false });
        app.MapHealthChecks("/health/ready", new HealthCheckOptions { Predicate = check => check.Tags.Contains("ready") });
    }

    public static RouteGroupBuilder MapApi(this WebApplication app) => app.MapGroup("/v1");
}
