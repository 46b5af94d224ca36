using System.IO.Compression;
using System.Xml.Linq;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Reports;

public class WorkbookLayoutTests
{
    [Fact]
    public async Task Row_WithSeveralLinesOfText_IsTallEnoughForThem()
    {
        var rows = (await Download.OfAsync("plans/optimize", "format=xlsx")).Sheets["Summary"].ToDictionary(row => row[0].Value, row => (double?)row[0].Parent!.Attribute("ht"));

        Assert.Null(rows["Title"]);
        Assert.True(rows["Decision"] >= 2 * 15);
        Assert.True(rows["Input: Repairs"] >= 4 * 15);
    }

    [Fact]
    public async Task Summary_BesideALargeCost_KeepsTheDigitsOfTheThreshold()
    {
        var request = Repository.Example("renewal/optimize");
        request["disaster"]!["recoveryCost"] = 1e6;

        var download = await Download.OfAsync("renewal/optimize", "format=xlsx", request);

        var cell = download.Sheets["Summary"].Single(row => row[0].Value == "Mean years between renewals")[1];
        using var zip = new ZipArchive(new MemoryStream(download.Bytes));
        var styles = XDocument.Load(zip.GetEntry("xl/styles.xml")!.Open()).Root!;
        var space = styles.Name.Namespace;
        var format = (string?)styles.Element(space + "cellXfs")!.Elements().ElementAt((int)cell.Attribute("s")!).Attribute("numFmtId");
        Assert.Equal("#,##0.000", (string?)styles.Descendants(space + "numFmt").Single(each => (string?)each.Attribute("numFmtId") == format).Attribute("formatCode"));
    }
}
