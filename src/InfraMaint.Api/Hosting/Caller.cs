namespace InfraMaint.Api.Hosting;

internal static class Caller
{
    /// <summary>The name under which a request's jobs and limits are kept.</summary>
    public static string Of(HttpContext context) => context.User.Identity?.Name ?? "anonymous";
}
