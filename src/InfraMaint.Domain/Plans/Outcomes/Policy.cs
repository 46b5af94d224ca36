using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>
/// What each cohort asks for, by year and state. A state's choices are offered from the dearest down, and each takes
/// its share of what the dearer ones left. Shares are kept in single precision, and evaluated exactly as kept.
/// </summary>
internal sealed class Policy
{
    private readonly Menu _menu;
    private readonly Vector256<float>[] _shares;
    private readonly int _blockStride;
    private readonly int _yearStride;

    private Policy(Cohorts cohorts, double[] limits, bool varies)
    {
        (_menu, Cohorts, Limits) = (cohorts.Network.Menu, cohorts, limits);
        (_blockStride, _yearStride) = varies ? (_menu.Choices, _menu.Choices * cohorts.Blocks.Length) : (0, 0);
        _shares = new Vector256<float>[varies ? _yearStride * limits.Length : _menu.Choices];
    }

    public Cohorts Cohorts { get; }

    /// <summary>The most that one repair may cost in each year.</summary>
    public double[] Limits { get; }

    /// <summary>What is best for each cohort under a tariff.</summary>
    public static Policy Under(Tariff tariff, Cohorts cohorts, Workshop workshop)
    {
        var policy = new Policy(cohorts, tariff.Limits, varies: true);
        workshop.Sum(cohorts.Blocks.Length, 0, 0.7, (index, sweep, _) =>
        {
            sweep.Backward(cohorts.Blocks[index], tariff);
            for (var t = 0; t < tariff.Limits.Length; t++)
            {
                var lean = sweep.Lean(t);
                var shares = policy.Shares(index, t);
                for (var r = 0; r < lean.Length; r++)
                {
                    var share = Vector512.ClampNative(SoftChoice.Share(lean[r]), Lanes.Zero, Lanes.One);
                    shares[r] = Vector256.Narrow(share.GetLower(), share.GetUpper());
                }
            }
        });
        return policy;
    }

    /// <summary>The most complete repair for every state from this one on.</summary>
    public static Policy FromState(int threshold, Cohorts cohorts, double[] limits)
    {
        var policy = new Policy(cohorts, limits, varies: false);
        for (var state = threshold; state < cohorts.Network.States; state++)
        {
            if (policy._menu.MostComplete(state) is { } work)
            {
                policy._shares[work] = Vector256<float>.One;
            }
        }

        return policy;
    }

    /// <summary>Gives the probability of each choice, for an asset that is found in its state.</summary>
    public void Probabilities(int block, int year, Span<Lanes> probabilities)
    {
        var shares = Shares(block, year);
        var stage = Cohorts.Blocks[block].Stages[year];
        var (rest, state) = (Lanes.One, -1);
        for (var r = shares.Length - 1; r >= 0; r--)
        {
            ref readonly var work = ref _menu.Works[r];
            (rest, state) = (work.From == state ? rest : Lanes.One, work.From);
            var share = Vector512.WidenLower(shares[r].ToVector512Unsafe()) & stage.Allows(work.Cost, Limits[year]);
            rest -= probabilities[r] = rest * share;
        }
    }

    private Span<Vector256<float>> Shares(int block, int year) => _shares.AsSpan((year * _yearStride) + (block * _blockStride), _menu.Choices);
}
