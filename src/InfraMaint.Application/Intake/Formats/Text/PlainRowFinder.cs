using System.Numerics;
using System.Runtime.InteropServices;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Formats.Text;

/// <summary>Finds the cells of many rows in one sweep, up to the first row that has a quote, a wrong number of cells or a great length.</summary>
/// <param name="separator">The character between cells.</param>
/// <param name="width">The number of cells that a row should have.</param>
internal sealed class PlainRowFinder(char separator, int width)
{
    /// <summary>A sweep ends after about this many cells, which stay in the cache until they are used.</summary>
    private const int CellsInSweep = 4096;

    /// <summary>In a file whose rows are all quoted, a sweep is tried only once in this many lines.</summary>
    private const int LinesBetweenTries = 16;

    private readonly int[] _bounds = new int[CellsInSweep + width];
    private int _firstLine;
    private int _endLine;
    private int _nextTry;

    /// <summary>The plain rows from a line on, from the last sweep if that reached it.</summary>
    /// <param name="text">The text so far. If it has moved since the last call, <see cref="Forget"/> must have been called.</param>
    /// <param name="start">Where the line starts.</param>
    /// <param name="line">Its number.</param>
    public PlainRows From(ReadOnlySpan<char> text, int start, int line)
    {
        if (line >= _endLine && line >= _nextTry)
        {
            _firstLine = line;
            _endLine = line + (Sweep(text, start, out var metOtherRow) / (width + 1));
            _nextTry = metOtherRow && _endLine == line ? line + LinesBetweenTries : 0;
        }

        return line < _endLine ? new PlainRows(text, _bounds.AsSpan(BoundOf(line)..BoundOf(_endLine)), width, line) : default;
    }

    /// <summary>Where a line of the last sweep, or the one after it, starts.</summary>
    public int StartOf(int line) => _bounds[BoundOf(line)] + 1;

    public void Forget() => _endLine = 0;

    private int BoundOf(int line) => (line - _firstLine) * (width + 1);

    /// <returns>How many bounds the whole rows have.</returns>
    private int Sweep(ReadOnlySpan<char> text, int start, out bool metOtherRow)
    {
        var units = MemoryMarshal.Cast<char, ushort>(text);
        var bounds = _bounds;
        var row = 0;
        var count = 0;
        bounds[count++] = start - 1;
        for (var block = start; block + RowMarks.Length < text.Length && count + (2 * RowMarks.Length) < bounds.Length; block += RowMarks.Length)
        {
            var marks = RowMarks.In(units[block..], separator);
            for (var bits = marks.Separators | marks.Stops; bits != 0; bits &= bits - 1)
            {
                var at = block + BitOperations.TrailingZeroCount(bits);
                if (text[at] == separator)
                {
                    bounds[count++] = at;
                }
                else if (at > bounds[row])
                {
                    if (text[at] == '"' || count - row != width || at - bounds[row] > IntakeLimits.MaxCellLength)
                    {
                        metOtherRow = true;
                        return row;
                    }

                    bounds[count++] = at;
                    row = count;
                    bounds[count++] = text[at] == '\r' && text[at + 1] == '\n' ? at + 1 : at;
                }
            }
        }

        metOtherRow = false;
        return row;
    }
}
