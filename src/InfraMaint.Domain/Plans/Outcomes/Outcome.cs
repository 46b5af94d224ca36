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

/// <summary>The totals of an <see cref="Outcome"/>, which can be kept without its policy.</summary>
internal sealed record OutcomeTotals(double Objective, double PresentSpending, OutcomeYear[] Years)
{
    public static OutcomeTotals Of(Outcome outcome) => new(outcome.Objective, outcome.PresentSpending, outcome.Years);
}

/// <summary>The exact expected course of a policy, year by year. The plan and every baseline are evaluated by this alone.</summary>
internal sealed class Outcome
{
    private readonly Network _network;
    private readonly Block[] _blocks;

    public Outcome(Policy policy, Rationing rationing, Workshop workshop)
    {
        (Policy, _network, _blocks) = (policy, policy.Cohorts.Network, policy.Cohorts.Blocks);
        var (m, choices) = (_network.States, _network.Menu.Choices);
        var found = new Lanes[_blocks.Length * m];
        for (var b = 0; b < _blocks.Length; b++)
        {
            _blocks[b].Start.CopyTo(found, b * m);
        }

        // What a year funds depends on every block. One pass ends a year and surveys the next, so a block is fetched once for both.
        Years = new OutcomeYear[_network.Years];
        var totals = Pass(-1, []);
        for (var t = 0; t < Years.Length; t++)
        {
            // Taking a whole state away in parts can leave a rounding error below 0.
            var survey = Array.ConvertAll(totals, total => Math.Max(0, total));
            var (sizes, counts, requests) = (survey[..m], survey[m..(2 * m)], survey[(2 * m)..^1]);
            var funded = Ration(requests, policy.Cohorts.Left[t], rationing);
            var spending = policy.Cohorts.Paid[t].Select((paid, r) => r < funded.Length ? paid + (requests[r] * funded[r]) : paid).ToArray();
            totals = Pass(t, funded);
            Years[t] = new OutcomeYear(funded, spending, totals[^1], sizes, counts);
            PresentSpending += _network.Discount[t] * spending.Sum();
            Objective += _network.Discount[t] * (spending.Sum() + Years[t].Loss);
        }

        for (var b = 0; b < _blocks.Length; b++)
        {
            Objective += Vector512.Sum(LaneMath.Dot(found.AsSpan(b * m, m), _network.Terminal));
        }

        double[] Pass(int year, double[] funded) => workshop.Sum(_blocks.Length, (2 * m) + choices + 1, 1.0 / Years.Length, (b, sweep, sums) =>
        {
            var sizes = found.AsSpan(b * m, m);
            if (year >= 0)
            {
                sums[^1] += Advance(b, year, funded, sizes, sweep);
            }

            if (year + 1 < Years.Length)
            {
                Survey(b, year + 1, sizes, sweep.Lean(0), sums);
            }
        });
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

    /// <summary>Adds a block to the totals: the size in each state, the count in each, and the money that each choice asks for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Survey(int block, int year, ReadOnlySpan<Lanes> found, Span<Lanes> probabilities, Span<Lanes> totals)
    {
        var (m, works, perSize) = (found.Length, _network.Menu.Works, _blocks[block].Count / _blocks[block].Size);
        for (var s = 0; s < m; s++)
        {
            totals[s] += found[s];
            totals[m + s] += found[s] * perSize;
        }

        Policy.Probabilities(block, year, probabilities);
        for (var r = 0; r < probabilities.Length; r++)
        {
            totals[(2 * m) + r] += found[works[r].From] * probabilities[r] * works[r].Cost;
        }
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

    /// <summary>Takes a block through a year, in the sweep's scratch space, and returns its loss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes Advance(int block, int year, double[] funded, Span<Lanes> found, Sweep scratch)
    {
        Span<Lanes> probabilities = scratch.Lean(0), served = scratch.Served(0);
        var stage = _blocks[block].Stages[year];
        Policy.Probabilities(block, year, probabilities);
        Repair(_network.Menu.Works, probabilities, funded, found, served);
        LaneMath.Advance(served, stage.Matrix, found);
        return LaneMath.Dot(stage.Loss, served);
    }
}
