using InfraMaint.Application.Intake.Cells;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>One of a table's first rows, its cells cleaned.</summary>
internal sealed class HeadRow(int line, string[] cells)
{
    private bool? _looksLikeData;

    public int Line => line;

    public string[] Cells => cells;

    public int Filled { get; } = cells.Count(cell => cell.Length > 0);

    public int Characters { get; } = cells.Sum(cell => cell.Length);

    /// <summary>Whether it holds a number or a date, as a row of names does not. The rows below may show its years to be names.</summary>
    public bool LooksLikeData
    {
        get => _looksLikeData ??= Array.Exists(cells, IsData);
        set => _looksLikeData = value;
    }

    /// <summary>The cells as <see cref="CellText.Key"/> spells them.</summary>
    public HashSet<string> Keys => field ??= [.. cells.Select(CellText.Key)];

    /// <summary>A lower-case h1 or s2 is a name, not an era's year.</summary>
    public static bool IsData(string cell)
    {
        var text = CellText.Fold(cell);
        return text.AsSpan().ContainsAnyInRange('0', '9')
            && !(text.Length <= 3 && char.IsAsciiLetterLower(text[0]))
            && (NumberCell.Parse(text).IsNumber || DateCell.Parse(text, 2049).Kind != DateKind.None);
    }

    /// <summary>True of 2013, H26 and 令和元年度: a whole year, which is read as its middle.</summary>
    public static bool IsYear(string cell) => DateCell.Parse(cell, 2049) is { Kind: DateKind.Plain, First: > 1900 and var year } && year % 1 == 0.5;

    /// <summary>Whether <see cref="Keys"/> has each of these. Most rows are ruled out before their cells are spelt.</summary>
    public bool HasAll(List<string> keys)
    {
        foreach (var key in keys)
        {
            if (!MayHave(key))
            {
                return false;
            }
        }

        return keys.TrueForAll(Keys.Contains);
    }

    /// <summary>Empty past the row's end.</summary>
    public string At(int column) => column < cells.Length ? cells[column] : "";

    private bool MayHave(string key)
    {
        foreach (var cell in cells)
        {
            if (CellText.MayHaveKey(cell, key))
            {
                return true;
            }
        }

        return false;
    }
}
