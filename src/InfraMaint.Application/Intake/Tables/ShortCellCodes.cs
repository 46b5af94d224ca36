using System.Runtime.CompilerServices;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>
/// The codes of short cells that a column has met lately. Most cells in use are ratings, years and numbers, whose characters fit in
/// one integer, so they are found with no hashing of text. A slot remembers one cell, and a miss only costs the usual look-up.
/// </summary>
internal sealed class ShortCellCodes
{
    /// <summary>The key of a cell that is too long, or has a character that does not fit in a byte.</summary>
    public const ulong NoKey = 1;

    private const int MaxLength = 7;
    private const int SlotBits = 8;

    private readonly (ulong Key, int Code)[] _slots = new (ulong, int)[1 << SlotBits];

    /// <summary>The cell's characters, a byte each, after a mark that tells its length and kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(ReadOnlySpan<char> cell, bool isStoredNumber)
    {
        if (cell.Length > MaxLength)
        {
            return NoKey;
        }

        var key = isStoredNumber ? 3UL : 2UL;
        var bits = 0;
        foreach (var c in cell)
        {
            key = (key << 8) | c;
            bits |= c;
        }

        return bits <= byte.MaxValue ? key : NoKey;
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

    private static int SlotOf(ulong key) => (int)((key * 0x9E3779B97F4A7C15) >> (64 - SlotBits));
}
