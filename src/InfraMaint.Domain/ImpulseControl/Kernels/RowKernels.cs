using System.Numerics;
using System.Runtime.CompilerServices;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>Arithmetic on whole rows, in vectors of the machine's own width. A result may be one of the inputs.</summary>
internal static class RowKernels
{
    /// <summary>result = x + weight·y.</summary>
    [MethodImpl(Tuning.Kernel)]
    public static void AddScaled(NodeRow x, double weight, NodeRow y, NodeRow result)
    {
        ref double first = ref x[0], second = ref y[0], into = ref result[0];
        var w = new Vector<double>(weight);
        for (nint j = 0, end = result.PaddedCount; j < end; j += Vector<double>.Count)
        {
            Vector.MultiplyAddEstimate(w, Load(ref second, j), Load(ref first, j)).StoreUnsafe(ref into, (nuint)j);
        }
    }

    /// <summary>partial = x + weight·y, and whole = partial + Σ weights[k]·rows[k] over four rows, in one pass.</summary>
    [MethodImpl(Tuning.Kernel)]
    public static void AddTwice(NodeRow x, double weight, NodeRow y, NodeRow partial, ReadOnlySpan<double> weights, ReadOnlySpan<NodeRow> rows, NodeRow whole)
    {
        ref double first = ref x[0], second = ref y[0], intoPartial = ref partial[0], intoWhole = ref whole[0];
        ref double r0 = ref rows[0][0], r1 = ref rows[1][0], r2 = ref rows[2][0], r3 = ref rows[3][0];
        Vector<double> w = new(weight), w0 = new(weights[0]), w1 = new(weights[1]), w2 = new(weights[2]), w3 = new(weights[3]);

        // Downwards, so that the solve, which starts at the bottom, finds a long row's first part still in the cache.
        for (nint j = whole.PaddedCount - Vector<double>.Count; j >= 0; j -= Vector<double>.Count)
        {
            var part = Vector.MultiplyAddEstimate(w, Load(ref second, j), Load(ref first, j));
            var sum = Vector.MultiplyAddEstimate(w1, Load(ref r1, j), w0 * Load(ref r0, j));
            sum = Vector.MultiplyAddEstimate(w3, Load(ref r3, j), Vector.MultiplyAddEstimate(w2, Load(ref r2, j), sum));
            part.StoreUnsafe(ref intoPartial, (nuint)j);
            (part + sum).StoreUnsafe(ref intoWhole, (nuint)j);
        }
    }

    /// <summary>result = x − amount, on the nodes from first to last.</summary>
    [MethodImpl(Tuning.Kernel)]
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

    /// <summary>Whether x − y is above a limit of 0 or more at any node.</summary>
    [MethodImpl(Tuning.Kernel)]
    public static bool Exceeds(NodeRow x, NodeRow y, double limit)
    {
        ref double first = ref x[0], second = ref y[0];
        var (limits, above) = (new Vector<double>(limit), Vector<long>.Zero);
        for (nint j = 0, end = x.PaddedCount; j < end; j += Vector<double>.Count)
        {
            above |= Vector.GreaterThan(Load(ref first, j) - Load(ref second, j), limits);
        }

        return above != Vector<long>.Zero;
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
