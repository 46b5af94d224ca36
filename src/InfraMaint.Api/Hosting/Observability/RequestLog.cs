using System.Diagnostics;

namespace InfraMaint.Api.Hosting.Observability;

/// <summary>One line for a request, under its trace id. It holds no body, query or header.</summary>
internal sealed partial class RequestLog(RequestDelegate next, ILoggerFactory loggers)
{
    private const double SlowMilliseconds = 100;
    private const int ClientHungUp = 499;

    private readonly ILogger _logger = loggers.CreateLogger("InfraMaint.Requests");

    public async Task InvokeAsync(HttpContext context)
    {
        var start = Stopwatch.GetTimestamp();
        await next(context);
        var milliseconds = Math.Round(Stopwatch.GetElapsedTime(start).TotalMilliseconds, 1);
        var status = context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted ? ClientHungUp : context.Response.StatusCode;

        // A line costs more than a small solve does, and polls and health checks would drown the rest.
        var level = status switch
        {
            >= 500 => LogLevel.Warning,
            200 or 304 when milliseconds < SlowMilliseconds => LogLevel.Debug,
            _ => LogLevel.Information,
        };
        if (_logger.IsEnabled(level))
        {
            var (caller, client) = (Caller.Of(context), context.Connection.RemoteIpAddress?.ToString());
            LogAnswer(_logger, level, context.Request.Method, context.Request.Path.Value, status, milliseconds, caller, client);
        }
    }

    [LoggerMessage(Message = "{Method:l} {Path:l} answered {Status} in {Milliseconds} ms to {Caller:l} at {Client:l}", SkipEnabledCheck = true)]
    private static partial void LogAnswer(ILogger logger, LogLevel level, string method, string? path, int status, double milliseconds, string caller, string? client);
}
