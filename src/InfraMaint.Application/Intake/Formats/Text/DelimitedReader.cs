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
    /// <summary>The longest row and its line end. The buffer always holds this much, or the rest of the file.</summary>
    private const int Window = IntakeLimits.MaxRowLength + 2;

    private readonly RowSplitter _splitter = new(separator);
    private char[] _buffer = ArrayPool<char>.Shared.Rent(2 * Window);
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
        if (!_exhausted && _end - _next < Window)
        {
            Fill();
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

    private void Fill()
    {
        _buffer.AsSpan(_next.._end).CopyTo(_buffer);
        _end -= _next;
        _next = 0;
        _end += source.ReadBlock(_buffer.AsSpan(_end));
        _exhausted = _end < _buffer.Length;
    }
}
