using InfraMaint.Application.Features.Preview;
using InfraMaint.Application.Intake;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Formats.Text;
using InfraMaint.Domain;
using InfraMaint.Testing;
using static InfraMaint.Application.Tests.Intake.Tables;

namespace InfraMaint.Application.Tests.Intake;

/// <summary>Seeded, so that a failure repeats.</summary>
public sealed class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "0", "1", "2", "12", "13", "31", "99", "123", "2021", "9999", "00", "2147483648", "-", "/", ".", ",", " ", ":", "'", "\"", "(", ")", "+", "e", "E", "T", "R", "H", "S", "N", "II", "Ⅳ", "年", "月", "日",
        "度", "元", "令和", "㍻", "Aug", "may", "Mon", "FY", "３", "．", "ｶ", "ﾞ", "\u0301", "٣", "\uD83D", "\0", "\n", "\r", "\t", ";", "=", "#", "▲", "|",
    ];

    [Fact]
    public void CellParsers_OnAnyText_GiveAValueInRangeOrNone()
    {
        var (random, scale) = (new Random(1), new RatingScale(["I", "II", "3|4"]));
        DatePattern[] patterns = [new("MMyy"), new("d/M/yyyy"), new("yyyy年M月"), new("serial"), new("decimal")];
        var (numbers, dates) = (0, 0);
        for (var i = 0; i < 100_000; i++)
        {
            var text = CellText.Clean(Text(random, 7));
            var (number, date) = (NumberCell.Parse(text, "m"), DateCell.Parse(text, 2049));
            double[] years = [date.First, date.Second, date.Third, patterns[i % patterns.Length].Read(text, 2049)];

            Assert.False(double.IsInfinity(number.WithPoint) || double.IsInfinity(number.WithComma), text);
            Assert.True(Array.TrueForAll(years, year => year is double.NaN or (>= 1500 and <= 2101)), text);
            Assert.InRange(scale.StateOf(text), RatingScale.Unknown, 3);
            Assert.True(CellText.Key(text).Length <= 4 * text.Length, text);
            Assert.True(CellText.MayHaveKey(text, CellText.Key(text)), text);
            (numbers, dates) = (numbers + (number.IsNumber ? 1 : 0), dates + (date.Kind == DateKind.Plain ? 1 : 0));
        }

        Assert.True(numbers > 1_000 && dates > 100, $"Only {numbers} numbers and {dates} dates were tried.");
    }

    [Fact]
    public void DatePattern_OfAnyText_IsRefusedOrUsable()
    {
        var random = new Random(2);
        string[] parts = ["yy", "yyyy", "M", "MM", "MMM", "d", "dddd", "H", "mm", "z", "K", "f", "t", "/", "'", "\"", "\\", "%", " ", "年"];
        for (var i = 0; i < 2_000; i++)
        {
            var pattern = string.Concat(random.GetItems(parts, random.Next(1, 6)));
            var error = Record.Exception(() => new DatePattern(pattern).Read(Text(random, 5), 2049));
            Assert.True(error is null or InvalidProblemException, $"{pattern}: {error}");
        }
    }

    [Theory]
    [InlineData(',', "\n")]
    [InlineData(';', "\r\n")]
    [InlineData('\t', "\r")]
    public void DelimitedReader_OnWellQuotedText_GivesBackEveryCellAndLine(char separator, string lineEnd)
    {
        // Long enough to refill the buffer; every other row has no quote, and so takes the vector path.
        var random = new Random(3);
        var rows = Enumerable.Range(0, 20_000).Select(r => Enumerable.Range(0, 6).Select(_ => r % 2 == 0 ? Text(random, 5) : new string('x', random.Next(20))).ToArray()).ToList();
        using var reader = new DelimitedReader("f", new StringReader(Csv(rows, separator, lineEnd)), separator, width: 0);
        var line = 1;
        foreach (var row in rows)
        {
            Assert.True(reader.Read());
            Assert.Equal(row, Enumerable.Range(0, reader.Count).Select(column => reader[column].ToString()).ToArray());
            Assert.Equal(line, reader.Line);
            line += 1 + row.Sum(cell => cell.Replace("\r\n", "\n").Count(c => c is '\r' or '\n'));
        }

        Assert.False(reader.Read());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Files_DamagedAtRandom_AreReadOrRefusedClearly(bool workbook)
    {
        var (random, rows, read) = (new Random(4), Sample()[..13], 0);
        var form = new InspectionFileForm { Covariates = "material,length_m", BuiltColumn = "year_built" };
        for (var i = 0; i < 400; i++)
        {
            var edited = rows.Select(row => row.Select(cell => random.Next(40) == 0 ? Text(random, 4).Replace("\0", "") : cell).ToArray());
            var bytes = workbook ? new Xlsx().Sheet("Data", edited.Select(row => row.Select(cell => cell.Replace("\uD83D", "")).ToArray())).ToBytes() : Utf8(Csv(edited));
            for (var flips = random.Next(3); flips > 0; flips--)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            var errors = new[] { Record.Exception(() => Read(form, bytes)), Record.Exception(() => new FilePreview(new(), Uploads(bytes), null, default).Run()) };
            Assert.All(errors, error => Assert.True(error is null or InvalidProblemException, $"Trial {i}: {error}"));
            read += errors[0] is null ? 1 : 0;
        }

        Assert.InRange(read, 80, 399);
    }

    private static string Text(Random random, int mostPieces) => string.Concat(random.GetItems(Pieces, random.Next(mostPieces + 1)));
}
