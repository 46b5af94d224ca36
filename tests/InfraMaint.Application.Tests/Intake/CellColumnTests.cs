using InfraMaint.Application.Intake.Formats.Text;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Tests.Intake;

public sealed class CellColumnTests
{
    [Fact]
    public void Codes_OfAnyCellsInSeveralTables_AreThoseThatADictionaryGives()
    {
        var random = new Random(1);
        var column = new CellColumn("field", "name");
        var known = new Dictionary<(int Table, string Cell, bool IsNumber), int>();
        var expected = new List<int>();
        for (var table = 0; table < 3; table++)
        {
            column.StartTable("name", 0);
            for (var row = 0; row < 30_000; row++)
            {
                // U+00FF and U+0100 would both be narrowed to the same byte.
                var cell = random.GetString("\0\u0001\u0002\u00FF\u0100", random.Next(10));
                var key = (table, cell, IsNumber: random.Next(2) == 0);

                Assert.Equal(known.TryAdd(key, known.Count), column.Add(cell, key.IsNumber));
                expected.Add(known[key]);
            }
        }

        Assert.Equal(expected, column.Codes.ToArray());
        Assert.Equal(expected.CountBy(code => code).Select(code => code.Value), column.Values.Select(value => value.Rows));
    }

    [Fact]
    public void Key_OfACellWithinText_IsThatOfTheCellAlone()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var text = random.GetString("\00123456789abcdef\u007F\u0080\u0130\uFF11", random.Next(20));
            var length = random.Next(text.Length + 1);

            Assert.Equal(ShortCellCodes.KeyOf(text.AsSpan(0, length), isStoredNumber: false), ShortCellCodes.KeyAtStart(text, length));
        }
    }

    [Theory]
    [InlineData(long.MaxValue, 5, 4, 14)]
    [InlineData(2, 3, 2, 3)]
    [InlineData(3, 4, 3, 13)]
    public void Column_OfPlainRows_IsAddedUpToTheValueThatPassesTheLimit(long maxCharacters, int cells, int values, int characters)
    {
        using var reader = new DelimitedReader("", new StringReader($"head,\nab,\nab,\nc,\nlong value,\nd,\n{new string(' ', 40)}"), ',', width: 2);
        reader.Read();
        var column = new CellColumn("field", "name");
        column.StartTable("name", 0);

        Assert.Equal((cells, values, characters), column.Add(reader.PlainRowsAhead(), 0, maxCharacters));
        Assert.Equal(((int[])[0, 0, 1, 2, 3])[..cells], column.Codes.ToArray());
        Assert.Equal(cells, column.Values.Sum(value => value.Rows));
        Assert.Equal(2, column.Values[1].FirstRow);
    }
}
