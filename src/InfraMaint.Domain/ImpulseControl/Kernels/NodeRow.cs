using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>
/// One number for each level node. The storage starts on a cache line and has zeros on both sides, so that a kernel may run over
/// whole vectors and read a vector past either end, with no special case for the ends.
/// </summary>
internal sealed class NodeRow
{
    // The nodes in the widest vector. The storage has one margin before the nodes, two after them, and one spare for alignment.
    private const int Margin = 8;
    private const int CacheLine = 64;

    private readonly double[] _storage;
    private readonly int _start;

    public unsafe NodeRow(int count)
    {
        Count = count;
        PaddedCount = (count + Margin - 1) / Margin * Margin;
        _storage = GC.AllocateArray<double>(PaddedCount + (4 * Margin), pinned: true);
        var address = (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_storage));
        _start = Margin + ((int)((CacheLine - (address % CacheLine)) % CacheLine) / sizeof(double));
    }

    public int Count { get; }

    /// <summary>The count, rounded up to whole vectors of any width.</summary>
    public int PaddedCount { get; }

    public Span<double> Nodes => _storage.AsSpan(_start, Count);

    /// <summary>The value at a node. The margins read as 0.</summary>
    public ref double this[int node] => ref _storage[_start + node];
}
