using System.Collections.Frozen;
using System.Runtime.CompilerServices;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Records;

/// <summary>Sets aside the rows of one table that are not records: titles, totals, notes, broken rows and those that the preset does not use.</summary>
internal sealed class RowScreen(MappedColumns mapped, TableColumns table, string name, LeftOutLog log)
{
    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Totals = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "Total", "Totals", "Subtotal", "Grand total", "Sum", "Summe", "Gesamt", "計", "合計", "合 計", "合\u3000計", "小計", "総計", "総合計")
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly bool _hasAreas = mapped.Layout == IntakeLayout.Areas;
    private readonly bool _hasDates = mapped.Form.DateColumn is not null;
    private readonly bool _isRecordList = table.Table.IsRecordList;
    private readonly HeadRow? _header = table.Header;
    private readonly RowFilter? _filter = mapped.Preset?.OnlyRows;
    private readonly int _filtered = mapped.Preset?.OnlyRows is { } filter ? table.Matches(filter.Column).DefaultIfEmpty(-1).First() : -1;
    private readonly HashSet<int> _ids = [.. mapped.Asset.SelectMany(column => table.Alternatives(column.Reference))];
    private readonly HashSet<int> _used = [.. mapped.Wanted.SelectMany(column => table.Alternatives(column.Reference))];

    /// <summary>The number of cells that a row must have, or 0 for any.</summary>
    public int Width { get; } = table.Table.Separator is null ? 0 : table.Width;

    public void SetAsideAboveHeader()
    {
        foreach (var row in table.Table.Head.Rows.Where(row => row.Line < _header?.Line))
        {
            var isData = row.Filled > 2 && 2 * row.Filled > _header!.Filled && row.LooksLikeData && !table.IsHeader(row);
            log.Add(isData ? Reason.DataAboveHeader : Reason.AboveHeader, name, row.Line, row.Cells.First(cell => cell.Length > 0));
        }
    }

    /// <param name="row">The row in hand.</param>
    /// <param name="first">Its first cell that is not blank.</param>
    /// <returns>Whether the row was left out.</returns>
    public bool SetAside(RowReader row, int first)
    {
        var value = CellText.Trim(row[first]);
        if (!_isRecordList && IsTotal(first, value))
        {
            log.Add(Reason.TotalRow, name, row.Line, value);
        }
        else if (!_isRecordList && row.NextFilled(first + 1) < 0 && IsNote(value))
        {
            log.Add(Reason.Note, name, row.Line, value);
        }
        else if (Width > 0 && row.Count != Width)
        {
            SetAsideForCellCount(row);
        }
        else if (!_isRecordList && _header is not null && (first > 0 || value.SequenceEqual(_header.At(0))) && Repeats(row, _header))
        {
            log.Add(Reason.RepeatedHeader, name, row.Line, value);
        }
        else if (_filtered >= 0 && !Passes(row[_filtered]))
        {
            log.Add(Reason.Filtered, name, row.Line, row[_filtered]);
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>The rows before the first that <see cref="SetAside"/> has to judge.</summary>
    public PlainRows LeadingRecords(PlainRows rows)
    {
        var firstName = _header?.At(0) ?? "";
        var count = 0;
        for (; count < rows.Count; count++)
        {
            var value = CellText.Trim(rows[count, 0]);
            var isRecord = !value.IsEmpty
                && !IsTotal(0, value)
                && (!CellText.Trim(rows[count, 1]).IsEmpty || !IsNote(value))
                && !(firstName.StartsWith(value[0]) && value.SequenceEqual(firstName))
                && (_filtered < 0 || rows[count, _filtered].SequenceEqual(_filter!.Value));
            if (!isRecord)
            {
                break;
            }
        }

        return rows.First(count);
    }

    /// <summary>Words alone on a line. An id alone is a record with nothing filled in.</summary>
    private static bool IsNote(ReadOnlySpan<char> text) => text[0] is '※' or '注' or '#' or '*' or '＊' or '`' || text.ContainsAny(" \u3000。：");

    /// <summary>The label of a row that sums up others. 会計 (an account) and 設計 (a design) are not such labels.</summary>
    private static bool IsSummary(ReadOnlySpan<char> text) =>
        text is [.., not ('会' or '設'), '計'] || text.EndsWith("平均")
        || text.EndsWith("total", StringComparison.OrdinalIgnoreCase) || text.StartsWith("total ", StringComparison.OrdinalIgnoreCase)
        || text.Equals("average", StringComparison.OrdinalIgnoreCase) || text.Equals("mean", StringComparison.OrdinalIgnoreCase);

    private static bool Repeats(RowReader row, HeadRow header)
    {
        var column = 0;
        while (column < header.Cells.Length && CellText.Trim(row[column]).SequenceEqual(header.Cells[column]))
        {
            column++;
        }

        return column == header.Cells.Length;
    }

    private void SetAsideForCellCount(RowReader row) => log.Add(Reason.WrongCellCount, name, row.Line, RecordMessages.CellCount.With(row.Count, Width));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTotal(int position, ReadOnlySpan<char> text) =>
        (!char.IsAsciiDigit(text[0]) && !char.IsAsciiDigit(text[^1]) && Totals.Contains(text.TrimEnd(":："))) || (MayLabelSummary(position, text) && IsSummary(text));

    /// <summary>Where rows need no date, a summary would pass for a record. But beside ratings, "Average" may be one in any column except the ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayLabelSummary(int position, ReadOnlySpan<char> text) =>
        _hasAreas || (!_hasDates && (_used.Contains(position) ? _ids.Contains(position) : !text.Equals("average", StringComparison.OrdinalIgnoreCase)));

    private bool Passes(ReadOnlySpan<char> cell) =>
        cell.SequenceEqual(_filter!.Value) || RatingScale.Meaning(CellText.Clean(cell.ToString())) == _filter.Value;
}
