using System.Buffers;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain;

namespace InfraMaint.Application.Intake.Formats.Text;

/// <summary>
/// The rows of a delimited text file. A general CSV parser lets one stray quote swallow the rows after it; this one knows how
/// many cells a row should have, and uses that to tell a stray quote from a line break in a cell.
/// </summary>
/// <param name="name">The file's name, for messages.</param>
/// <param name="source">The text, which this reader disposes.</param>
/// <param name="separator">The character between cells.</param>
/// <param name="width">The number of cells that a row should have, or 0 if that is not yet known.</param>
internal sealed class DelimitedReader(string name, TextReader source, char separator, int width) : RowReader
{
    /// <summary>The longest row and its line end. Before a row with a quote, the buffer holds this much, or the rest of the file.</summary>
    private const int Window = IntakeLimits.MaxRowLength + 2;

    /// <summary>A row with no quote ends with its line, so such text is read in pieces that stay in the cache.</summary>
    private const int Piece = 16_384;

    private readonly RowSplitter _splitter = new(separator);
    private PlainRowFinder? _plainRows;
    private char[] _buffer = ArrayPool<char>.Shared.Rent(Piece);
    private int _start;
    private int _next;
    private int _end;
    private bool _exhausted;
    private int _nextLine = 1;

    /// <summary>The last line of the text that a stray quote seemed to enclose.</summary>
    private int _strayUntil;

    public override ReadOnlySpan<char> this[int column] => column < Count ? _splitter.Cell(_buffer.AsSpan(_start), column) : [];

    public override bool Read()
    {
        if (MayLackRow())
        {
            Fill(Piece);
            if (MayLackRow())
            {
                Fill(2 * Window);
            }
        }

        if (_next == _end)
        {
            return false;
        }

        (_start, Line) = (_next, _nextLine);
        var text = _buffer.AsSpan(_start, Math.Min(Window, _end - _start));
        var length = _splitter.Split(text, Line <= _strayUntil ? Quoting.OneLine : Quoting.Standard);
        if (width > 0 && (_splitter.Count != width || _splitter.LineBreaks > 0) && length <= IntakeLimits.MaxRowLength)
        {
            length = SplitDoubtful(text, length);
        }

        if (length > IntakeLimits.MaxRowLength || (length > IntakeLimits.MaxCellLength && _splitter.LongestCell > IntakeLimits.MaxCellLength))
        {
            throw TooLong();
        }

        Count = _splitter.Count;
        _nextLine += 1 + _splitter.LineBreaks;
        _next += length + (text[length..] is ['\r', '\n', ..] ? 2 : Math.Min(1, text.Length - length));
        return true;
    }

    public override PlainRows PlainRowsAhead() =>
        width < 2 ? default : (_plainRows ??= new(separator, width)).From(_buffer.AsSpan(0, _end), _next, _nextLine);

    public override void Skip(PlainRows rows)
    {
        if (rows.Count > 0)
        {
            _nextLine += rows.Count;
            _next = _plainRows!.StartOf(_nextLine);
        }
    }

    public override void Dispose()
    {
        source.Dispose();
        if (_buffer.Length > 0)
        {
            ArrayPool<char>.Shared.Return(_buffer);
            _buffer = [];
        }
    }

    private InvalidProblemException TooLong() =>
        FileMessages.Refusal(FileMessages.LineTooLong.With(name, Line, IntakeLimits.MaxCellLength, IntakeLimits.MaxRowLength));

    private int SplitDoubtful(ReadOnlySpan<char> text, int length)
    {
        if (_splitter.LineBreaks is > 0 and var breaks)
        {
            // Two stray quotes in one column enclose a valid cell. They show by its first and last lines being whole rows.
            var lastLine = text[(text[..length].LastIndexOfAny('\r', '\n') + 1)..];
            if (_splitter.Count == width && !(Fits(text, Quoting.OneLine, out _) && Fits(lastLine, Quoting.OneLine, out _)))
            {
                return _splitter.Split(text, Quoting.Standard);
            }

            _strayUntil = Line + breaks;
        }

        // Other quoting may join cells, but a short row is never made to fit by splitting one.
        length = _splitter.Split(text, Quoting.OneLine);
        return _splitter.Count <= width || Fits(text, Quoting.InnerQuotes, out length) || Fits(text, Quoting.Apostrophes, out length)
            ? length
            : _splitter.Split(text, Quoting.OneLine);
    }

    private bool Fits(ReadOnlySpan<char> text, Quoting quoting, out int length)
    {
        length = _splitter.Split(text, quoting);
        return _splitter.Count == width;
    }

    private bool MayLackRow()
    {
        if (_exhausted || _end - _next >= Window)
        {
            return false;
        }

        // The character after a line's end tells CR from CRLF.
        var rest = _buffer.AsSpan(_next.._end);
        var stop = rest.IndexOfAny('"', '\r', '\n');
        return stop < 0 || stop == rest.Length - 1 || rest[stop] == '"';
    }

    /// <summary>Moves the unread text to the start of the buffer, and reads on until there is this much of it.</summary>
    private void Fill(int length)
    {
        var old = _buffer;
        _buffer = length > old.Length ? ArrayPool<char>.Shared.Rent(length) : old;
        old.AsSpan(_next.._end).CopyTo(_buffer);
        if (old != _buffer)
        {
            ArrayPool<char>.Shared.Return(old);
        }

        _plainRows?.Forget();
        _end -= _next;
        _next = 0;
        if (_end < length)
        {
            _end += source.ReadBlock(_buffer.AsSpan(_end..length));
            _exhausted = _end < length;
        }
    }
}
