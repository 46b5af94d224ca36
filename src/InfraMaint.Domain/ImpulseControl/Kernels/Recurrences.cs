using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>
/// First-order linear recurrences, four nodes at a time, by recursive doubling. Put into itself, x(j) = r(j) + a(j)·x(j−1) becomes
/// x(j) = r2(j) + a2(j)·x(j−2), with r2(j) = r(j) + a(j)·r(j−1) and a2(j) = a(j)·a(j−1). Done twice, that links x(j) to x(j−4),
/// so one vector of x follows from the last in a single multiply-add, where the plain loop waits for four.
/// </summary>
internal static class Recurrences
{
    private const int Width = 4;

    // A term this much smaller than the first is lost in the first's rounding.
    private const double Negligible = 1e-17;

    /// <summary>result(j) = scale(j)·x(j), where x(j) = source(j) + ratio(j)·x(j−1). The result must not be the source.</summary>
    [MethodImpl(Tuning.Kernel)]
    public static void Ascend(NodeRow ratio, NodeRow source, NodeRow scale, NodeRow result)
    {
        ref double a = ref ratio[0], r = ref source[0], s = ref scale[0], into = ref result[0];
        Vector256<double> x = default, lastA2 = default, lastR2 = default;
        for (nint j = 0, end = result.PaddedCount; j < end; j += Width)
        {
            var a1 = Load(ref a, j);
            Vector256<double> a2 = a1 * Load(ref a, j - 1), r2 = Vector256.MultiplyAddEstimate(a1, Load(ref r, j - 1), Load(ref r, j));
            x = Vector256.MultiplyAddEstimate(a2 * Middle(lastA2, a2), x, Vector256.MultiplyAddEstimate(a2, Middle(lastR2, r2), r2));
            (x * Load(ref s, j)).StoreUnsafe(ref into, (nuint)j);
            (lastA2, lastR2) = (a2, r2);
        }
    }

    /// <summary>result(j) = source(j) + ratio(j)·result(j+1). The result must not be the source.</summary>
    [MethodImpl(Tuning.Kernel)]
    public static void Descend(NodeRow ratio, NodeRow source, NodeRow result)
    {
        ref double a = ref ratio[0], r = ref source[0], into = ref result[0];
        Vector256<double> x = default, lastA2 = default, lastR2 = default;
        for (nint j = result.PaddedCount - Width; j >= 0; j -= Width)
        {
            var a1 = Load(ref a, j);
            Vector256<double> a2 = a1 * Load(ref a, j + 1), r2 = Vector256.MultiplyAddEstimate(a1, Load(ref r, j + 1), Load(ref r, j));
            x = Vector256.MultiplyAddEstimate(a2 * Middle(a2, lastA2), x, Vector256.MultiplyAddEstimate(a2, Middle(r2, lastR2), r2));
            x.StoreUnsafe(ref into, (nuint)j);
            (lastA2, lastR2) = (a2, r2);
        }
    }

    /// <summary>
    /// Adds x(j) = ratio(j)·x(j − direction), with x(origin) = size, to the <paramref name="count"/> nodes that follow the origin
    /// in <paramref name="direction"/> (1 or −1). The ratios are from 0 to 1, so it stops once x is negligible.
    /// </summary>
    [MethodImpl(Tuning.Kernel)]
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
    [MethodImpl(Tuning.Kernel)]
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

    // The middle four of eight nodes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Middle(Vector256<double> low, Vector256<double> high) =>
        Avx.IsSupported ? Avx.Permute2x128(low, high, 0x21) : Vector256.Create(low.GetUpper(), high.GetLower());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(ref double row, nint node) => Vector256.LoadUnsafe(ref Unsafe.Add(ref row, node));
}
