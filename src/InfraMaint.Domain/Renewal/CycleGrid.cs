namespace InfraMaint.Domain.Renewal;

/// <summary>The cycle of every threshold from 0 to a range, from one discretised renewal measure.</summary>
internal sealed class CycleGrid
{
    private readonly PeriodCosts _costs;
    private readonly DisasterChance[] _masses;
    private readonly Cycle[] _nodes;

    public CycleGrid(PeriodCosts costs, DisasterChance first, DisasterChance[] masses, double range, CancellationToken cancellationToken)
    {
        (_costs, _masses, Step) = (costs, masses, range / masses.Length);
        _nodes = new Cycle[masses.Length + 1];
        _nodes[0] = costs.First(first);
        for (var k = 0; k < masses.Length; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            _nodes[k + 1] = _nodes[k] + costs.Over(k * Step, (k + 1) * Step, masses[k]);
        }
    }

    public double Step { get; }

    public int Cells => _masses.Length;

    public double Range => Step * Cells;

    public Cycle End => _nodes[^1];

    public Cycle At(double threshold)
    {
        var k = Math.Min((int)Math.Round(threshold / Step), Cells);
        if (k * Step == threshold)
        {
            return _nodes[k];
        }

        k = Math.Min(k * Step > threshold ? k - 1 : k, Cells - 1);
        var share = (threshold / Step) - k;
        var (before, mass, after) = (_masses[Math.Max(k - 1, 0)], _masses[k], _masses[Math.Min(k + 1, Cells - 1)]);
        var part = new DisasterChance(
            Part(before.Lasts, mass.Lasts, after.Lasts, share),
            Part(before.Struck, mass.Struck, after.Struck, share),
            Part(before.Years, mass.Years, after.Years, share));
        return _nodes[k] + _costs.Over(k * Step, threshold, part);
    }

    // The mass in the first share of a cell, whose density takes the gentler of the slopes to its neighbours.
    private static double Part(double before, double mass, double after, double share)
    {
        var slope = (mass - before) * (after - mass) > 0 ? Math.MinMagnitude(mass - before, after - mass) : 0;
        return share * (mass + (slope * (share - 1) / 2));
    }
}
