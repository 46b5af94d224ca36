namespace InfraMaint.Domain.Plans;

/// <summary>One thing that an asset could have in the first year, with its cost and what it gains over doing nothing.</summary>
internal readonly record struct Offer(int Decision, double Cost, double Gain);

/// <summary>
/// The multiple-choice knapsack: one offer from each group, within a capacity, for the most gain. Every group's first
/// offer is to do nothing. With the capacity priced at the ratio ρ where the divisible problem runs out of it, any list
/// falls short of the divisible optimum by the regrets of its offers plus ρ times the capacity that it leaves. So only
/// groups with a small regret can differ from the greedy list, and a dynamic programme takes those in order of regret.
/// The idea is that of Pisinger, "A minimal algorithm for the multiple-choice knapsack problem".
/// </summary>
internal sealed class Knapsack
{
    private const int MostPartialLists = 200_000;

    private readonly Offer[][] _groups;
    private readonly double _capacity;

    public Knapsack(Offer[][] groups, double capacity, double tolerance)
    {
        (_groups, _capacity) = (groups, capacity);
        var (core, ratio) = Divide();
        Choices = Fill((int[])core.Clone());
        Improve(core, ratio, tolerance);
        Choices = Fill(Choices);
    }

    /// <summary>The place of the chosen offer in each group.</summary>
    public int[] Choices { get; private set; }

    /// <summary>No list gains more than this.</summary>
    public double MostGain { get; private set; }

    /// <summary>How many partial lists were looked at.</summary>
    public int Work { get; private set; }

    public double Gain(int[] choices) => choices.Select((choice, g) => _groups[g][choice].Gain).Sum();

    /// <summary>Spends what a list leaves on every change that gains and still fits, the best per unit of cost first.</summary>
    public int[] Fill(int[] choices)
    {
        var room = _capacity - choices.Select((choice, g) => _groups[g][choice].Cost).Sum();
        var changes = Enumerable.Range(0, _groups.Length)
            .SelectMany(g => Enumerable.Range(0, _groups[g].Length), (g, o) => (Group: g, Offer: o, Change: Change(g, choices[g], o)))
            .Where(entry => entry.Change.Gain > 0 && entry.Change.Cost <= room)
            .OrderByDescending(entry => entry.Change.Gain / Math.Max(entry.Change.Cost, LaneMath.Tiny));
        foreach (var (g, o, _) in changes.ToList())
        {
            if (Change(g, choices[g], o) is { Gain: > 0 } change && change.Cost <= room)
            {
                (choices[g], room) = (o, room - change.Cost);
            }
        }

        return choices;
    }

    private (double Cost, double Gain) Change(int group, int from, int to) =>
        (_groups[group][to].Cost - _groups[group][from].Cost, _groups[group][to].Gain - _groups[group][from].Gain);

    /// <summary>Climbs every group's upper hull in order of gain per cost until the capacity is met.</summary>
    private (int[] Choices, double Ratio) Divide()
    {
        var steps = new List<(int Group, int Offer, double Ratio)>();
        for (var g = 0; g < _groups.Length; g++)
        {
            for (var (at, last) = (0, double.MaxValue); ;)
            {
                var (next, steepest) = (at, 0.0);
                for (var o = at + 1; o < _groups[g].Length; o++)
                {
                    if (Change(g, at, o) is var change && change.Gain / Math.Max(change.Cost, LaneMath.Tiny) is var slope && slope > steepest)
                    {
                        (next, steepest) = (o, slope);
                    }
                }

                if (next == at)
                {
                    break;
                }

                steps.Add((g, at = next, last = Math.Min(last, steepest)));
            }
        }

        var (choices, room) = (new int[_groups.Length], _capacity);
        foreach (var (g, o, ratio) in steps.OrderByDescending(step => step.Ratio))
        {
            if ((room -= Change(g, choices[g], o).Cost) < 0)
            {
                return (choices, ratio);
            }

            choices[g] = o;
        }

        return (choices, 0);
    }

    private void Improve(int[] core, double ratio, double tolerance)
    {
        var room = _capacity - core.Select((choice, g) => _groups[g][choice].Cost).Sum();
        var divisible = Gain(core) + (ratio * room);
        var shortfall = divisible - Gain(Choices);
        var queue = Enumerable.Range(0, _groups.Length).Select(g => (Group: g, Regret: LeastRegret(g)))
            .Where(entry => entry.Regret < shortfall).OrderBy(entry => entry.Regret);
        List<PartialList> lists = [new(0, 0, -1, -1, null)];
        PartialList? best = null;
        var unexplored = double.PositiveInfinity;
        foreach (var (g, regret) in queue)
        {
            if (regret >= shortfall - tolerance || Work > MostPartialLists)
            {
                unexplored = regret;
                break;
            }

            var grown = new List<PartialList>(lists);
            for (var o = 0; o < _groups[g].Length; o++)
            {
                var (cost, gain) = Change(g, core[g], o);
                grown.AddRange(lists.Where(list => o != core[g] && (ratio * (list.Cost + cost)) - (list.Gain + gain) < shortfall)
                    .Select(list => new PartialList(list.Cost + cost, list.Gain + gain, g, o, list)));
            }

            Work += grown.Count;
            lists = [];
            foreach (var list in grown.OrderBy(list => list.Cost).Where(list => lists.Count == 0 || list.Gain > lists[^1].Gain))
            {
                lists.Add(list);
                if (list.Cost <= room && (ratio * room) - list.Gain < shortfall)
                {
                    (best, shortfall) = (list, (ratio * room) - list.Gain);
                }
            }
        }

        MostGain = divisible - Math.Min(shortfall, unexplored);
        for (Choices = best is null ? Choices : core; best?.Before is not null; best = best.Before)
        {
            Choices[best.Group] = best.Offer;
        }

        double LeastRegret(int g)
        {
            var least = double.PositiveInfinity;
            for (var o = 0; o < _groups[g].Length; o++)
            {
                var (cost, gain) = Change(g, core[g], o);
                least = o == core[g] ? least : Math.Min(least, (ratio * cost) - gain);
            }

            return least;
        }
    }

    /// <summary>A chain of changes to the greedy list, with their total cost and gain.</summary>
    private sealed class PartialList(double cost, double gain, int group, int offer, PartialList? before)
    {
        public double Cost => cost;

        public double Gain => gain;

        public int Group => group;

        public int Offer => offer;

        public PartialList? Before => before;
    }
}
