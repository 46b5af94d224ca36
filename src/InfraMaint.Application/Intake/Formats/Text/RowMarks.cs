using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace InfraMaint.Application.Intake.Formats.Text;

/// <summary>The characters that end a cell, as one bit for each of sixteen characters.</summary>
/// <param name="Separators">The separators.</param>
/// <param name="Stops">The quotes and line breaks.</param>
internal readonly record struct RowMarks(uint Separators, uint Stops)
{
    public const int Length = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RowMarks In(ReadOnlySpan<ushort> text, char separator)
    {
        var chars = Vector256.Create(text);
        var separators = Is(chars, separator).ExtractMostSignificantBits();
        var stops = (Is(chars, '"') | Is(chars, '\n') | Is(chars, '\r')).ExtractMostSignificantBits();
        return new(separators, stops & ~separators);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> Is(Vector256<ushort> chars, char mark) => Vector256.Equals(chars, Vector256.Create((ushort)mark));
}
