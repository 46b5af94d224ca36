using InfraMaint.Api.Batches;
using InfraMaint.Api.Hosting.Admission;
using InfraMaint.Api.Hosting.Settings;
using InfraMaint.Api.Jobs.Store;
using InfraMaint.Api.Operations;
using InfraMaint.Api.Reports;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.OpenApi;
using Quartz;

namespace InfraMaint.Api.Jobs;

internal static class JobsSetup
{
    public static void AddJobs(this WebApplicationBuilder builder)
    {
        var services = builder.Services;
        var settings = JobSettings.Read(new SettingsReader(builder.Configuration));
        ReservePoolThreads(settings.Workers);
        services.AddSingleton(settings);
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton(_ => JobDatabase.From(settings));
        services.AddSingleton<StoreTime>().AddSingleton<JobTable>().AddSingleton<JobAttempts>().AddSingleton<JobParts>();
        services.AddSingleton<JobInputs>().AddSingleton<JobSubmission>().AddSingleton<JobDispatcher>().AddSingleton<JobWorker>();
        services.AddSingleton<JobExecution>().AddSingleton<JobSweeper>().AddSingleton<JobMetrics>();
        services.AddQuartz(quartz => JobDispatcher.Configure(quartz, settings));
        services.AddHostedService<JobService>();
        services.AddHealthChecks().AddCheck<JobStoreHealthCheck>("jobs", tags: ["ready"]);
        services.ConfigureSwaggerGen(options =>
        {
            options.OperationFilter<JobDocumentation>();
            options.MapType<RawJson>(() => new OpenApiSchema { Type = JsonSchemaType.Object });
        });
    }

    /// <summary>Maps the job routes under `/v1`.</summary>
    public static void MapJobs(this RouteGroupBuilder api)
    {
        var jobs = api.MapGroup("/jobs").WithTags(JobDocumentation.Tag).AddEndpointFilter(AnswerStoreFaultsAsync);

        jobs.MapGet("", JobListRoute.ListAsync).WithName(JobDocumentation.ListRoute)
            .WithSummary("List your jobs, newest first.")
            .WithDescription("Follow `next` until it is null. Jobs that come or go meanwhile do not shift the pages.")
            .Refuses(400);
        jobs.MapGet("/{id}", JobRoutes.GetAsync).WithName("GetJob")
            .WithSummary("Poll a job.")
            .WithDescription("While `status` is `queued` or `running`, ask again after `Retry-After` seconds. Any replica answers for any job.")
            .Refuses(404);
        jobs.MapGet("/{id}/result", JobRoutes.GetResultAsync).WithName(JobDocumentation.ResultRoute)
            .WithSummary("Get the result of a job that succeeded.")
            .WithDescription("The body is the one that a 200 from the job's own route would have had. It can be fetched again until the job expires.")
            .Produces<object>()
            .Refuses(400, 404, 409)
            .WithResultFormats(null);
        jobs.MapPost("/{id}/cancel", JobRoutes.CancelAsync).WithName("CancelJob")
            .WithSummary("Cancel a job.")
            .WithDescription("An unfinished job becomes `cancelled` at once, and its worker stops. A finished job is left as it is.")
            .Refuses(404);
        jobs.MapDelete("/{id}", JobRoutes.DeleteAsync).WithName("DeleteJob")
            .WithSummary("Cancel a job and forget it.")
            .WithDescription("Its request and result are deleted, and its idempotency key is free again.")
            .Refuses(404);
    }

    /// <summary>Adds to a solver route's OpenAPI entry what its job form answers. <see cref="JobDocumentation"/> adds the rest.</summary>
    public static RouteHandlerBuilder WithJobForm(this RouteHandlerBuilder route) => route.Produces<Job>(StatusCodes.Status202Accepted);

    // A solver's parallel loops borrow up to a pool thread a core, and a batch runs a solver on every core.
    // Past its minimum the pool adds threads only slowly, and requests would wait for them.
    private static void ReservePoolThreads(int workers)
    {
        var cores = Environment.ProcessorCount;
        ThreadPool.GetMinThreads(out var threads, out var ports);
        ThreadPool.SetMinThreads(Math.Max(threads, BodyGate.MostAtOnce + (2 * cores) + (int)Math.Min((long)workers * cores * cores, 1024)), ports);
    }

    private static RouteHandlerBuilder Refuses(this RouteHandlerBuilder route, params int[] statuses)
    {
        foreach (var status in statuses.Append(StatusCodes.Status429TooManyRequests).Append(StatusCodes.Status503ServiceUnavailable))
        {
            route.Produces<Problem>(status, Problems.MediaType);
        }

        return route;
    }

    private static async ValueTask<object?> AnswerStoreFaultsAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        context.HttpContext.Response.Headers.CacheControl = "no-store";
        try
        {
            return await next(context);
        }
        catch (StoreUnavailableException)
        {
            throw JobProblems.StoreDown();
        }
        catch (PartMissingException)
        {
            throw JobProblems.NotFound();
        }
    }
}
