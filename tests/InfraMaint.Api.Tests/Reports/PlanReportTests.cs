using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Reports;

public class PlanReportTests
{
    private const string Operation = "plans/optimize";

    [Fact]
    public async Task Decision_StatesTheWorkAndTheSavingOfTheResult()
    {
        var request = Network(40);
        var plan = (await TestService.Client.SolveAsync(Operation, request)).Result;

        var page = await Download.OfAsync(Operation, "format=html&firstYear=2027&moneyUnit=yen", request);

        var saving = (double)plan["baselines"]!["correctiveOnly"]!["objective"]! - (double)plan["objective"]!;
        Assert.Equal($"In 2027, make 20 repairs for 20,000 yen out of a budget of 20,500 yen; over 3 years, the plan is expected to save {saving:N0} yen in total cost (present value) against corrective repair alone.", page.Decision);
    }

    [Theory]
    [InlineData(1000, true)]
    [InlineData(1, false)]
    public async Task Saving_ThatTakesMoreSpending_SaysSo(double lossInState2, bool expected)
    {
        // Sealing now costs 100. Otherwise the asset fails by year 2 with chance 0.5, and costs 150 or 1,000 to replace.
        var request = JsonNode.Parse($$$"""
            {"assets": [{"id": "a", "state": 2, "size": 1, "deterioration": {"transitionMatrix": [[1, 0, 0], [0, 0.5, 0.5], [0, 0, 1]]}}],
             "repairs": [{"name": "seal", "from": 2, "to": 1, "cost": 100}, {"name": "replace", "from": 3, "to": 1, "cost": {{{(expected ? 150 : 1000)}}}}],
             "states": [{}, {"expectedLoss": {{{lossInState2}}}}, {"expectedLoss": 5000}], "budgets": [1000, 1000], "discountRate": 0.0125}
            """)!.AsObject();

        var page = await Download.OfAsync(Operation, "format=html", request);

        Assert.Contains("expected to save", page.Decision, StringComparison.Ordinal);
        Assert.Equal(expected, page.Decision.Contains("spends more on repairs", StringComparison.Ordinal));
        Assert.Equal(expected, page.Page.Value.Contains("spends 98.77 on repairs (present value), against 73.16", StringComparison.Ordinal));
        Assert.Contains("discounted at 1.25% a year", page.Page.Value, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1e6, false)]
    public async Task AssetLeftInTheWorstState_IsPointedOut(double budget, bool expected)
    {
        var request = Network(1);
        request["assets"]![0]!["state"] = 3;
        request["states"]![2]!["expectedLoss"] = 500;
        request["budgets"]![0] = budget;

        var page = await Download.OfAsync(Operation, "format=html", request);

        Assert.Equal(expected, page.Page.Value.Contains("1 asset now in the worst condition (state 3) gets no work in year 1.", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(900, "yes")]
    [InlineData(5000, null)]
    public async Task LaterRepair_DearerThanItsYearsBudget_IsMarked(double budget, string? expected)
    {
        var request = Network(1);
        request["budgets"] = new JsonArray(0, budget, budget);

        var csv = (await Download.OfAsync(Operation, "format=csv&table=assets", request)).Csv;

        Assert.Equal(expected, csv[1].ElementAtOrDefault(Array.IndexOf(csv[0], "Only if staged: exceeds the budget")));
    }

    [Fact]
    public async Task JapaneseReport_CoversWhatALifeExtensionPlanMustState()
    {
        var page = (await Download.OfAsync(Operation, "format=html&lang=ja")).Page;

        var headings = string.Concat(page.Descendants("h2").Select(heading => heading.Value));
        Assert.Equal("長寿命化修繕計画", page.Descendants("h1").Single().Value);
        Assert.All(["対象施設", "計画期間", "優先順位", "施設の状態", "対策内容", "実施時期", "対策費用"], topic => Assert.Contains(topic, headings, StringComparison.Ordinal));
        Assert.All(["健全度", "予防保全", "事後保全"], term => Assert.Contains(term, page.Value, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Workbook_HoldsTheNumbersOfTheResultToTheLastDigit()
    {
        var plan = (await TestService.Client.SolveAsync(Operation, Repository.Example(Operation))).Result;

        var sheets = (await Download.OfAsync(Operation, "format=xlsx")).Sheets;

        IEnumerable<double> Column(string sheet, string header) =>
            sheets[sheet].Skip(1).Select(row => (double)row[Array.FindIndex(sheets[sheet][0], cell => cell.Value == header)]);
        Assert.Equal(["Summary", "Work list", "Years", "Assets"], sheets.Keys.Take(4));
        Assert.Equal(plan["workList"]!.AsArray().Select(work => (double)work!["cost"]!), Column("Work list", "Cost"));
        Assert.Equal(plan["years"]!.AsArray().Select(year => (double)year!["expectedSpending"]!), Column("Years", "Spending"));
        Assert.Equal(plan["years"]!.AsArray().Select(year => (double)year!["shares"]![3]!), Column("Years", "Share in state 4"));
        Assert.Equal(plan["assets"]!.AsArray().Select(asset => (double)asset!["repairProbabilityByYear"]![2]!), Column("Assets", "Chance of repair in year 3"));
    }

    [Fact]
    public async Task LongWorkList_IsCutOnThePageWithANote_AndWholeInTheDownloads()
    {
        var request = Network(1200);

        var page = (await Download.OfAsync(Operation, "format=html", request)).Page;

        var table = page.Descendants("table").Single(table => table.Element("caption")?.Value == "Work list");
        Assert.Equal(500, table.Element("tbody")!.Elements().Count());
        Assert.StartsWith("The first 500 of 600 rows are shown.", table.ElementsAfterSelf().Single().Value, StringComparison.Ordinal);
        Assert.Contains(page.Descendants("td"), cell => cell.Value == "1,200 entries");
        Assert.Equal(601, (await Download.OfAsync(Operation, "format=csv", request)).Csv.Count);
        Assert.Equal(1201, (await Download.OfAsync(Operation, "format=xlsx", request)).Sheets["Assets"].Count);
    }

    /// <summary>Like assets that all want a repair costing 1,000, with money each year for half of them.</summary>
    private static JsonObject Network(int count) => JsonNode.Parse($$"""
        {
          "assets": [{{string.Join(',', Enumerable.Range(0, count).Select(id => $$$"""{"id": "A{{{id}}}", "state": 2, "size": 100, "deterioration": {"hazardRates": [0.01, 0.3]}}"""))}}],
          "repairs": [{"name": "patch", "from": 2, "to": 1, "cost": 10}, {"name": "replace", "from": 3, "to": 1, "cost": 200}],
          "states": [{}, {"expectedLoss": 20}, {"expectedLoss": 50}],
          "budgets": [{{(count * 500) + 500}}, {{count * 500}}, {{count * 500}}],
          "discountRate": 0.04
        }
        """)!.AsObject();
}
