using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.TableLayouts;

/// <summary>A column named as `a|b` in one table: the first of them that holds a value in the row. A plain name is the case of one.</summary>
/// <param name="positions">Those that the table has, in the order given.</param>
/// <param name="isValue">Whether a cleaned cell holds a value.</param>
internal sealed class ColumnAlternatives(int[] positions, Func<string, bool> isValue)
{
    /// <summary>The first column, or −1 if the table has none of them.</summary>
    public int First { get; } = positions.Length > 0 ? positions[0] : -1;

    /// <summary>Whether the cell's position differs from row to row.</summary>
    public bool HasChoice => positions.Length > 1;

    /// <summary>The position of the row's cell. Where none holds a value, the first that is not blank shows why.</summary>
    public int PositionIn(RowReader row) => HasChoice ? Choose(row) : First;

    /// <summary>The position of the row's cell, or −1 if it is blank or says that there is no value.</summary>
    public int FilledIn(RowReader row)
    {
        var position = PositionIn(row);
        if (CellText.Trim(row[position]).IsEmpty)
        {
            return -1;
        }

        var text = CellText.Clean(row[position].ToString());
        return isValue(text) || !CellText.IsMissing(text) ? position : -1;
    }

    private int Choose(RowReader row)
    {
        var filled = -1;
        foreach (var position in positions)
        {
            if (CellText.Trim(row[position]).IsEmpty)
            {
                continue;
            }

            if (isValue(CellText.Clean(row[position].ToString())))
            {
                return position;
            }

            filled = filled < 0 ? position : filled;
        }

        return filled < 0 ? First : filled;
    }
}
