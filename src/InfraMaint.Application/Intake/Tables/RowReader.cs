using InfraMaint.Application.Intake.Cells;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>Goes once through the rows of a text file or a sheet, holding one row at a time.</summary>
internal abstract class RowReader : IDisposable
{
    /// <summary>The line of the file, or the row of the sheet, on which this row starts, from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The number of cells in this row.</summary>
    public int Count { get; protected set; }

    /// <summary>A cell's text, which lasts until the next <see cref="Read"/>. Empty past the row's end.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>Whether the file stores a cell as a number, so that its point is a decimal point for certain.</summary>
    public virtual bool IsStoredNumber(int column) => false;

    /// <summary>The first cell from a column on that is not blank, or −1.</summary>
    public int NextFilled(int column)
    {
        while (column < Count && CellText.Trim(this[column]).IsEmpty)
        {
            column++;
        }

        return column < Count ? column : -1;
    }

    /// <summary>Moves to the next row. False at the end.</summary>
    public abstract bool Read();

    /// <summary>Some of the rows after this one, if the file's kind lets them be had at once. The reader stays where it is.</summary>
    public virtual PlainRows PlainRowsAhead() => default;

    /// <summary>Passes the first so many of <see cref="PlainRowsAhead"/>. No row is in hand until the next <see cref="Read"/>.</summary>
    public virtual void Skip(PlainRows rows)
    {
    }

    public abstract void Dispose();
}
