namespace InfraMaint.Domain.InspectionPolicy;

/// <summary>
/// The long-run cost and risk of one component, by the state reduction of Grassmann, Taksar and Heyman. Once a state's action is
/// decided, visits to it are folded into the other states, so policies that begin alike share that work, and the last state
/// takes a few operations. Nothing is subtracted, so tiny risks keep their digits. Averages are over time, which suits periodic
/// chains; a set of states that is never left is found as it closes, and weighted by the chance of ending in it.
/// </summary>
internal sealed class LongRunChain
{
    // States left less often than this per inspection count as never left, which keeps mean passage times finite.
    private const double Never = 1e-200;

    // A row starts just after a repair (one per state, then today's shares) and runs until an undecided state is found. It holds
    // the chance of each such state, then these: the chance of being trapped first, that chance times the trap's cost per
    // inspection, and the expected cost and number of the inspections on the way.
    private const int Trapped = 0;
    private const int TrappedCost = 1;
    private const int Cost = 2;
    private const int Inspections = 3;
    private const int Extras = 4;

    private readonly int _states;
    private readonly int _width;

    // Table k has states 0 to k − 1 decided.
    private readonly double[][] _tables;
    private readonly double[] _exit;

    public LongRunChain(double[] transitions, double[] initialShares)
    {
        (_states, _width) = (initialShares.Length, initialShares.Length + Extras);
        _tables = [.. initialShares.Select(_ => new double[(_states + 1) * _width])];
        _exit = new double[_width];
        for (var i = 0; i < _states; i++)
        {
            for (var j = 0; j < _states; j++)
            {
                _tables[0][(i * _width) + j] = transitions[(i * _states) + j];
                _tables[0][(_states * _width) + j] += initialShares[i] * transitions[(i * _states) + j];
            }
        }
    }

    /// <summary>Fixes the action of a state other than the worst. Every better state must have been decided.</summary>
    public void Decide(int state, PolicyAction action)
    {
        var (table, next, exit) = (_tables[state], _tables[state + 1], _exit);
        table.AsSpan(action.Target * _width, _width).CopyTo(exit);
        exit[_states + Cost] += action.Cost;
        exit[_states + Inspections] += 1;

        var leaves = 0.0;
        for (var j = state + 1; j <= _states + Trapped; j++)
        {
            leaves += exit[j];
        }

        if (leaves <= Never * exit[_states + Inspections])
        {
            var costPerInspection = exit[_states + Cost] / exit[_states + Inspections];
            Array.Clear(exit);
            (exit[_states + Trapped], exit[_states + TrappedCost], leaves) = (1, costPerInspection, 1);
        }

        for (var row = 0; row < table.Length; row += _width)
        {
            var visits = table[row + state] / leaves;
            for (var j = state + 1; j < exit.Length; j++)
            {
                next[row + j] = table[row + j] + (visits * exit[j]);
            }
        }
    }

    /// <summary>With all other states decided: the repair cost per unit area and inspection, and the share found in the worst state.</summary>
    public (double Cost, double Risk) Finish(PolicyAction worst)
    {
        var table = _tables[^1];
        var repaired = table.AsSpan((worst.Target * _width) + _states, Extras);
        var today = (_states * _width) + _states;
        var (reachesWorst, trappedCost) = (Math.Min(1, table[today - 1]), table[today + TrappedCost]);
        if (repaired[Trapped] > 0)
        {
            return (trappedCost + (reachesWorst * repaired[TrappedCost] / repaired[Trapped]), 0);
        }

        var risk = reachesWorst / (1 + repaired[Inspections]);
        return (trappedCost + (risk * (worst.Cost + repaired[Cost])), risk);
    }
}
