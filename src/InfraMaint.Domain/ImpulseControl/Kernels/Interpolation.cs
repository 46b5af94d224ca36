using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>Reads a row at one fixed position for each node, linearly between the nodes either side of that position.</summary>
internal sealed class Interpolation
{
    private readonly int[] _below;
    private readonly NodeRow _fraction;

    /// <param name="count">The number of nodes.</param>
    /// <param name="position">Where each node reads, in nodes. It is kept within the row.</param>
    public Interpolation(int count, Func<int, double> position)
    {
        _fraction = new NodeRow(count);
        _below = new int[_fraction.PaddedCount];

        // The padding reads the zeros past the last node.
        Array.Fill(_below, count);
        for (var j = 0; j < count; j++)
        {
            var at = Math.Clamp(position(j), 0, count - 1);
            _below[j] = Math.Max((int)at, 0);
            _fraction[j] = at - _below[j];
        }
    }

    /// <summary>result(j) = keep·addend(j) + weight·source(position(j)). The result may be the addend, but not the source.</summary>
    [MethodImpl(Tuning.Kernel)]
    public void Add(double keep, NodeRow addend, double weight, NodeRow source, NodeRow result)
    {
        ref double values = ref source[0], fraction = ref _fraction[0], start = ref addend[0], into = ref result[0];
        ref var below = ref MemoryMarshal.GetArrayDataReference(_below);
        Vector256<double> keeps = Vector256.Create(keep), weights = Vector256.Create(weight);
        for (nuint j = 0, end = (nuint)_below.Length; j < end; j += 4)
        {
            // Four loads of neighbouring pairs cost less than two gather instructions.
            ref var index = ref Unsafe.Add(ref below, j);
            var even = Vector256.Create(Pair(ref values, index), Pair(ref values, Unsafe.Add(ref index, 2)));
            var odd = Vector256.Create(Pair(ref values, Unsafe.Add(ref index, 1)), Pair(ref values, Unsafe.Add(ref index, 3)));
            var lower = Avx.IsSupported ? Avx.UnpackLow(even, odd) : Vector256.Create(even[0], odd[0], even[2], odd[2]);
            var upper = Avx.IsSupported ? Avx.UnpackHigh(even, odd) : Vector256.Create(even[1], odd[1], even[3], odd[3]);
            var read = Vector256.MultiplyAddEstimate(Vector256.LoadUnsafe(ref fraction, j), upper - lower, lower);
            Vector256.MultiplyAddEstimate(weights, read, keeps * Vector256.LoadUnsafe(ref start, j)).StoreUnsafe(ref into, j);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Pair(ref double row, int node) => Vector128.LoadUnsafe(ref row, (uint)node);
}
