using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace InfraMaint.Application.Intake.Formats.Text;

/// <summary>The ways in which a row's cells may be quoted.</summary>
internal enum Quoting
{
    /// <summary>RFC 4180. A quote that neither opens nor closes a cell is text.</summary>
    Standard,

    /// <summary>The same, with no line break in a cell.</summary>
    OneLine,

    /// <summary>One line, with quotes inside a quoted cell that were not doubled.</summary>
    InnerQuotes,

    /// <summary>One line, with 'single quotes' around text, as in the National Bridge Inventory.</summary>
    Apostrophes,
}

/// <summary>Finds the cells of the row at the start of some text.</summary>
internal sealed class RowSplitter(char separator)
{
    /// <summary>How far a closing quote is looked for in the lenient styles, which would otherwise take quadratic time.</summary>
    private const int MaxLenientCell = 500;

    private Place[] _cells = new Place[64];

    public int Count { get; private set; }

    /// <summary>The line breaks inside the row's cells.</summary>
    public int LineBreaks { get; private set; }

    public int LongestCell => _cells.Take(Count).Max(cell => cell.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Cell(ReadOnlySpan<char> row, int column)
    {
        ref readonly var place = ref _cells[column];
        var cell = row.Slice(place.Start, place.Length);
        return place.HasDoubledQuotes ? WithSingleQuotes(cell) : cell;
    }

    /// <returns>The length of the row, without its line end.</returns>
    public int Split(ReadOnlySpan<char> text, Quoting quoting) =>
        quoting == Quoting.Standard && SplitUnquoted(text) is >= 0 and var length ? length : SplitAny(text, quoting);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string WithSingleQuotes(ReadOnlySpan<char> cell) => cell.ToString().Replace("\"\"", "\"", StringComparison.Ordinal);

    /// <summary>The common case, sixteen characters at a time. −1 if the row has a quote, or ends too near the end of the text.</summary>
    private int SplitUnquoted(ReadOnlySpan<char> text)
    {
        var units = MemoryMarshal.Cast<char, ushort>(text);
        var count = 0;
        for (int block = 0, start = 0; block <= text.Length - RowMarks.Length; block += RowMarks.Length)
        {
            var cells = WithRoom(count + RowMarks.Length);
            var (separators, stops) = RowMarks.In(units[block..], separator);
            var beforeFirstStop = (stops - 1) & ~stops;
            for (var bits = separators & beforeFirstStop; bits != 0; bits &= bits - 1)
            {
                var at = block + BitOperations.TrailingZeroCount(bits);
                cells[count++] = new Place(start, at - start, HasDoubledQuotes: false);
                start = at + 1;
            }

            if (stops != 0)
            {
                var end = block + BitOperations.TrailingZeroCount(stops);
                cells[count] = new Place(start, end - start, HasDoubledQuotes: false);
                Count = count + 1;
                LineBreaks = 0;
                return text[end] == '"' ? -1 : end;
            }
        }

        return -1;
    }

    private int SplitAny(ReadOnlySpan<char> text, Quoting quoting)
    {
        var (mark, quote) = (separator, quoting == Quoting.Apostrophes ? '\'' : '"');
        Count = 0;
        LineBreaks = 0;
        for (var at = 0; ; at++)
        {
            var start = at;
            while (at < text.Length && text[at] == ' ' && mark != ' ')
            {
                at++;
            }

            if (at < text.Length && text[at] == quote && AddQuoted(text, at, quoting) is >= 0 and var end)
            {
                at = end;
            }
            else
            {
                while (at < text.Length && text[at] != mark && text[at] is not ('\n' or '\r'))
                {
                    at++;
                }

                Add(start, at - start, false);
            }

            if (at == text.Length || text[at] != mark)
            {
                return at;
            }
        }
    }

    /// <returns>Where the cell ends, or −1 if its quote is never properly closed.</returns>
    private int AddQuoted(ReadOnlySpan<char> text, int open, Quoting quoting)
    {
        var (quote, doubled, breaks) = (text[open], false, 0);
        var limit = quoting <= Quoting.OneLine ? text.Length : Math.Min(text.Length, open + MaxLenientCell);
        for (var at = open + 1; at < limit; at++)
        {
            if (text[at] is '\n' or '\r')
            {
                if (quoting != Quoting.Standard)
                {
                    return -1;
                }

                breaks += text[at] == '\n' && text[at - 1] == '\r' ? 0 : 1;
            }
            else if (text[at] == quote)
            {
                var next = at + 1;
                if (quoting <= Quoting.OneLine && next < text.Length && text[next] == quote)
                {
                    (doubled, at) = (true, next);
                    continue;
                }

                while (next < text.Length && text[next] == ' ' && separator != ' ')
                {
                    next++;
                }

                if (next == text.Length || text[next] == separator || text[next] is '\n' or '\r')
                {
                    LineBreaks += breaks;
                    Add(open + 1, at - open - 1, doubled);
                    return next;
                }

                if (quoting <= Quoting.OneLine)
                {
                    return -1;
                }
            }
        }

        return -1;
    }

    private void Add(int start, int length, bool hasDoubledQuotes) => WithRoom(Count + 1)[Count++] = new Place(start, length, hasDoubledQuotes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Place[] WithRoom(int count)
    {
        if (count > _cells.Length)
        {
            Array.Resize(ref _cells, 2 * count);
        }

        return _cells;
    }

    private readonly record struct Place(int Start, int Length, bool HasDoubledQuotes);
}
