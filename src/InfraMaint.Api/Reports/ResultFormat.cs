using Microsoft.Net.Http.Headers;

namespace InfraMaint.Api.Reports;

/// <summary>A form that a result can take.</summary>
/// <param name="Name">Its value of the <c>format</c> query parameter, and its file extension.</param>
/// <param name="MediaType">Its value of the Accept header.</param>
internal sealed record ResultFormat(string Name, string MediaType)
{
    public static ResultFormat Json { get; } = new("json", "application/json");

    public static ResultFormat Html { get; } = new("html", "text/html");

    public static ResultFormat Csv { get; } = new("csv", "text/csv");

    public static ResultFormat Xlsx { get; } = new("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    public static IReadOnlyList<ResultFormat> All { get; } = [Json, Html, Csv, Xlsx];

    /// <summary>
    /// The format that an Accept header likes best (RFC 9110): the most specific range sets each one's quality.
    /// A tie goes to one that is named outright, then to JSON; so does a header that suits none.
    /// </summary>
    public static ResultFormat Negotiate(IList<MediaTypeHeaderValue> accepted) => All.MaxBy(format =>
    {
        var range = accepted.Where(format.IsIn).MaxBy(Specificity);
        return range is null || range.Quality == 0 ? (0, 0) : (range.Quality ?? 1, Specificity(range));
    })!;

    private static int Specificity(MediaTypeHeaderValue range) => range.MatchesAllTypes ? 0 : range.MatchesAllSubTypes ? 1 : 2;

    private bool IsIn(MediaTypeHeaderValue range) =>
        range.MatchesAllTypes
        || range.MediaType.Equals(MediaType, StringComparison.OrdinalIgnoreCase)
        || (range.MatchesAllSubTypes && MediaType.StartsWith($"{range.Type}/", StringComparison.OrdinalIgnoreCase));
}
