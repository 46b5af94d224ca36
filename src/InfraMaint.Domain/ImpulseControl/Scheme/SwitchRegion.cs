using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using InfraMaint.Domain.ImpulseControl.Kernels;

namespace InfraMaint.Domain.ImpulseControl.Scheme;

/// <summary>Neighbouring nodes at which a mode is left, and their link to the run below.</summary>
internal record struct SwitchRun(int First, int Last, Passage Below);

/// <summary>
/// Solves one mode's obstacle problem exactly, in time linear in the nodes and with no first guess. What the option to switch adds
/// to the mode's values is the least function above the gain of switching that the walk cannot improve on. As a convex hull is found
/// by Graham's scan, it is found by dropping each node whose gain is below that of waiting for the kept nodes on either side.
/// </summary>
/// <param name="matrix">The mode's matrix.</param>
/// <param name="values">The mode's values.</param>
internal sealed class SwitchRegion(Tridiagonal matrix, NodeRow values)
{
    private readonly List<SwitchRun> _runs = [];

    /// <summary>Where the mode is left, lowest first.</summary>
    public ReadOnlySpan<SwitchRun> Runs => CollectionsMarshal.AsSpan(_runs);

    /// <summary>Raises the values from those of never switching in this step to those of switching at the best nodes.</summary>
    /// <param name="other">The values of the other mode.</param>
    /// <param name="cost">The cost of switching.</param>
    /// <param name="tie">A gain no larger than this is rounding, and no reason to switch.</param>
    public void Raise(NodeRow other, double cost, double tie)
    {
        _runs.Clear();
        var (first, last) = (0, -2);
        while (first < values.Count)
        {
            (first, last) = LcpKernels.NextCandidates(matrix, values, other, cost, tie, last + 2);
            Push(first, last, other, cost);
        }

        // The last run pushed lies outside the grid.
        _runs.RemoveAt(_runs.Count - 1);
        for (var gap = 0; gap <= _runs.Count; gap++)
        {
            var (lower, upper) = Ends(gap);
            Lift(gap, other[lower] - cost - values[lower], other[upper] - cost - values[upper]);
        }

        foreach (var run in Runs)
        {
            RowKernels.Subtract(other, cost, run.First, run.Last, values);
        }
    }

    /// <summary>Adds to the nodes in the gap below run number <paramref name="gap"/> what it is worth that its ends gain so much.</summary>
    public void Lift(int gap, double lowerGain, double upperGain)
    {
        var (lower, upper) = Ends(gap);
        var link = gap < _runs.Count ? _runs[gap].Below : Passage.None;
        if (lower >= 0)
        {
            Recurrences.AddDecay(matrix.Descent, lower, 1, upper - lower - 1, (lowerGain - (link.Up * upperGain)) / link.Leak, values);
        }

        if (upper < values.Count)
        {
            Recurrences.AddDecay(matrix.Ascent, upper, -1, upper - lower - 1, (upperGain - (link.Down * lowerGain)) / link.Leak, values);
        }
    }

    /// <summary>The gap that holds a node, and the discounted chances of leaving it at each end. Both are 0 for a node in a run.</summary>
    public (int Gap, double Lower, double Upper) Locate(int node, int fromGap)
    {
        var gap = fromGap;
        while (Ends(gap).Upper <= node)
        {
            gap++;
        }

        var (lower, upper) = Ends(gap);
        var exits = node > lower ? Passage.Between(matrix, lower, node).Exits(Passage.Between(matrix, node, upper)) : default;
        return (gap, exits.Lower, exits.Upper);
    }

    private (int Lower, int Upper) Ends(int gap) => (gap > 0 ? _runs[gap - 1].Last : -1, gap < _runs.Count ? _runs[gap].First : values.Count);

    [MethodImpl(Tuning.Kernel)]
    private void Push(int first, int last, NodeRow other, double cost)
    {
        var link = Passage.Between(matrix, Ends(_runs.Count).Lower, first);
        while (true)
        {
            var top = _runs.Count > 0 ? _runs[^1] : new SwitchRun(-1, -1, Passage.None);
            var single = top.First == top.Last;
            var below = single ? top.Below : Passage.Above(matrix, top.Last - 1);
            if (_runs.Count > 0 && Waits(single ? Ends(_runs.Count - 1).Lower : top.Last - 1, below, top.Last, link, first))
            {
                link = below.Then(link);
                CollectionsMarshal.AsSpan(_runs)[^1].Last--;
                CollectionsMarshal.SetCount(_runs, single ? _runs.Count - 1 : _runs.Count);
            }
            else if (first < last && Waits(top.Last, link, first, Passage.Above(matrix, first), first + 1))
            {
                link = link.Then(Passage.Above(matrix, first++));
            }
            else
            {
                _runs.Add(new SwitchRun(first, last, link));
                return;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        bool Waits(int lower, Passage below, int node, Passage above, int upper) =>
            Gain(node) * below.Then(above).Leak < (Gain(lower) * below.Down * above.Leak) + (Gain(upper) * above.Up * below.Leak);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Gain(int node) => other[node] - cost - values[node];
    }
}
