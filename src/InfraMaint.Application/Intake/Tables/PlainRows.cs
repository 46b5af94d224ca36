using System.Runtime.CompilerServices;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>Successive lines of a text file that have no quote, and each the same number of cells. They last until their reader reads on.</summary>
/// <param name="text">The text that holds them.</param>
/// <param name="bounds">For each row, the position before its first cell, and then the end of each cell.</param>
/// <param name="width">The number of cells in a row.</param>
/// <param name="firstLine">The line of the first.</param>
internal readonly ref struct PlainRows(ReadOnlySpan<char> text, ReadOnlySpan<int> bounds, int width, int firstLine)
{
    private readonly ReadOnlySpan<char> _text = text;
    private readonly ReadOnlySpan<int> _bounds = bounds;

    public int Count { get; } = bounds.Length / (width + 1);

    public int FirstLine => firstLine;

    public ReadOnlySpan<char> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TextFrom(row, column, out var length)[..length];
    }

    /// <summary>A cell with the text that follows it, and the cell's own length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> TextFrom(int row, int column, out int length)
    {
        var at = (row * (width + 1)) + column;
        var start = _bounds[at] + 1;
        length = _bounds[at + 1] - start;
        return _text[start..];
    }

    public PlainRows First(int count) => new(_text, _bounds[..(count * (width + 1))], width, firstLine);
}
