using System.Net;
using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Reports;

public class NegotiationTests
{
    private const string Operation = "repair-policy/solve";
    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    [Theory]
    [InlineData("", "*/*", "application/json")]
    [InlineData("", "text/csv", "text/csv")]
    [InlineData("", "TEXT/HTML; charset=utf-8", "text/html")]
    [InlineData("", Workbook, Workbook)]
    [InlineData("", "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html")]
    [InlineData("", "application/json, text/plain, */*", "application/json")]
    [InlineData("", "text/html, application/json", "application/json")]
    [InlineData("", "text/csv, */*", "text/csv")]
    [InlineData("", "text/html;q=0.2, text/*", "text/csv")]
    [InlineData("", "text/html;q=0", "application/json")]
    [InlineData("", "image/png", "application/json")]
    [InlineData("", ";;;", "application/json")]
    [InlineData("format=CSV", "text/html", "text/csv")]
    [InlineData("format=json", "text/html", "application/json")]
    [InlineData("format=&lang=", "text/csv", "text/csv")]
    public async Task Format_FollowsTheQueryThenTheAcceptHeader(string query, string accept, string expected)
    {
        var download = await Download.OfAsync(Operation, query, header: ("Accept", accept));

        Assert.Equal((HttpStatusCode.OK, expected), (download.Status, download.MediaType));
    }

    [Theory]
    [InlineData("", "ja-JP,ja;q=0.9,en;q=0.8", "ja")]
    [InlineData("", "fr, ja;q=0.5, en;q=0.4", "ja")]
    [InlineData("", "ja;q=0.3, en-GB", "en")]
    [InlineData("", "ja;q=0", "en")]
    [InlineData("", "fr", "en")]
    [InlineData("lang=en", "ja", "en")]
    [InlineData("lang=JA-jp", "en", "ja")]
    public async Task Language_FollowsTheQueryThenAcceptLanguage(string query, string accepted, string expected)
    {
        var download = await Download.OfAsync(Operation, $"format=html&{query}", header: ("Accept-Language", accepted));

        Assert.Equal(expected, download.Page.Attribute("lang")!.Value);
        Assert.Equal([expected], download.Headers["Content-Language"]);
        Assert.Equal(expected == "ja", download.Text.Contains("健全度", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("format=pdf", "format", "json, html, csv, xlsx")]
    [InlineData("format=csv&format=html", "format", "more than once")]
    [InlineData("lang=fr", "lang", "en, ja")]
    [InlineData("format=csv&table=assets", "table", "policy, rules, forecast, summary")]
    [InlineData("table=rules", "table", "format=csv")]
    [InlineData("format=html&firstYear=-1", "firstYear", "2027")]
    [InlineData("format=html&moneyUnit=thousands+of+pounds+sterling", "moneyUnit", "20")]
    public async Task Parameter_NotOnOffer_IsRefusedBeforeTheBodyIsRead(string query, string path, string remedy)
    {
        var answer = await TestService.Client.SolveAsync($"{Operation}?{query}", new JsonObject());

        var (key, message) = Assert.Single(answer.Errors);
        Assert.Equal(path, key);
        Assert.Contains(remedy, message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task InvalidRequest_AskingForAReport_GetsAProblemAnswer()
    {
        var download = await Download.OfAsync(Operation, "format=html", []);

        Assert.Equal((HttpStatusCode.BadRequest, "application/problem+json"), (download.Status, download.MediaType));
    }

    [Fact]
    public async Task Csv_OfAResultWithWarnings_NamesThemInAHeaderAndTheSummary()
    {
        var request = Repository.Example(Operation);
        request["annualBenefit"] = 0;

        var download = await Download.OfAsync(Operation, "format=csv&table=summary", request);

        Assert.Equal(["no-benefit"], download.Headers["InfraMaint-Warnings"]);
        Assert.Contains(download.Csv, row => row[0] == "Warning: no-benefit");
        Assert.Equal(["attachment; filename=\"repair-policy-solve-summary.csv\""], download.Headers["Content-Disposition"]);
    }
}
