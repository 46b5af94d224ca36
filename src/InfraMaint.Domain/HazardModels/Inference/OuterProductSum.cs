using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>Σ ssᵀ over vectors s that are built up one at a time. Only the lower triangle is kept, in strips as wide as a vector.</summary>
/// <param name="size">The length of each s.</param>
internal sealed class OuterProductSum(int size)
{
    private readonly Lanes[] _open = new Lanes[LanesFor(size)];
    private readonly Lanes[] _sum = new Lanes[size * LanesFor(size)];

    /// <summary>The s that is being built.</summary>
    public Span<double> Open => MemoryMarshal.Cast<Lanes, double>(_open.AsSpan());

    public Matrix<double> ToMatrix() => CreateMatrix.Dense(size, size, (a, b) => At(Math.Max(a, b), Math.Min(a, b)));

    /// <summary>The number of vectors that hold an s.</summary>
    public int Width => _open.Length;

    /// <summary>Adds weight·values to the open s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToOpen(double weight, ReadOnlySpan<Lanes> values)
    {
        var open = _open.AsSpan(0, values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            open[i] += weight * values[i];
        }
    }

    /// <summary>Adds the open s, which is 0 outside a range, and opens the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Close(int start, int end)
    {
        if (start >= end)
        {
            return;
        }

        var open = Open;
        var sum = _sum.AsSpan();
        for (var lanes = start / Lanes.Count; lanes * Lanes.Count < end; lanes++)
        {
            var first = Math.Max(start, lanes * Lanes.Count);
            var others = _open[lanes];
            var factors = open[first..end];
            var column = sum.Slice((lanes * size) + first, factors.Length);
            for (var a = 0; a < factors.Length; a++)
            {
                column[a] += factors[a] * others;
            }
        }

        open[start..end].Clear();
    }

    private static int LanesFor(int length) => (length + Lanes.Count - 1) / Lanes.Count;

    private double At(int row, int column) => _sum[(column / Lanes.Count * size) + row][column % Lanes.Count];
}
