using System.Text;
using InfraMaint.Api.Json;
using InfraMaint.Api.Operations;
using InfraMaint.Api.Reports.Writers;
using InfraMaint.Domain;
using Microsoft.Net.Http.Headers;

namespace InfraMaint.Api.Reports;

/// <summary>The form in which a request wants its result.</summary>
internal sealed class ResultResponse
{
    /// <summary>Lists the warning codes, for which a CSV has no place.</summary>
    public const string WarningsHeader = "InfraMaint-Warnings";

    private static readonly ResultResponse Json = new(null);

    private readonly ReportOptions? _options;

    private ResultResponse(ReportOptions? options) => _options = options;

    /// <summary>Whether the result goes out as it is, so that a stored one need not be read back.</summary>
    public bool IsJson => _options is null;

    /// <summary>Reads the wanted form from a request, before any solving.</summary>
    /// <exception cref="InvalidProblemException">The operation offers no such form.</exception>
    public static ResultResponse For(HttpRequest request, Operation operation)
    {
        if (HttpMethods.IsGet(request.Method))
        {
            request.HttpContext.Response.Headers.Append(HeaderNames.Vary, "Accept, Accept-Language");
        }

        if (!request.QueryString.HasValue && request.Headers.Accept.ToString() is "" or "*/*" or "application/json")
        {
            return Json;
        }

        var options = ReportOptions.Read(request, Presenter.For(operation.ResultType, request.HttpContext.RequestServices).TableNames);
        return options.Format == ResultFormat.Json ? Json : new ResultResponse(options);
    }

    public Task WriteAsync(HttpContext context, Operation operation, OperationInput input, SolverResult result)
    {
        if (_options is null)
        {
            return ApiJson.SendAsync(context, result);
        }

        // A result that JSON refuses, for a number that overflowed, is refused in every format.
        ApiJson.Write(Stream.Null, result);
        var presenter = Presenter.For(operation.ResultType, context.RequestServices);
        return SendAsync(context, ReportDocument.Create(presenter, operation, input, result, _options), operation.Name.Replace('/', '-'), _options);
    }

    private static async Task SendAsync(HttpContext context, ReportDocument document, string name, ReportOptions options)
    {
        var (response, format) = (context.Response, options.Format);
        var page = format == ResultFormat.Html ? Encoding.UTF8.GetBytes(HtmlWriter.Write(document)) : null;
        var fileName = format == ResultFormat.Csv ? $"{name}-{options.Table}.csv" : $"{name}.{format.Name}";
        response.ContentType = format == ResultFormat.Xlsx ? format.MediaType : $"{format.MediaType}; charset=utf-8";
        response.ContentLength = page?.Length;
        response.Headers.ContentDisposition = $"{(page is null ? "attachment" : "inline")}; filename=\"{fileName}\"";
        response.Headers.ContentLanguage = options.Text.Book.Language;
        response.Headers.ContentSecurityPolicy = HtmlWriter.SecurityPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        if (document.Cautions.Count > 0)
        {
            response.Headers[WarningsHeader] = string.Join(", ", document.Cautions.Select(caution => caution.Code).Distinct());
        }

        // The zip format ends with synchronous writes, which the response's own stream refuses.
        await using var body = response.BodyWriter.AsStream(leaveOpen: true);
        await (page is not null ? body.WriteAsync(page, context.RequestAborted).AsTask()
            : format == ResultFormat.Csv ? CsvWriter.WriteAsync(document.Tables.First(table => table.Name == options.Table), body, context.RequestAborted)
            : WorkbookWriter.WriteAsync(document.Tables, body, context.RequestAborted));
    }
}
