using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>What happens when a year's requests exceed its budget.</summary>
internal enum Rationing
{
    None,
    Evenly,
    WorstFirst,
}

/// <summary>One year of an <see cref="Outcome"/>.</summary>
/// <param name="Funded">The share of the requests for each choice that is paid for.</param>
/// <param name="Spending">The money spent on each work, commitments included.</param>
/// <param name="Loss">The expected loss.</param>
/// <param name="Sizes">The size found in each state, which in the first year is after the decided work.</param>
/// <param name="Counts">The number of assets, likewise.</param>
internal sealed record OutcomeYear(double[] Funded, double[] Spending, double Loss, double[] Sizes, double[] Counts);

/// <summary>The exact expected course of a policy, year by year. The plan and every baseline are evaluated by this alone.</summary>
internal sealed class Outcome
{
    private readonly Network _network;

    public Outcome(Policy policy, Rationing rationing, Workshop workshop)
    {
        (Policy, _network) = (policy, policy.Cohorts.Network);
        var blocks = policy.Cohorts.Blocks;
        var m = _network.States;
        var found = new Lanes[blocks.Length * m];
        for (var b = 0; b < blocks.Length; b++)
        {
            blocks[b].Start.CopyTo(found, b * m);
        }

        Years = new OutcomeYear[_network.Years];
        for (var t = 0; t < Years.Length; t++)
        {
            var (requests, sizes, counts) = Survey(t, found);
            var funded = Ration(requests, policy.Cohorts.Left[t], rationing);
            var spending = policy.Cohorts.Paid[t].Select((paid, r) => r < funded.Length ? paid + (requests[r] * funded[r]) : paid).ToArray();
            Years[t] = new OutcomeYear(funded, spending, Advance(t, found, funded), sizes, counts);
            PresentSpending += _network.Discount[t] * spending.Sum();
            Objective += _network.Discount[t] * (spending.Sum() + Years[t].Loss);
            workshop.Spend(blocks.Length * Workshop.SweepSeconds(1, m, funded.Length));
        }

        for (var b = 0; b < blocks.Length; b++)
        {
            Objective += Vector512.Sum(LaneMath.Dot(found.AsSpan(b * m, m), _network.Terminal));
        }
    }

    public Policy Policy { get; }

    public OutcomeYear[] Years { get; }

    public double Objective { get; }

    public double PresentSpending { get; }

    /// <summary>Moves the sizes of one block through the repairs that are asked for and funded. The probabilities become the funded ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Repair(Work[] works, Span<Lanes> probabilities, double[] funded, ReadOnlySpan<Lanes> found, Span<Lanes> served)
    {
        found.CopyTo(served);
        for (var r = 0; r < probabilities.Length; r++)
        {
            var moved = found[works[r].From] * (probabilities[r] *= funded[r]);
            served[works[r].From] -= moved;
            served[works[r].To] += moved;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[] Requests, double[] Sizes, double[] Counts) Survey(int year, Lanes[] found)
    {
        var (m, works, blocks) = (_network.States, _network.Menu.Works, Policy.Cohorts.Blocks);
        Lanes[] probabilities = new Lanes[_network.Menu.Choices], requests = new Lanes[probabilities.Length], sizes = new Lanes[m], counts = new Lanes[m];
        for (var b = 0; b < blocks.Length; b++)
        {
            Policy.Probabilities(b, year, probabilities);
            for (var r = 0; r < probabilities.Length; r++)
            {
                requests[r] += found[(b * m) + works[r].From] * probabilities[r] * works[r].Cost;
            }

            var perSize = blocks[b].Count / blocks[b].Size;
            for (var s = 0; s < m; s++)
            {
                sizes[s] += found[(b * m) + s];
                counts[s] += found[(b * m) + s] * perSize;
            }
        }

        return (Totals(requests), Totals(sizes), Totals(counts));

        // Taking a whole state away in parts can leave a rounding error below 0.
        static double[] Totals(Lanes[] sums) => Array.ConvertAll(sums, sum => Math.Max(0, Vector512.Sum(sum)));
    }

    private double[] Ration(double[] requests, double left, Rationing rationing)
    {
        var funded = new double[requests.Length];
        var total = requests.Sum();
        for (var r = requests.Length - 1; r >= 0; r--)
        {
            var wanted = rationing == Rationing.WorstFirst ? requests[r] : total;
            funded[r] = rationing == Rationing.None || _network.Menu.Works[r].Cost == 0 || wanted <= left ? 1 : left / wanted;
            left = rationing == Rationing.WorstFirst ? Math.Max(0, left - wanted) : left;
        }

        return funded;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Advance(int year, Lanes[] found, double[] funded)
    {
        var (m, blocks) = (_network.States, Policy.Cohorts.Blocks);
        Lanes[] probabilities = new Lanes[funded.Length], served = new Lanes[m];
        var loss = Lanes.Zero;
        for (var b = 0; b < blocks.Length; b++)
        {
            Policy.Probabilities(b, year, probabilities);
            Repair(_network.Menu.Works, probabilities, funded, found.AsSpan(b * m, m), served);
            loss += LaneMath.Dot(blocks[b].Stages[year].Loss, served);
            LaneMath.Advance(served, blocks[b].Stages[year].Matrix, found.AsSpan(b * m, m));
        }

        return Vector512.Sum(loss);
    }
}
