using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.RepairPolicy;

/// <summary>What an action gives, costs and leads to in one year. States count from 0, and a null repair is doing nothing.</summary>
internal sealed class YearModel
{
    private const double DaysInYear = 365;

    private readonly RepairPolicyProblem _problem;
    private readonly IReadOnlyList<ServiceState> _states;
    private readonly double[] _matrix;
    private readonly double _fullBenefit;
    private readonly double _priceLevel;

    public YearModel(RepairPolicyProblem problem, IReadOnlyList<ServiceState> states, int year)
    {
        var traffic = Math.Pow(1 + problem.TrafficGrowthRate, year - 1);
        _problem = problem;
        _states = states;
        _matrix = problem.Deterioration.Over(problem.AnnualLoad * traffic);
        _fullBenefit = problem.AnnualBenefit * traffic;
        _priceLevel = Math.Pow(1 + problem.CostGrowthRate, year - 1);
    }

    public double Benefit(int seen, ClosingRepair? repair) =>
        _fullBenefit * (_states[Served(seen, repair)].ServiceLevel - ((repair?.ClosureDays ?? 0) / DaysInYear));

    public double RepairCost(ClosingRepair? repair) => (repair?.Cost ?? 0) * _priceLevel;

    public double Cost(int seen, ClosingRepair? repair) =>
        _problem.OperatingCost + _states[Served(seen, repair)].ExpectedLoss + RepairCost(repair);

    /// <summary>Benefit less cost, above that of a year of full service with no loss. Actions differ only in this part.</summary>
    public double Advantage(int seen, ClosingRepair? repair)
    {
        var served = _states[Served(seen, repair)];
        return (_fullBenefit * (served.ServiceLevel - 1 - ((repair?.ClosureDays ?? 0) / DaysInYear))) - served.ExpectedLoss - RepairCost(repair);
    }

    /// <summary>The probability that next year starts in <paramref name="next"/>.</summary>
    public double Chance(int seen, ClosingRepair? repair, int next) =>
        repair is not null && _problem.RepairTiming == RepairTiming.EndOfYear
            ? (next == repair.To - 1 ? 1 : 0)
            : _matrix[(Served(seen, repair) * _states.Count) + next];

    private int Served(int seen, ClosingRepair? repair) =>
        repair is not null && _problem.RepairTiming == RepairTiming.StartOfYear ? repair.To - 1 : seen;
}
