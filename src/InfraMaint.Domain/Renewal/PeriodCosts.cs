using InfraMaint.Domain.Functions;

namespace InfraMaint.Domain.Renewal;

/// <summary>
/// What periods that begin at damage x add to a cycle. With c(x) the cost of renewing at x, a cycle costs c(0) plus, for each
/// period, E c(x + W) − c(x) if it is lasted out, and the recovery cost less c(x) if a disaster strikes.
/// </summary>
internal sealed class PeriodCosts
{
    private readonly CostSchedule _schedule;
    private readonly SurvivalAverage[] _passing;
    private readonly Curve? _damageCost;
    private readonly DamageCostDrift? _drift;
    private readonly double _recoveryCost;

    public PeriodCosts(RenewalProblem problem, CancellationToken cancellationToken)
    {
        _schedule = new CostSchedule(problem);
        _passing = [.. _schedule.Levels.Select(_ => new SurvivalAverage(problem.Damage))];
        _damageCost = problem.DamageCost;
        _drift = _damageCost is null ? null : new DamageCostDrift(problem, _damageCost, cancellationToken);
        _recoveryCost = problem.Disaster?.RecoveryCost ?? 0;
    }

    /// <summary>The damages at which the cost jumps or bends.</summary>
    public IEnumerable<double> Corners => _schedule.Levels.Union(_drift?.Knots ?? []);

    /// <summary>The whole cycle of threshold 0, which is its first period.</summary>
    public Cycle First(DisasterChance period) => Over(0, 0, period) + new Cycle(_schedule.Costs[0] + (_damageCost?.At(0) ?? 0), 0, 0, 0);

    /// <summary>The share of a cycle due to <paramref name="periods"/> whose starting damage is spread evenly over a range.</summary>
    public Cycle Over(double from, double to, DisasterChance periods)
    {
        double rise = _drift?.Over(from, to) ?? 0, cost = _schedule.Costs[0], passes = 0;
        for (var i = 0; i < _passing.Length; i++)
        {
            var level = _schedule.Levels[i];
            var below = level >= to ? 1 : level <= from ? 0 : (level - from) / (to - from);
            passes = below > 0 ? below * _passing[i].Over(Math.Max(0, level - to), level - from) : 0;
            rise += passes * _schedule.Rise(i);
            cost += (1 - below) * _schedule.Rise(i);
        }

        if (_damageCost is not null && periods.Struck != 0)
        {
            cost += (_damageCost.At(from) + (4 * _damageCost.At((from + to) / 2)) + _damageCost.At(to)) / 6;
        }

        // The last level is that of failure.
        return new((periods.Lasts * rise) + (periods.Struck * (_recoveryCost - cost)), periods.Years, periods.Lasts * passes, periods.Struck);
    }
}
