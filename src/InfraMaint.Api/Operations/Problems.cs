using System.Diagnostics;
using InfraMaint.Api.Json;
using InfraMaint.Domain;
using InfraMaint.Domain.Validation;
using Microsoft.AspNetCore.WebUtilities;

namespace InfraMaint.Api.Operations;

/// <summary>Turns every failure into a problem answer.</summary>
internal static partial class Problems
{
    public const string MediaType = "application/problem+json";

    private const string RetryAfterSeconds = "2";

    public static Problem Of(int status, string detail) => new() { Status = status, Title = ReasonPhrases.GetReasonPhrase(status), Detail = detail };

    /// <summary>The answer to an exception. One that no input should cause is a 500, which the caller logs.</summary>
    public static Problem From(Exception exception) => exception switch
    {
        AggregateException { InnerException: { } inner } => From(inner),
        InvalidProblemException invalid => Invalid(invalid.Faults),
        NoSolutionException => Of(StatusCodes.Status422UnprocessableEntity, exception.Message),
        ProblemException refusal => Of(refusal.Status, refusal.Message),
        BadHttpRequestException bad => Of(bad.StatusCode, bad.Message),
        OutOfMemoryException => Of(StatusCodes.Status503ServiceUnavailable, "The service ran out of memory. Try again when it is less busy, send less, or give it more memory."),
        _ => Of(StatusCodes.Status500InternalServerError, "The service failed. Its log has the cause, under this answer's traceId."),
    };

    public static Task WriteAsync(HttpContext context, Problem problem)
    {
        context.Response.StatusCode = problem.Status;
        if (problem.Status == StatusCodes.Status503ServiceUnavailable && context.Response.Headers.RetryAfter.Count == 0)
        {
            context.Response.Headers.RetryAfter = RetryAfterSeconds;
        }

        var traceId = Activity.Current?.TraceId.ToString() ?? context.TraceIdentifier;
        return context.Response.WriteAsJsonAsync(problem with { TraceId = problem.TraceId ?? traceId }, ApiJson.Options, MediaType);
    }

    /// <summary>Answers the exceptions and the bare error statuses of all that follows in the pipeline.</summary>
    public static void UseProblemAnswers(this WebApplication app) => app.Use(async (context, next) =>
    {
        try
        {
            await next(context);
            if (context.Response is { StatusCode: >= 400, HasStarted: false, ContentType: null })
            {
                await WriteAsync(context, Of(context.Response.StatusCode, Explain(context.Response)));
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            context.Abort();
        }
        catch (Exception exception) when (!context.Response.HasStarted)
        {
            var problem = From(exception);
            if (problem.Status >= 500 && exception is not ProblemException)
            {
                LogFailure(app.Logger, exception);
            }

            context.Response.ContentLength = null;
            context.Response.Headers.ContentDisposition = default;
            context.Response.Headers.RetryAfter = (exception as ProblemException)?.RetryAfterSeconds?.ToString();
            await WriteAsync(context, problem);
        }
    });

    private static Problem Invalid(IReadOnlyList<InputFault> faults)
    {
        var more = faults.Count switch
        {
            1 => "",
            >= FieldPath.MaxFaults => $" `errors` lists the first {FieldPath.MaxFaults} faults.",
            _ => $" `errors` lists all {faults.Count} faults.",
        };
        return Of(StatusCodes.Status400BadRequest, $"{(faults[0].Path == "$" ? "" : $"{faults[0].Path}: ")}{faults[0].Message}{more}") with
        {
            Errors = faults.GroupBy(fault => fault.Path).ToDictionary(path => path.Key, IReadOnlyList<string> (path) => [.. path.Select(fault => fault.Message)]),
        };
    }

    private static string Explain(HttpResponse response) => response.StatusCode switch
    {
        StatusCodes.Status404NotFound => "Nothing is at this address. Swagger UI, at /swagger, lists the routes.",
        StatusCodes.Status405MethodNotAllowed => $"This route takes {response.Headers.Allow}.",
        _ => "The request was refused. Swagger UI, at /swagger, says what each route takes.",
    };

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private static partial void LogFailure(ILogger logger, Exception exception);
}
