using System.Numerics;
using System.Runtime.CompilerServices;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>Arithmetic on whole rows, in vectors of the machine's own width. A result may be one of the inputs.</summary>
internal static class RowKernels
{
    /// <summary>result = x + weight·y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(NodeRow x, double weight, NodeRow y, NodeRow result)
    {
        ref double first = ref x[0], second = ref y[0], into = ref result[0];
        var w = new Vector<double>(weight);
        for (nint j = 0, end = result.PaddedCount; j < end; j += Vector<double>.Count)
        {
            Vector.MultiplyAddEstimate(w, Load(ref second, j), Load(ref first, j)).StoreUnsafe(ref into, (nuint)j);
        }
    }

    /// <summary>result = x + Σ weights[k]·rows[k], over four rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddFour(NodeRow x, ReadOnlySpan<double> weights, ReadOnlySpan<NodeRow> rows, NodeRow result)
    {
        ref double first = ref x[0], r0 = ref rows[0][0], r1 = ref rows[1][0], r2 = ref rows[2][0], r3 = ref rows[3][0], into = ref result[0];
        Vector<double> w0 = new(weights[0]), w1 = new(weights[1]), w2 = new(weights[2]), w3 = new(weights[3]);
        for (nint j = 0, end = result.PaddedCount; j < end; j += Vector<double>.Count)
        {
            var sum = Vector.MultiplyAddEstimate(w1, Load(ref r1, j), w0 * Load(ref r0, j));
            sum = Vector.MultiplyAddEstimate(w3, Load(ref r3, j), Vector.MultiplyAddEstimate(w2, Load(ref r2, j), sum));
            (Load(ref first, j) + sum).StoreUnsafe(ref into, (nuint)j);
        }
    }

    /// <summary>result = x − amount, on the nodes from first to last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract(NodeRow x, double amount, int first, int last, NodeRow result)
    {
        ref double from = ref x[0], into = ref result[0];
        var less = new Vector<double>(amount);
        for (; first + Vector<double>.Count - 1 <= last; first += Vector<double>.Count)
        {
            (Load(ref from, first) - less).StoreUnsafe(ref into, (nuint)first);
        }

        for (; first <= last; first++)
        {
            result[first] = x[first] - amount;
        }
    }

    /// <summary>The largest x − y, or 0 if that is more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LargestExcess(NodeRow x, NodeRow y)
    {
        ref double first = ref x[0], second = ref y[0];
        var largest = Vector<double>.Zero;
        for (nint j = 0, end = x.PaddedCount; j < end; j += Vector<double>.Count)
        {
            largest = Vector.MaxNative(largest, Load(ref first, j) - Load(ref second, j));
        }

        return LargestLane(largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Load(ref double row, nint node) => Vector.LoadUnsafe(ref Unsafe.Add(ref row, node));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double LargestLane(Vector<double> lanes)
    {
        var largest = lanes[0];
        for (var lane = 1; lane < Vector<double>.Count; lane++)
        {
            largest = Math.Max(largest, lanes[lane]);
        }

        return largest;
    }
}
