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
                // U+0100 would spill into the byte of the character before it.
                var cell = random.GetString("\0\u0001\u0002\u00FF\u0100", random.Next(10));
                var key = (table, cell, IsNumber: random.Next(2) == 0);

                Assert.Equal(known.TryAdd(key, known.Count), column.Add(cell, key.IsNumber));
                expected.Add(known[key]);
            }
        }

        Assert.Equal(expected, column.Codes.ToArray());
        Assert.Equal(expected.CountBy(code => code).Select(code => code.Value), column.Values.Select(value => value.Rows));
    }
}
