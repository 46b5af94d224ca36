using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>Σ ssᵀ over vectors s that are built up one at a time. Only the lower triangle is kept, in rows of whole lanes.</summary>
/// <param name="size">The length of each s.</param>
internal sealed class OuterProductSum(int size)
{
    private readonly Lanes[] _open = new Lanes[LanesFor(size)];
    private readonly Lanes[] _sum = new Lanes[size * LanesFor(size)];

    /// <summary>The s that is being built.</summary>
    public Span<double> Open => MemoryMarshal.Cast<Lanes, double>(_open.AsSpan());

    public Matrix<double> ToMatrix() => CreateMatrix.Dense(size, size, (a, b) => At(Math.Max(a, b), Math.Min(a, b)));

    /// <summary>Adds weight·values to the open s, from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToOpen(int start, double weight, ReadOnlySpan<double> values)
    {
        var open = Open.Slice(start, values.Length);
        var openLanes = MemoryMarshal.Cast<double, Lanes>(open);
        var valueLanes = MemoryMarshal.Cast<double, Lanes>(values);
        for (var i = 0; i < openLanes.Length; i++)
        {
            openLanes[i] += weight * valueLanes[i];
        }

        for (var i = openLanes.Length * Lanes.Count; i < open.Length; i++)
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
        var first = start / Lanes.Count;
        for (var a = start; a < end; a++)
        {
            var factor = new Lanes(open[a]);
            var others = _open.AsSpan(first, LanesFor(a + 1) - first);
            var row = _sum.AsSpan((a * _open.Length) + first, others.Length);
            for (var b = 0; b < others.Length; b++)
            {
                row[b] += factor * others[b];
            }
        }

        open[start..end].Clear();
    }

    private static int LanesFor(int length) => (length + Lanes.Count - 1) / Lanes.Count;

    private double At(int row, int column) => _sum[(row * _open.Length) + (column / Lanes.Count)][column % Lanes.Count];
}
