using BenchmarkDotNet.Attributes;
using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Renewal;

namespace InfraMaint.Benchmarks.Kernels;

/// <summary>Whole solves of model 4 of Kishida, Ito and Higuchi, validation included, by each method.</summary>
[MemoryDiagnoser]
public class RenewalKernels
{
    private readonly RenewalSolver _solver = new();
    private readonly RenewalProblem _exponential = new()
    {
        InspectionInterval = 1,
        Damage = new ExponentialDistribution { Rate = 1 },
        PreventiveCost = 2,
        CostSteps = [new() { Level = 2, Cost = 3 }, new() { Level = 3, Cost = 4 }],
        Failure = new() { Level = 5, Cost = 25 },
        DamageCost = new LinearCurve { Slope = 1 },
        Disaster = new() { Arrival = new ExponentialDistribution { Rate = 0.1 }, RecoveryCost = 100 },
    };

    [Benchmark(Baseline = true)]
    public RenewalResult ClosedForm() => _solver.Solve(_exponential);

    [Benchmark]
    public RenewalResult GammaDamage() => _solver.Solve(_exponential with { Damage = new GammaDistribution { Shape = 2, Scale = 0.4 } });

    [Benchmark]
    public RenewalResult WeibullDamageAndEarthquakes() => _solver.Solve(_exponential with
    {
        Damage = new WeibullDistribution { Shape = 1.7, Scale = 0.6 },
        Disaster = new() { Arrival = new BptDistribution { Mean = 20, Aperiodicity = 0.5 }, RecoveryCost = 100 },
    });
}
