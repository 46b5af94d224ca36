using InfraMaint.Domain.Functions;
using MathNet.Numerics.RootFinding;

namespace InfraMaint.Domain.Renewal;

/// <summary>
/// Exponential damage (rate μ), exponential disasters or none, and a damage cost of slope s: Kishida, Ito and Higuchi's
/// eqs. (9), (18) and (22), for a threshold u in any cost band. With α the chance of lasting out a period and q = 1 − α,
/// a cycle begins N = 1 + α(1 − exp(−qμu))/q periods, ends in a disaster with chance qN, and otherwise costs E c(u + W).
/// </summary>
internal sealed class ClosedFormModel : CycleModel
{
    private static readonly RenewalDiagnostics Exact = new() { Method = RenewalMethod.ClosedForm, ErrorEstimate = 0 };

    private readonly CostSchedule _schedule;
    private readonly DisasterChance _period;
    private readonly double _rate;
    private readonly double _intercept;
    private readonly double _slope;
    private readonly double _recoveryCost;

    // The expected rise in stepped cost, given that damage has passed level i.
    private readonly double[] _risePast;

    public ClosedFormModel(RenewalProblem problem)
    {
        _schedule = new CostSchedule(problem);
        _period = DisasterChance.Memoryless(problem).GetValueOrDefault();
        _rate = problem.Damage.MemorylessRate.GetValueOrDefault();
        (_intercept, _slope) = Line(problem.DamageCost).GetValueOrDefault();
        _recoveryCost = problem.Disaster?.RecoveryCost ?? 0;

        var levels = _schedule.Levels;
        _risePast = new double[levels.Length];
        _risePast[^1] = _schedule.Rise(levels.Length - 1);
        for (var i = levels.Length - 2; i >= 0; i--)
        {
            _risePast[i] = _schedule.Rise(i) + (_risePast[i + 1] * Math.Exp(-_rate * (levels[i + 1] - levels[i])));
        }
    }

    public override RenewalDiagnostics Diagnostics => Exact;

    public static bool Holds(RenewalProblem problem) =>
        problem.Damage.MemorylessRate is not null
        && problem.Disaster is null or { Arrival.MemorylessRate: not null }
        && Line(problem.DamageCost) is not null;

    public override Cycle At(double threshold)
    {
        var (periods, spared, cost, rise) = Terms(threshold, _schedule.Band(threshold));
        var disaster = _period.Struck * periods;
        var corrective = spared * Math.Exp(-_rate * (_schedule.FailureLevel - threshold));
        return new((disaster * _recoveryCost) + (spared * (cost + rise)), _period.Years * periods, corrective, disaster);
    }

    /// <summary>
    /// The cost rate falls while one more period costs less than the average. Within a band that marginal cost turns at most
    /// once, and each monotone piece crosses the average at most once, so no minimum can be missed.
    /// </summary>
    public override double Minimise(double max)
    {
        var (best, least) = (0.0, At(0).Rate);
        var from = 0.0;
        for (var band = 0; from < max; band++)
        {
            var to = Math.Min(max, _schedule.Levels[band]);
            if (Turn(band) is var turn && turn > from && turn < to)
            {
                Search(from, turn, band);
                from = turn;
            }

            Search(from, to, band);
            from = to;
        }

        return best;

        void Search(double lower, double upper, int band)
        {
            var candidate = upper;
            if (MarginalExcess(upper, band) > 0)
            {
                if (MarginalExcess(lower, band) >= 0)
                {
                    return;
                }

                // With no accuracy asked for, it stops only when the bracket is as narrow as doubles allow.
                Brent.TryFindRoot(u => MarginalExcess(u, band), lower, upper, 1e-300, 200, out candidate);
            }

            if (At(candidate).Rate is var rate && rate <= least)
            {
                (best, least) = (candidate, rate);
            }
        }
    }

    private static (double Intercept, double Slope)? Line(Curve? curve) => curve switch
    {
        null => (0, 0),
        ConstantCurve constant => (constant.Value, 0),
        LinearCurve linear => (linear.Intercept, linear.Slope),
        _ => null,
    };

    // Periods begun, the chance of no disaster, the cost of a repair at u, and how much one more draw is expected to add to it.
    private (double Periods, double Spared, double Cost, double Rise) Terms(double u, int band)
    {
        var exposure = _period.Struck * _rate * u;
        var struck = DistributionTails.OneMinusExp(exposure);
        var rise = _risePast[band] * Math.Exp(-_rate * (_schedule.Levels[band] - u));
        if (_slope != 0)
        {
            rise += _slope * DistributionTails.OneMinusExp(_rate * (_schedule.FailureLevel - u)) / _rate;
        }

        return (
            1 + (_period.Lasts * _rate * u * (exposure > 0 ? struck / exposure : 1)),
            _period.Lasts * (struck < 0.5 ? 1 - struck : Math.Exp(-exposure)),
            _schedule.Costs[band] + _intercept + (_slope * u),
            rise);
    }

    // The cost of one more period less the average cost of a period; the recovery cost cancels.
    private double MarginalExcess(double u, int band)
    {
        var (periods, spared, cost, rise) = Terms(u, band);
        return (_period.Lasts * rise) - (_period.Struck * cost) - (spared * (cost + rise) / periods);
    }

    // Where the marginal cost stops falling or rising; NaN or infinite when it never does.
    private double Turn(int band)
    {
        var level = _schedule.Levels[band];
        var growth = (_rate * _risePast[band]) - (_slope * Math.Exp(-_rate * (_schedule.FailureLevel - level)));
        return level + (Math.Log(_period.Struck * _slope / (_period.Lasts * growth)) / _rate);
    }
}
