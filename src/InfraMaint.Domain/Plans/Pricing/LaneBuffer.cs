using System.Runtime.InteropServices;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>Scratch vectors that start on a cache line. In an ordinary array nearly every one would straddle two.</summary>
internal readonly struct LaneBuffer
{
    private const int CacheLine = 64;

    private readonly double[] _numbers;
    private readonly int _offset;

    public LaneBuffer(int length)
    {
        _numbers = GC.AllocateArray<double>((length + 1) * Block.Width, pinned: true);
        _offset = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_numbers, 0) & (CacheLine - 1)) / sizeof(double);
    }

    public Span<Lanes> Span => MemoryMarshal.Cast<double, Lanes>(_numbers.AsSpan(_offset, _numbers.Length - Block.Width));
}
