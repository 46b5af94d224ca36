using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace InfraMaint.Api.Tests.Reports;

public class FileReportTests
{
    private static readonly (string, byte[]) Inspections = ("<script>.csv", Encoding.UTF8.GetBytes("""
        id,year,rating,area
        a,2010,I,10
        a,2015,II,10
        b,2010,I,20
        b,2015,I,20
        c,2010,II,30
        c,2015,IV,30
        d,2010,II,40
        d,2015,II,40
        e,2015,=1+1,50
        """));

    private static JsonObject Form => new() { ["states"] = "I,II,III|IV", ["assetColumn"] = "id", ["dateColumn"] = "year", ["stateColumn"] = "rating" };

    [Fact]
    public async Task Fit_SpeaksInTheFilesRatings_AndListsTheRowsLeftOut()
    {
        var page = await Download.OfAsync("hazard-models/fit-file", "format=html&lang=ja", Form, file: Inspections);

        EveryReportTests.AssertSound(page);
        Assert.Contains("健全度Iから健全度III/IVまで", page.Decision, StringComparison.Ordinal);
        Assert.Equal(["states にない健全度", "1", "<script>.csv 10行目：=1+1"], Cells(page, "推定から除外した行"));
    }

    [Fact]
    public async Task Preview_OfAFileThatCannotBeFitted_SaysSo()
    {
        var page = await Download.OfAsync("files/preview", "format=html", [], file: ("a.csv", "colour,shape\nred,round\nblue,flat\n"u8.ToArray()));

        EveryReportTests.AssertSound(page);
        Assert.Equal("These files cannot be fitted as they stand.", page.Decision);
    }

    private static IEnumerable<string> Cells(Download page, string caption) =>
        page.Page.Descendants("table").Where(table => table.Element("caption")?.Value == caption).Descendants("td").Select(cell => cell.Value);
}
