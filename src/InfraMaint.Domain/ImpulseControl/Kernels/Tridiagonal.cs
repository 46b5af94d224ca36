using System.Numerics;
using System.Runtime.CompilerServices;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

/// <summary>
/// The M-matrix (A·x)(j) = decay·x(j) + down(j)·[x(j) − x(j−1)] + up(j)·[x(j) − x(j+1)], with decay above 0 and rates of 0 or more.
/// It is a random walk over the nodes that moves down and up at those rates, and is discounted at the rate `decay`.
/// </summary>
internal sealed class Tridiagonal(int count)
{
    private readonly NodeRow _multiplier = new(count);
    private readonly NodeRow _inversePivot = new(count);

    public NodeRow Down { get; } = new(count);

    public NodeRow Up { get; } = new(count);

    /// <summary>The discounted chance that the walk from node j ever reaches j − 1.</summary>
    public NodeRow Descent { get; } = new(count);

    /// <summary>The discounted chance that the walk from node j ever reaches j + 1.</summary>
    public NodeRow Ascent { get; } = new(count);

    public double Decay { get; private set; }

    public double LargestDiagonal { get; private set; }

    /// <summary>Eliminates from both ends, once the rates are set. Nothing is subtracted, so stiffness costs no digits.</summary>
    [MethodImpl(Tuning.Kernel)]
    public void Factor(double decay)
    {
        Span<double> down = Down.Nodes, up = Up.Nodes, ascent = Ascent.Nodes, descent = Descent.Nodes;
        Span<double> multiplier = _multiplier.Nodes, inversePivot = _inversePivot.Nodes;
        double lostBelow = 0, lostAbove = 0, inverse = 0, largest = 0;
        for (int j = 0, k = count - 1; k >= 0; j++, k--)
        {
            multiplier[j] = down[j] * inverse;
            var below = double.MultiplyAddEstimate(down[j], lostBelow, decay);
            var above = double.MultiplyAddEstimate(up[k], lostAbove, decay);
            inversePivot[j] = inverse = 1 / (below + up[j]);
            var inverseAbove = 1 / (above + down[k]);
            (ascent[j], lostBelow) = (up[j] * inverse, below * inverse);
            (descent[k], lostAbove) = (down[k] * inverseAbove, above * inverseAbove);
            largest = double.MaxNative(largest, down[j] + up[j]);
        }

        (Decay, LargestDiagonal) = (decay, decay + largest);
    }

    /// <summary>Solves A·result = source by the Thomas algorithm. The three rows must differ.</summary>
    public void Solve(NodeRow source, NodeRow scratch, NodeRow result)
    {
        Recurrences.Ascend(_multiplier, source, _inversePivot, scratch);
        Recurrences.Descend(Ascent, scratch, result);
    }

    /// <summary>A·x for one vector of nodes, from x at those nodes and at their neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Apply(
        Vector<double> decay, Vector<double> down, Vector<double> up, Vector<double> below, Vector<double> x, Vector<double> above) =>
        Vector.MultiplyAddEstimate(down, x - below, Vector.MultiplyAddEstimate(up, x - above, decay * x));
}
