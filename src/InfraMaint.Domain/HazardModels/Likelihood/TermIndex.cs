using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// Assigns observations to the terms of the log-likelihood. A pair is one entry, and areas are one for each state found.
/// Equal pairs share a term. Terms are sorted into groups, each padded to whole vectors.
/// </summary>
internal sealed class TermIndex
{
    /// <summary>Groups start at multiples of this, the widest vector of doubles.</summary>
    public const int Padding = 8;

    /// <summary>Equal pairs are found through a table that remembers one row a slot. It stays in cache, and a miss only costs a term.</summary>
    private const int MaxSlots = 1 << 16;

    private readonly HazardRows _rows;
    private readonly int[] _terms;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TermIndex(HazardRows rows, CancellationToken cancellationToken)
    {
        _rows = rows;
        var m = rows.StateCount;
        var terms = _terms = GC.AllocateUninitializedArray<int>(rows.Count + (rows.AreaCount * m));
        Array.Fill(terms, -1);
        var keys = new short[terms.Length];
        var counts = new int[2 * m * m];
        var slotCount = (int)Math.Min(MaxSlots, BitOperations.RoundUpToPowerOf2(2 * (uint)rows.Count));
        using var rented = MemoryPool<(uint Hash, int RowAfter)>.Shared.Rent(slotCount);
        var slots = rented.Memory.Span[..slotCount];
        slots.Clear();
        var span = rows.Span;
        for (var i = 0; i < span.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ref readonly var row = ref span[i];
            if (row.Weight > 0 && row.IsPair)
            {
                var key = keys[i] = (short)(((row.From - 1) * m) + row.To - 1);
                var earlier = EarlierEqual(span, i, slots);
                terms[i] = earlier < 0 ? counts[key]++ : terms[earlier];
            }
            else if (row.Weight > 0)
            {
                IndexAreas(row.Areas, keys, counts);
            }
        }

        var starts = new int[counts.Length];
        var groups = new List<TermGroup>();
        for (var key = 0; key < counts.Length; key++)
        {
            starts[key] = Count;
            Count += (counts[key] + Padding - 1) / Padding * Padding;
            if (counts[key] > 0)
            {
                groups.Add(new TermGroup(key / m % m, key % m, key >= m * m, starts[key], Count));
            }
        }

        Groups = [.. groups];
        for (var entry = 0; entry < terms.Length; entry++)
        {
            terms[entry] += terms[entry] < 0 ? 0 : starts[keys[entry]];
        }
    }

    /// <summary>The number of terms, padding included.</summary>
    public int Count { get; }

    public TermGroup[] Groups { get; }

    /// <summary>By observation: the term of a pair that has weight, and otherwise −1.</summary>
    public ReadOnlySpan<int> PairTerms => _terms.AsSpan(0, _rows.Count);

    /// <summary>An observation's terms: one for a pair, one for each state for areas. It is −1 where the entry has no weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> TermsOf(int row) =>
        _rows.Span[row].Areas is >= 0 and var areas ? _terms.AsSpan(AreaEntry(areas), _rows.StateCount) : _terms.AsSpan(row, 1);

    /// <summary>The weight of one of an observation's entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WeightOf(in HazardRow row, int entry) => row.IsPair ? row.Weight : row.Weight * _rows.After(row.Areas)[entry];

    private static ulong Mix(ulong hash, double value) => BitOperations.RotateLeft((hash ^ BitConverter.DoubleToUInt64Bits(value)) * 0x9E3779B97F4A7C15, 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreAlike(in HazardRow one, in HazardRow other) => one.From == other.From && one.To == other.To && one.Interval == other.Interval;

    private int AreaEntry(int areas) => _rows.Count + (areas * _rows.StateCount);

    private void IndexAreas(int areas, short[] keys, int[] counts)
    {
        var m = _rows.StateCount;
        int first = -1, starts = 0;
        for (var state = 0; state < m; state++)
        {
            if (_rows.Before(areas)[state] > 0 && starts++ == 0)
            {
                first = state;
            }
        }

        for (int to = 0, entry = AreaEntry(areas); to < m; to++, entry++)
        {
            if (_rows.After(areas)[to] > 0)
            {
                keys[entry] = (short)((starts > 1 ? m * m : 0) + (first * m) + to);
                _terms[entry] = counts[keys[entry]]++;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EarlierEqual(ReadOnlySpan<HazardRow> rows, int index, Span<(uint Hash, int RowAfter)> slots)
    {
        ref readonly var row = ref rows[index];
        var covariates = _rows.CovariateCount > 0 ? _rows.Covariates(index) : [];
        var hash = Mix((ulong)((row.From << 8) + row.To), row.Interval);
        foreach (var value in covariates)
        {
            hash = Mix(hash, value);
        }

        hash = Mix(hash, 0);
        ref var slot = ref slots[(int)hash & (slots.Length - 1)];
        var earlier = slot.RowAfter - 1;
        if (earlier >= 0 && slot.Hash == (uint)(hash >> 32) && AreAlike(rows[earlier], row)
            && (covariates.IsEmpty || covariates.SequenceEqual(_rows.Covariates(earlier))))
        {
            return earlier;
        }

        slot = ((uint)(hash >> 32), index + 1);
        return -1;
    }
}
