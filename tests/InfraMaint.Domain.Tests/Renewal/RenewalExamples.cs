using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Renewal;

namespace InfraMaint.Domain.Tests.Renewal;

internal static class RenewalExamples
{
    /// <summary>Repair costs 2, and failure, above a damage of 5, costs 25.</summary>
    public static RenewalProblem Plain(Distribution damage) =>
        new() { InspectionInterval = 1, Damage = damage, PreventiveCost = 2, Failure = new() { Level = 5, Cost = 25 } };

    /// <summary>The stepped costs that reproduce the tables of Kishida, Ito and Higuchi.</summary>
    public static RenewalProblem Stepped(Distribution damage) =>
        Plain(damage) with { CostSteps = [new() { Level = 2, Cost = 3 }, new() { Level = 3, Cost = 4 }] };

    public static ExponentialDistribution Exponential(double rate) => new() { Rate = rate };

    public static GammaDistribution Gamma(double shape, double mean) => new() { Shape = shape, Scale = mean / shape };

    public static RenewalDisaster Disaster(Distribution arrival) => new() { Arrival = arrival, RecoveryCost = 100 };

    public static RenewalResult Solve(this RenewalProblem problem) => new RenewalSolver().Solve(problem);

    public static string[] Codes(this SolverResult result) => [.. result.Warnings.Select(warning => warning.Code)];
}
