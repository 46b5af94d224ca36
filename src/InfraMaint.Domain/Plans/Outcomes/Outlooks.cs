using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>Follows each cohort of a plan to say when its assets are likely to be repaired, and with what.</summary>
internal sealed class Outlooks
{
    private const double Decimals = 1e8;

    private readonly Outcome _plan;
    private readonly Network _network;
    private readonly Work[] _works;
    private readonly Course[] _courses;
    private readonly Oversize _oversize;

    public Outlooks(Outcome plan, Workshop workshop)
    {
        (_plan, _network) = (plan, plan.Policy.Cohorts.Network);
        (_works, _oversize) = (_network.Menu.Works, new Oversize(_network));
        _courses = new Course[plan.Policy.Cohorts.Blocks.Length * Block.Width];
        workshop.Sum(plan.Policy.Cohorts.Blocks.Length, 0, 2, (index, _, _) => Follow(index));
    }

    public PlanAssetOutlook Of(int index)
    {
        var (asset, now) = (_network.Assets[index], _plan.Policy.Cohorts.Decisions[index]);
        var course = _courses[_plan.Policy.Cohorts.Of[index].Position];
        var next = now >= 0 ? (0, now) : course.Next;
        return new PlanAssetOutlook
        {
            Id = asset.Id,
            Name = asset.Name,
            State = asset.State,
            Size = asset.Size,
            NextRepairYear = next?.Year + 1,
            NextRepair = next is var (_, work) ? _works[work].Name : null,
            NextRepairExceedsBudget = next is { } planned && _oversize.ExceedsItsYear(index, planned),
            OversizedRepairs = _oversize.Repairs(asset),
            RepairProbabilityByYear = now >= 0 ? course.RepairedNow ??= [1, .. course.Probabilities.AsSpan(1)] : course.Probabilities,
            Rules = course.Rules,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(int index)
    {
        var block = _plan.Policy.Cohorts.Blocks[index];
        var courses = _courses.AsSpan(index * Block.Width, block.Members.Length);
        foreach (ref var course in courses)
        {
            course = new Course(new double[_network.Years], _network.Problem.IncludeRules ? [] : null);
        }

        Lanes[] found = Array.ConvertAll(block.Start, size => size / block.Size), untouched = [.. found], served = new Lanes[found.Length];
        Lanes[] probabilities = new Lanes[_network.Menu.Choices], firsts = new Lanes[probabilities.Length];
        var touched = Lanes.Zero;
        for (var t = 0; t < _network.Years; t++)
        {
            _plan.Policy.Probabilities(index, t, probabilities);
            Outcome.Repair(_works, probabilities, _plan.Years[t].Funded, found, served);
            var repaired = Lanes.Zero;
            for (var r = 0; r < probabilities.Length; r++)
            {
                repaired += found[_works[r].From] * probabilities[r];
            }

            LaneMath.Advance(served, block.Stages[t].Matrix, found);
            untouched.CopyTo(served, 0);
            for (var r = 0; r < probabilities.Length; r++)
            {
                var first = untouched[_works[r].From] * probabilities[r];
                served[_works[r].From] -= first;
                firsts[r] += first;
                touched += first;
            }

            LaneMath.Advance(served, block.Stages[t].Matrix, untouched);
            repaired = Vector512.Round(Vector512.Abs(repaired) * Decimals) / Decimals;
            for (var lane = 0; lane < courses.Length; lane++)
            {
                courses[lane].Probabilities[t] = repaired[lane];
                if (courses[lane].Next is null && touched[lane] >= 0.5)
                {
                    courses[lane].Next = (t, Likeliest(firsts, lane));
                }

                if (courses[lane].Rules is { } rules)
                {
                    AddRules(rules, t + 1, probabilities, lane);
                }
            }
        }

        for (var lane = 0; lane < courses.Length; lane++)
        {
            foreach (var commitment in block.Members[lane].Kind.Committed)
            {
                courses[lane].Probabilities[commitment.Year] = 1;
                courses[lane].Next = courses[lane].Next?.Year < commitment.Year ? courses[lane].Next : commitment;
            }
        }
    }

    private static int Likeliest(Lanes[] firsts, int lane) => Enumerable.Range(0, firsts.Length).MaxBy(r => firsts[r][lane]);

    private void AddRules(List<PlanRule> rules, int year, Lanes[] probabilities, int lane)
    {
        for (var r = 0; r < probabilities.Length; r++)
        {
            var (work, probability) = (_works[r], probabilities[r][lane]);
            if (probability <= 0)
            {
                continue;
            }

            var last = rules.FindLastIndex(rule => rule.State == work.From + 1 && rule.Repair == work.Name);
            if (last >= 0 && rules[last].ToYear == year - 1 && rules[last].Probability == probability)
            {
                rules[last] = rules[last] with { ToYear = year };
            }
            else
            {
                rules.Add(new PlanRule { FromYear = year, ToYear = year, State = work.From + 1, Repair = work.Name, Probability = probability });
            }
        }
    }

    private sealed record Course(double[] Probabilities, List<PlanRule>? Rules)
    {
        public (int Year, int Work)? Next { get; set; }

        /// <summary>The probabilities of those of the cohort's assets that came to its state by work in the first year.</summary>
        public double[]? RepairedNow { get; set; }
    }
}
