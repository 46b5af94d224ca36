using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>
/// First-order linear recurrences, four nodes at a time. Written out four times, x(j) = r(j) + a(j)·x(j−1) becomes
/// x(j) = [r(j) + a(j)·r(j−1) + …] + [a(j)·…·a(j−3)]·x(j−4). Neither bracket needs x, so one vector of x follows from the
/// last in a single multiply-add, where the plain loop waits for four.
/// </summary>
internal static class Recurrences
{
    private const int Width = 4;

    // A term this much smaller than the first is lost in the first's rounding.
    private const double Negligible = 1e-17;

    /// <summary>result(j) = scale(j)·x(j), where x(j) = source(j) + ratio(j)·x(j−1). The result must not be the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Ascend(NodeRow ratio, NodeRow source, NodeRow scale, NodeRow result)
    {
        ref double a = ref ratio[0], r = ref source[0], s = ref scale[0], into = ref result[0];
        var x = Vector256<double>.Zero;
        for (nint j = 0, end = result.PaddedCount; j < end; j += Width)
        {
            x = Advance(ref Unsafe.Add(ref a, j), ref Unsafe.Add(ref r, j), -1, x);
            (x * Load(ref s, j)).StoreUnsafe(ref into, (nuint)j);
        }
    }

    /// <summary>result(j) = source(j) + ratio(j)·result(j+1). The result must not be the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Descend(NodeRow ratio, NodeRow source, NodeRow result)
    {
        ref double a = ref ratio[0], r = ref source[0], into = ref result[0];
        var x = Vector256<double>.Zero;
        for (nint j = result.PaddedCount - Width; j >= 0; j -= Width)
        {
            x = Advance(ref Unsafe.Add(ref a, j), ref Unsafe.Add(ref r, j), 1, x);
            x.StoreUnsafe(ref into, (nuint)j);
        }
    }

    /// <summary>
    /// Adds x(j) = ratio(j)·x(j − direction), with x(origin) = size, to the <paramref name="count"/> nodes that follow the origin
    /// in <paramref name="direction"/> (1 or −1). The ratios are from 0 to 1, so it stops once x is negligible.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddDecay(NodeRow ratio, int origin, int direction, int count, double size, NodeRow target)
    {
        var (done, term, floor) = (0, size, Negligible * Math.Abs(size));
        for (; done < count && done < Width + (count % Width); done++)
        {
            var node = origin + (direction * (done + 1));
            target[node] += term *= ratio[node];
        }

        if (done == count)
        {
            return;
        }

        // The lowest node of the last four, whose terms start the vector.
        var j = direction > 0 ? origin + done - Width + 1 : origin - done;
        var x = Vector256.Create(Term(j), Term(j + 1), Term(j + 2), Term(j + 3));
        ref double a = ref ratio[0], into = ref target[0];
        for (; done < count && Math.Abs(x.ToScalar()) > floor; done += Width)
        {
            j += direction * Width;
            x *= Load(ref a, j) * Load(ref a, j - direction) * (Load(ref a, j - (2 * direction)) * Load(ref a, j - (3 * direction)));
            (Load(ref into, j) + x).StoreUnsafe(ref into, (nuint)j);
        }

        double Term(int node) => size * (direction > 0 ? Product(ratio, origin + 1, node) : Product(ratio, node, origin - 1));
    }

    /// <summary>The product of ratios from 0 to 1 over the nodes from first to last, or 0 when it is negligible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Product(NodeRow ratio, int first, int last)
    {
        var lanes = Vector256<double>.One;
        for (; first + Width - 1 <= last; first += Width)
        {
            lanes *= Load(ref ratio[first], 0);
            if (lanes.ToScalar() < Negligible * Negligible)
            {
                return 0;
            }
        }

        var product = lanes[0] * lanes[1] * lanes[2] * lanes[3];
        for (; first <= last; first++)
        {
            product *= ratio[first];
        }

        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Advance(ref double a, ref double r, nint back, Vector256<double> x)
    {
        Vector256<double> a0 = Load(ref a, 0), a2 = Load(ref a, 2 * back), a01 = a0 * Load(ref a, back);
        var near = Vector256.MultiplyAddEstimate(a0, Load(ref r, back), Load(ref r, 0));
        var far = Vector256.MultiplyAddEstimate(a2, Load(ref r, 3 * back), Load(ref r, 2 * back));
        return Vector256.MultiplyAddEstimate(a01 * (a2 * Load(ref a, 3 * back)), x, Vector256.MultiplyAddEstimate(a01, far, near));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(ref double row, nint node) => Vector256.LoadUnsafe(ref Unsafe.Add(ref row, node));
}
