using BenchmarkDotNet.Attributes;
using InfraMaint.Domain.InspectionPolicy;
using InfraMaint.Domain.Markov;

namespace InfraMaint.Benchmarks.Kernels;

/// <summary>One illustrative component with 8 states, every partial repair and 30 intervals: 1,058,400 candidates, all tried.</summary>
[MemoryDiagnoser]
public class InspectionPolicyKernels
{
    private readonly InspectionPolicySolver _solver = new();
    private readonly InspectionPolicyProblem _problem = new()
    {
        Components = [new() { Name = "wall", Area = 400, Deterioration = new() { HazardRates = [0.2, 0.25, 0.3, 0.3, 0.35, 0.4, 0.45] } }],
        Repairs = [.. Enumerable.Range(2, 7).SelectMany(from => Enumerable.Range(1, from - 1).Select(to => new Repair
        {
            Name = $"{from} to {to}",
            From = from,
            To = to,
            Cost = 1 + (0.3 * from * Math.Pow(from - to, 0.8)),
        }))],
        InspectionCost = 600,
        Intervals = [.. Enumerable.Range(1, 30).Select(years => (double)years)],
        RiskLimit = 0.01,
    };

    [Benchmark(Baseline = true)]
    public InspectionPolicyResult LongRun() => _solver.Solve(_problem);

    [Benchmark]
    public InspectionPolicyResult FiftyYears() => _solver.Solve(_problem with { Horizon = 50 });
}
