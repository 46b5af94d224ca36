using System.Runtime.InteropServices;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain.Messages;

namespace InfraMaint.Application.Intake.Records;

/// <summary>A table that has been read, and what it shows of the way its numbers are written.</summary>
internal sealed record StoredTable(IntakeFile Summary, int FirstRow, bool IsJapanese)
{
    /// <summary>Proved by its first rows, or by a column of years.</summary>
    public DecimalMarks MarksSeen { get; set; }
}

/// <summary>Where each row that was kept stands, and what was left out. Rows are numbered from 0 over all tables.</summary>
internal sealed class RowStore(CancellationToken cancellationToken)
{
    public int Count => Lines.Count;

    /// <summary>By row. With a column for each year, the rows from one line of a file all have that line.</summary>
    public List<int> Lines { get; } = [];

    public List<StoredTable> Tables { get; } = [];

    public LeftOutLog LeftOut { get; } = new();

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Adds rows that stand on successive lines.</summary>
    public void AddLines(int first, int count)
    {
        CollectionsMarshal.SetCount(Lines, Lines.Count + count);
        foreach (ref var line in CollectionsMarshal.AsSpan(Lines)[^count..])
        {
            line = first++;
        }
    }

    public int TableOf(int row)
    {
        var table = Tables.Count - 1;
        while (Tables[table].FirstRow > row)
        {
            table--;
        }

        return table;
    }

    public IEnumerable<int> RowsOf(int table)
    {
        var end = table + 1 < Tables.Count ? Tables[table + 1].FirstRow : Count;
        return Enumerable.Range(Tables[table].FirstRow, end - Tables[table].FirstRow);
    }

    public (string File, int Line) Place(int row) => (Tables[TableOf(row)].Summary.Name, Lines[row]);

    /// <summary>A value and its place, for a message.</summary>
    public Message Quote(CellValue value)
    {
        var (file, line) = Place(value.FirstRow);
        return RecordMessages.ValueAt.With(CellText.Excerpt(value.Text), LeftOut.Place(file, line));
    }

    public void LeaveOut(Reason reason, int row, ReadOnlySpan<char> value)
    {
        var (file, line) = Place(row);
        LeftOut.Add(reason, file, line, value);
    }

    /// <summary>Leaves a row out for a cause that no one cell shows.</summary>
    public void LeaveOut(Reason reason, int row, Message detail)
    {
        var (file, line) = Place(row);
        LeftOut.Add(reason, file, line, detail);
    }

    /// <summary>Leaves a row out for a cell that has no value, or one that cannot be read.</summary>
    public void LeaveOut(int row, CellColumn column, Reason missing, Reason unreadable) =>
        LeaveOut(CellText.IsMissing(column[row]) ? missing : unreadable, row, column[row]);
}
