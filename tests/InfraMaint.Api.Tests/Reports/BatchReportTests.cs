using System.Text.Json.Nodes;
using System.Xml.Linq;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Reports;

public class BatchReportTests
{
    private const string Renewal = "renewal/optimize";

    private static JsonObject Batch => JsonNode.Parse($$$"""
        {"items": [
          {"id": "=1+1", "operation": "{{{Renewal}}}", "request": {{{Repository.Example(Renewal)}}}},
          {"id": "<script>", "operation": "{{{Renewal}}}", "request": {}},
          {"id": "cut", "operation": "rankings/rank", "request": {{{Repository.Example("rankings/rank")}}}, "fields": ["best"]}]}
        """)!.AsObject();

    [Fact]
    public async Task BatchPage_GivesEachItemsOwnDecisionOrError()
    {
        var page = await Download.OfAsync("batch", "format=html", Batch);

        EveryReportTests.AssertSound(page);
        var rows = page.Page.Descendants("tbody").First().Elements().Select(row => row.Elements().Select(cell => cell.Value).ToList()).ToList();
        Assert.Equal("2 of 3 items were solved, and 1 failed.", page.Decision);
        Assert.Equal(["=1+1", "<script>", "cut"], rows.Select(row => row[0]));
        Assert.Equal((await Download.OfAsync(Renewal, "format=html")).Decision, rows[0][1]);
        Assert.StartsWith("Failed: inspectionInterval", rows[1][1], StringComparison.Ordinal);
    }

    [Fact]
    public async Task BatchCsv_HasAColumnForEachSingleValue()
    {
        var alone = (await TestService.Client.SolveAsync(Renewal, Repository.Example(Renewal))).Result;

        var csv = (await Download.OfAsync("batch", "format=csv", Batch)).Csv;

        IEnumerable<string> Column(string header) => csv.Skip(1).Select(row => row[Array.IndexOf(csv[0], header)]);
        Assert.Equal(["'=1+1", "<script>", "cut"], Column("Item"));
        Assert.Equal(["200", "400", "200"], Column("Status"));
        Assert.Equal([alone["optimum"]!["costRate"]!.ToJsonString(), "", ""], Column("/optimum/costRate"));
        Assert.Equal(["", "", "epoxy"], Column("/best"));
    }

    [Theory]
    [InlineData("""[{"path": "/damage/rate", "values": [1, 2]}, {"path": "/failure/cost", "values": [25, 30, 35]}]""", 2, "Failure: cost (money units)")]
    [InlineData("""[{"path": "/failure/cost", "values": [25]}]""", 0, "Failure: cost (money units)")]
    [InlineData("""[{"path": "/failure/cost", "values": [25, -1, 35]}]""", 0, "Failure: cost (money units)")]
    [InlineData("""[{"path": "/damage", "values": [{"type": "exponential", "rate": 1}, {"type": "exponential", "rate": 2}]}]""", 0, "Damage between inspections (1 is the first value given)")]
    public async Task SweepChart_RunsAlongTheLongestVariedField_WithALineForEachOther(string vary, int legendEntries, string axis)
    {
        var page = await Download.OfAsync("sweeps", "format=html", Sweep(vary));

        EveryReportTests.AssertSound(page);
        var figure = page.Page.Descendants("figure").Single();
        Assert.Equal(legendEntries, figure.Elements("ul").Elements().Count());
        Assert.Contains(figure.Descendants("text"), label => label.Value == axis);
    }

    [Theory]
    [InlineData("en", "“Optimum: cost (千円 a year)” has no value for 1 of the 3 settings of “Failure: cost”, and ranges from", "Optimum: cost (千円 a year)")]
    [InlineData("ja", "「破損の費用」を3通りに変えると、「最適解の費用（千円/年）」は1通りで値が得られず、", "最適解の費用（千円/年）")]
    public async Task SweepPage_NamesItsFields_AndCountsOnlyTheRowsWithAValue(string language, string opening, string axis)
    {
        var page = await Download.OfAsync("sweeps", $"format=html&moneyUnit=千円&lang={language}", Sweep("""[{"path": "/failure/cost", "values": [25, -1, 25.00001]}]"""));

        Assert.StartsWith(opening, page.Decision, StringComparison.Ordinal);
        Assert.Contains(page.Page.Descendants("text"), label => label.Value == axis);
        Assert.Equal(["25", "-1", "25.00001"], page.Page.Descendants("tbody").First().Elements().Select(row => row.Elements().First().Value));
    }

    [Fact]
    public async Task SweepCsv_IsTheTableOfTheResult()
    {
        var request = Sweep("""[{"path": "/failure/cost", "values": [25, -1, 35]}]""");
        var rows = (await TestService.Client.SolveAsync("sweeps", request)).Result["rows"]!.AsArray();

        var csv = (await Download.OfAsync("sweeps", "format=csv", request)).Csv;

        Assert.Equal(["/failure/cost", "/optimum/costRate"], csv[0]);
        Assert.Equal(rows.Select(row => row!.AsArray().Select(cell => cell?.ToJsonString() ?? "").ToArray()), csv.Skip(1));
    }

    private static JsonObject Sweep(string vary) => new()
    {
        ["operation"] = Renewal,
        ["request"] = Repository.Example(Renewal),
        ["vary"] = JsonNode.Parse(vary),
        ["select"] = new JsonArray("/optimum/costRate"),
    };
}
