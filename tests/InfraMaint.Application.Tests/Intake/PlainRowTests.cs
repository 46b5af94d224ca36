using System.Text.Json;
using InfraMaint.Application.Intake;
using InfraMaint.Application.Intake.Formats.Text;
using InfraMaint.Domain;
using static InfraMaint.Application.Tests.Intake.Tables;

namespace InfraMaint.Application.Tests.Intake;

/// <summary>Rows that are taken many at a time must be those that are read one by one.</summary>
public sealed class PlainRowTests
{
    private const int Width = 3;

    [Theory]
    [InlineData("\n", 0)]
    [InlineData("\r\n", 0)]
    [InlineData("\r", 0)]
    [InlineData("\n", 0.02)]
    [InlineData("\r\n", 0.00002)]
    public void Rows_OfALongText_AreThoseThatWereWritten(string lineEnd, double quotedShare)
    {
        var random = new Random(1);
        string Cell() => random.NextDouble() < quotedShare ? "a,\"b\"\nc" : new string('x', random.Next(4));
        var written = Enumerable.Range(0, 100_000).Select(_ => new[] { Cell(), Cell(), Cell() }).ToList();
        var text = Csv(written, lineEnd: lineEnd);

        var (rows, plain) = ReadInRuns(text, random);

        Assert.Equal(written.Select(row => string.Join('|', row)), rows.Select(row => row.Cells));
        Assert.Equal(ReadOneByOne(text), rows);
        Assert.InRange(plain, written.Count / 2, written.Count);
    }

    [Fact]
    public void Rows_OfAnyText_AreThoseReadOneByOne()
    {
        string[] pieces = ["a,b,c\n", "a,b,c\n", "1,,\r\n", "1,22,333\r", ",", "\n", "\r", "\"", "'", " ", "橋"];
        var random = new Random(2);
        var plain = 0;
        for (var trial = 0; trial < 500; trial++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(300)));
            var (rows, taken) = ReadInRuns(text, random);

            Assert.Equal(ReadOneByOne(text), rows);
            plain += taken;
        }

        Assert.True(plain > 1_000, $"Only {plain} rows were taken in runs.");
    }

    [Fact]
    public void File_WithRowsThatAreNoRecords_IsReadAsWhenEveryCellIsQuoted()
    {
        string[] header = ["id", "date", "rating"];
        string[][] odd = [header, ["Total", "", "9"], ["※ note", "", ""], ["", "", ""], ["", "2020", "I"], ["B1", "", ""], ["B2", "2001"], [" id ", "date", "rating"], ["idle", "2003", "II"]];
        var random = new Random(3);
        string[] Record(int row) => [$"B{row / 4}", $"{2000 + (5 * (row % 4))}", random.GetItems(["I", "II", " II", "III", "?"], 1)[0]];
        string[][] rows = [header, .. Enumerable.Range(0, 8_000).Select(row => row > 100 && random.Next(50) == 0 ? odd[random.Next(odd.Length)] : Record(row))];

        var plain = Read(History, Csv(rows));
        var quoted = Read(History, Csv(rows, quoteAll: true));

        Assert.Equal(quoted.Kept(), plain.Kept());
        Assert.Equal(JsonSerializer.Serialize(quoted.Intake), JsonSerializer.Serialize(plain.Intake));
        Assert.Equal(quoted.Assets.Select(asset => (asset.Id, asset.State, asset.Line)), plain.Assets.Select(asset => (asset.Id, asset.State, asset.Line)));
        Assert.InRange(plain.Intake.LeftOut.Count, 7, 20);
    }

    [Fact]
    public void Cell_PastItsLimitAmongPlainRows_IsRefusedByItsLine()
    {
        var records = string.Concat(Enumerable.Repeat("B1,2020,I\n", 200));
        var text = $"id,date,rating\n{records}B2,2020,{new string('I', IntakeLimits.MaxCellLength + 1)}\n{records}";

        var refusal = Assert.Throws<InvalidProblemException>(() => Read(History, text));

        Assert.Contains("202", refusal.Faults[0].Message, StringComparison.Ordinal);
    }

    private static (int Line, string Cells) InHand(DelimitedReader reader) =>
        (reader.Line, string.Join('|', Enumerable.Range(0, reader.Count).Select(column => reader[column].ToString())));

    private static List<(int Line, string Cells)> ReadOneByOne(string text)
    {
        var rows = new List<(int, string)>();
        using var reader = new DelimitedReader("", new StringReader(text), ',', Width);
        while (reader.Read())
        {
            rows.Add(InHand(reader));
        }

        return rows;
    }

    /// <summary>Takes all or some of the plain rows after each row that it reads.</summary>
    private static (List<(int Line, string Cells)> Rows, int Plain) ReadInRuns(string text, Random random)
    {
        var rows = new List<(int, string)>();
        var plain = 0;
        using var reader = new DelimitedReader("", new StringReader(text), ',', Width);
        while (reader.Read())
        {
            rows.Add(InHand(reader));
            var ahead = reader.PlainRowsAhead();
            var run = ahead.First(Math.Min(ahead.Count, random.Next((2 * ahead.Count) + 2)));
            for (var row = 0; row < run.Count; row++)
            {
                rows.Add((run.FirstLine + row, $"{run[row, 0]}|{run[row, 1]}|{run[row, 2]}"));
            }

            reader.Skip(run);
            plain += run.Count;
        }

        return (rows, plain);
    }
}
