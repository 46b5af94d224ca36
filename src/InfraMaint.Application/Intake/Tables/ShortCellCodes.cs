using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>
/// The codes of short cells that a column has met lately. Most cells in use are ratings, years and numbers, whose characters fit in
/// one integer, so they are found with no hashing of text. A slot remembers one cell, and a miss only costs the usual look-up.
/// </summary>
internal sealed class ShortCellCodes
{
    /// <summary>The key of a cell that is too long, or has a character outside ASCII.</summary>
    public const ulong NoKey = 1;

    private const int MaxLength = 7;
    private const int SlotBits = 8;
    private const ulong OutsideAscii = 0x8080808080808080;

    private readonly (ulong Key, int Code)[] _slots = new (ulong, int)[1 << SlotBits];

    /// <summary>The cell's characters, a byte each from the lowest, under a byte that tells its length and kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(ReadOnlySpan<char> cell, bool isStoredNumber)
    {
        var bytes = 0UL;
        for (var at = Math.Min(cell.Length, MaxLength) - 1; at >= 0; at--)
        {
            bytes = (bytes << 8) | Math.Min((uint)cell[at], byte.MaxValue);
        }

        return Tagged(bytes, cell.Length, isStoredNumber);
    }

    /// <summary>The same key for a cell of text at the start of more text, which lets its characters be taken at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyAtStart(ReadOnlySpan<char> text, int length)
    {
        if (text.Length < Vector128<ushort>.Count || !BitConverter.IsLittleEndian)
        {
            return KeyOf(text[..length], isStoredNumber: false);
        }

        var chars = Vector128.Create(MemoryMarshal.Cast<char, ushort>(text));
        var bytes = Vector128.NarrowWithSaturation(chars, chars).AsUInt64().ToScalar();
        return Tagged(bytes & ((1UL << (8 * length)) - 1), length, isStoredNumber: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(ulong key, out int code)
    {
        ref readonly var slot = ref _slots[SlotOf(key)];
        code = slot.Code;
        return slot.Key == key;
    }

    public void Remember(ulong key, int code)
    {
        if (key != NoKey)
        {
            _slots[SlotOf(key)] = (key, code);
        }
    }

    public void Clear() => Array.Clear(_slots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Tagged(ulong bytes, int length, bool isStoredNumber) =>
        length > MaxLength || (bytes & OutsideAscii) != 0 ? NoKey : bytes | ((ulong)(length + (isStoredNumber ? 16 : 8)) << 56);

    private static int SlotOf(ulong key) => (int)((key * 0x9E3779B97F4A7C15) >> (64 - SlotBits));
}
