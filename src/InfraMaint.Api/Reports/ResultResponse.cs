using InfraMaint.Api.Json;
using InfraMaint.Api.Operations;
using InfraMaint.Domain;

namespace InfraMaint.Api.Reports;

/// <summary>The form in which a request wants its result.</summary>
internal sealed class ResultResponse
{
    private static readonly ResultResponse Json = new();

    /// <summary>Whether the result goes out as it is, so that a stored one need not be read back.</summary>
    public bool IsJson => this == Json;

    /// <summary>Reads the wanted form from a request, before any solving.</summary>
    /// <exception cref="InvalidProblemException">The operation offers no such form.</exception>
    public static ResultResponse For(HttpRequest request, Operation operation) => Json;

    public Task WriteAsync(HttpContext context, Operation operation, OperationInput input, SolverResult result) =>
        IsJson ? ApiJson.SendAsync(context, result) : throw new NotSupportedException();
}

internal static class ResultFormats
{
    /// <summary>Adds the forms of a result to a route's OpenAPI entry. The operation is null on the route of job results.</summary>
    public static RouteHandlerBuilder WithResultFormats(this RouteHandlerBuilder route, Operation? operation) => route;
}
