using InfraMaint.Domain.InspectionPolicy;
using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.Tests.InspectionPolicy;

internal static class InspectionExamples
{
    /// <summary>A sewage tank, with illustrative figures.</summary>
    public static InspectionPolicyProblem Tank { get; } = new()
    {
        Components =
        [
            new() { Name = "wall", Area = 420, Deterioration = new() { HazardRates = [0.12, 0.2, 0.3] } },
            new() { Name = "ceiling", Area = 180, Deterioration = new() { HazardRates = [0.2, 0.3, 0.45] }, InitialShares = [0.6, 0.3, 0.1, 0] },
        ],
        Repairs = [Repair(2, 1, 2.2), Repair(3, 2, 2.5), Repair(3, 1, 4.5), Repair(4, 1, 16)],
        InspectionCost = 2400,
        FacilityCount = 4,
        Intervals = [.. Enumerable.Range(1, 15).Select(years => (double)years)],
    };

    public static Repair Repair(int from, int to, double cost) => new() { Name = $"{from} to {to}", From = from, To = to, Cost = cost };

    public static Repair[] EveryRepair(int states, Func<int, int, double> cost) =>
        [.. Enumerable.Range(1, states).SelectMany(from => Enumerable.Range(1, from - 1).Select(to => Repair(from, to, cost(from, to))))];

    /// <summary>One unit of area, inspected each year at no cost.</summary>
    public static InspectionPolicyProblem Unit(Deterioration deterioration, Repair[] repairs, double[]? shares = null) => new()
    {
        Components = [new() { Name = "unit", Area = 1, Deterioration = deterioration, InitialShares = shares }],
        Repairs = repairs,
        InspectionCost = 0,
        Intervals = [1],
    };

    public static InspectionPolicyResult Solve(this InspectionPolicyProblem problem) => new InspectionPolicySolver().Solve(problem);
}
