using System.Numerics;
using System.Runtime.CompilerServices;
using static InfraMaint.Domain.ImpulseControl.Kernels.RowKernels;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>The largest sizes found in one mode after a solve, in money.</summary>
/// <param name="Residual">Of the complementarity condition.</param>
/// <param name="Change">Of the difference between the right-hand side that was solved for and the one that the solution implies.</param>
/// <param name="Size">Of the values.</param>
internal readonly record struct Misfit(double Residual, double Change, double Size)
{
    public Misfit Max(Misfit other) => new(Math.Max(Residual, other.Residual), Math.Max(Change, other.Change), Math.Max(Size, other.Size));
}

/// <summary>The scans of one mode's complementarity problem, min(A·own − b, own − (other − cost)) = 0.</summary>
internal static class LcpKernels
{
    /// <summary>A row with a larger diagonal is scaled down to this one, or its residual would show only the rounding of the values.</summary>
    public const double StiffestRow = 1e5;

    /// <summary>Measures a solution that was found for b = assumed, against b = known + jumps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Misfit Measure(Tridiagonal matrix, NodeRow own, NodeRow other, double cost, NodeRow known, NodeRow jumps, NodeRow assumed)
    {
        ref double v = ref own[0], w = ref other[0], down = ref matrix.Down[0], up = ref matrix.Up[0];
        ref double first = ref known[0], second = ref jumps[0], guess = ref assumed[0];
        Vector<double> decay = new(matrix.Decay), costs = new(cost), scale = new(Math.Min(1, StiffestRow / matrix.LargestDiagonal));
        Vector<double> residual = default, change = default, size = default;
        for (nint j = 0, end = own.PaddedCount; j < end; j += Vector<double>.Count)
        {
            Vector<double> x = Load(ref v, j), b = Load(ref first, j) + Load(ref second, j);
            var stay = Tridiagonal.Apply(decay, Load(ref down, j), Load(ref up, j), Load(ref v, j - 1), x, Load(ref v, j + 1)) - b;
            residual = Vector.MaxNative(residual, Vector.Abs(Vector.MinNative(scale * stay, x - Load(ref w, j) + costs)));
            change = Vector.MaxNative(change, Vector.Abs(b - Load(ref guess, j)));
            size = Vector.MaxNative(size, Vector.Abs(x));
        }

        return new Misfit(LargestLane(residual), LargestLane(change), LargestLane(size));
    }

    /// <summary>
    /// Finds the next run of nodes, from <paramref name="from"/> on, at which switching can be optimal: the gain
    /// g = other − cost − own is above <paramref name="tie"/>, and A·g ≥ 0, so that waiting for one move of the walk gains no more.
    /// </summary>
    /// <returns>Its first and last nodes. The first is the number of nodes when there is no run.</returns>
    public static (int First, int Last) NextCandidates(Tridiagonal matrix, NodeRow own, NodeRow other, double cost, double tie, int from)
    {
        var first = Seek(matrix, own, other, cost, tie, from, Vector<long>.AllBitsSet);
        return (first, Seek(matrix, own, other, cost, tie, first + 1, Vector<long>.Zero) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Seek(Tridiagonal matrix, NodeRow own, NodeRow other, double cost, double tie, int from, Vector<long> wanted)
    {
        ref double v = ref own[0], w = ref other[0], down = ref matrix.Down[0], up = ref matrix.Up[0];
        Vector<double> decay = new(matrix.Decay), costs = new(cost), ties = new(tie);
        for (nint j = from, end = own.Count; j < end; j += Vector<double>.Count)
        {
            var gain = Load(ref w, j) - Load(ref v, j) - costs;
            var candidates = Vector.GreaterThan(gain, ties);
            if (candidates != Vector<long>.Zero)
            {
                Vector<double> below = Load(ref w, j - 1) - Load(ref v, j - 1) - costs, above = Load(ref w, j + 1) - Load(ref v, j + 1) - costs;
                candidates &= Vector.GreaterThanOrEqual(Tridiagonal.Apply(decay, Load(ref down, j), Load(ref up, j), below, gain, above), Vector<double>.Zero);
            }

            if (Vector.EqualsAny(candidates, wanted))
            {
                return (int)Math.Min(j + Vector.IndexOfWhereAllBitsSet(Vector.Equals(candidates, wanted)), end);
            }
        }

        return own.Count;
    }
}
