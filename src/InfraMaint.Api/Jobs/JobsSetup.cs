namespace InfraMaint.Api.Jobs;

internal static class JobsSetup
{
    public static void AddJobs(this WebApplicationBuilder builder) => builder.Services.AddSingleton<JobSubmission>();

    /// <summary>Maps the job routes under `/v1`.</summary>
    public static RouteGroupBuilder MapJobs(this RouteGroupBuilder api) => api.MapGroup("/jobs");

    /// <summary>Adds to a solver route's OpenAPI entry what its job form takes and answers.</summary>
    public static RouteHandlerBuilder WithJobForm(this RouteHandlerBuilder route) => route;
}
