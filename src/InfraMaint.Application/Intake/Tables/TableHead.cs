using System.Collections.Concurrent;
using InfraMaint.Application.Intake.Cells;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>The first rows of a table that are not empty: enough to find its header.</summary>
internal sealed class TableHead
{
    private const int MaxRows = 100;
    private const int MaxCharacters = 200_000;

    private readonly List<HeadRow> _rows = [];
    private readonly HashSet<string> _texts = [];

    /// <summary>A request asks after each preset's names several times.</summary>
    private readonly ConcurrentDictionary<IReadOnlyList<string>, bool> _hasRowWith = new();

    public TableHead(string file, RowReader reader, CancellationToken cancellationToken)
    {
        for (var characters = 0; _rows.Count < MaxRows && characters < MaxCharacters && reader.Read();)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (reader.Count > IntakeLimits.MaxColumns)
            {
                throw FileMessages.Refusal(FileMessages.TooManyColumns.With(file, reader.Line, reader.Count, IntakeLimits.MaxColumns));
            }

            if (reader.NextFilled(0) >= 0)
            {
                var cells = new string[reader.Count];
                for (var column = 0; column < cells.Length; column++)
                {
                    cells[column] = CellText.Clean(reader[column].ToString());
                    characters += cells[column].Length + 1;
                    if (!reader.IsStoredNumber(column))
                    {
                        _texts.Add(cells[column]);
                    }
                }

                _rows.Add(new HeadRow(reader.Line, cells));
            }
        }

        MarkYearNames();
    }

    public IReadOnlyList<HeadRow> Rows => _rows;

    /// <summary>The decimal marks that the numbers written as text prove. A month such as 08.2021 proves nothing.</summary>
    public DecimalMarks MarksSeen() => _texts
        .Where(cell => NumberCell.Parse(cell).Proves != DecimalMarks.None && !IsMonth(cell))
        .Aggregate(DecimalMarks.None, (seen, cell) => seen | NumberCell.Parse(cell).Proves);

    /// <summary>The commonest of some counts; the largest on a tie, and 0 if there are none.</summary>
    public static int Usual(IEnumerable<int> counts) => counts.CountBy(count => count).OrderBy(pair => (pair.Value, pair.Key)).LastOrDefault().Key;

    /// <summary>Whether one row holds all these names.</summary>
    public bool HasRowWith(IReadOnlyList<string> names) => _hasRowWith.GetOrAdd(names, _ =>
    {
        var keys = names.Select(CellText.Key).ToList();
        return _rows.Exists(row => row.HasAll(keys));
    });

    /// <summary>The first row with the most of the given names, or else the row that looks like the header. Null if there is none.</summary>
    public HeadRow? FindHeader(IReadOnlyCollection<string> names)
    {
        var keys = names.Select(CellText.Key).Distinct().ToList();
        var (best, most) = ((HeadRow?)null, 0);
        for (var i = 0; i < _rows.Count && most < keys.Count; i++)
        {
            var found = keys.Count(_rows[i].Keys.Contains);
            (best, most) = found > most && _rows[i].Filled > 1 ? (_rows[i], found) : (best, most);
        }

        return best ?? GuessHeader();
    }

    /// <summary>Whether any cell of a row comes again in its column further down, as a value does and a name does not.</summary>
    public bool Recurs(HeadRow row) => _rows.Exists(other => other.Line > row.Line && !other.Cells.AsSpan().SequenceEqual(row.Cells)
        && row.Cells.Zip(other.Cells).Any(cells => cells.First == cells.Second && !CellText.IsMissing(cells.First)));

    /// <summary>Years in a row above the data are the names of columns when what stands under them is not years.</summary>
    private void MarkYearNames()
    {
        for (var i = 0; i + 1 < _rows.Count; i++)
        {
            var row = _rows[i];
            if (!row.LooksLikeData)
            {
                continue;
            }

            var years = Enumerable.Range(0, row.Cells.Length).Where(column => HeadRow.IsData(row.Cells[column])).ToList();
            var isAboveNames = !_rows[i + 1].LooksLikeData && _rows[i + 1].Filled > row.Filled;
            var below = _rows.Skip(i + 1).Where(other => !other.Cells.AsSpan().SequenceEqual(row.Cells));
            row.LooksLikeData = years.Count < 2
                || !years.TrueForAll(column => HeadRow.IsYear(row.Cells[column]))
                || (!isAboveNames && below.Any(other => years.Exists(column => HeadRow.IsYear(other.At(column)))));
            if (row.LooksLikeData && row.Filled > 2)
            {
                return;
            }
        }
    }

    private static bool IsMonth(string cell) =>
        CellText.Fold(cell).Split('.') is [var a, var b] && int.TryParse(a, out var first) && int.TryParse(b, out var second)
        && (first, second) is ( >= 1900 and <= 2100, >= 1 and <= 12) or ( >= 1 and <= 12, >= 1900 and <= 2100);

    /// <summary>The fullest row of names above the first row of data.</summary>
    private HeadRow? GuessHeader()
    {
        var usual = Usual(_rows.Where(row => row.Filled > 1).Select(row => row.Filled));
        return _rows.TakeWhile(row => !((row.Filled == usual || (row.Filled > 2 && 2 * row.Filled > usual)) && (row.LooksLikeData || HoldsValues(row))))
            .Where(row => 2 * row.Filled > usual && !row.LooksLikeData)
            .MaxBy(row => row.Filled);
    }

    /// <summary>Whether a row with no number is a record all the same: it says "no value" throughout, or a record has one of its cells in the same column.</summary>
    private bool HoldsValues(HeadRow row) => Array.TrueForAll(row.Cells, CellText.IsMissing) || _rows.Exists(other =>
        other.Line > row.Line && (other.LooksLikeData || other.Cells.Any(cell => cell is [>= '0' and <= '9', ..])) && !other.Cells.AsSpan().SequenceEqual(row.Cells)
        && row.Cells.Zip(other.Cells).Any(cells => cells.First == cells.Second && !CellText.IsMissing(cells.First)));
}
