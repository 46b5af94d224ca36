using BenchmarkDotNet.Attributes;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Benchmarks.Kernels;

/// <summary>The whole fit of simulated pairs with 7 states and 18 coefficients. No two pairs are equal, so none can be merged.</summary>
[MemoryDiagnoser]
public class HazardFitBenchmarks
{
    private static readonly double[] BaseRates = [0.3, 0.2, 0.14, 0.09, 0.1, 0.15];
    private readonly HazardFitSolver _solver = new();
    private HazardFitProblem _problem = null!;

    [Params(10_000, 100_000, 1_000_000)]
    public int Pairs { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        var rows = new HazardRows(BaseRates.Length + 1, ["traffic", "area"], Pairs);
        for (var i = 0; i < Pairs; i++)
        {
            double traffic = random.NextDouble(), area = random.NextDouble(), interval = 1 + (3 * random.NextDouble());
            var left = interval * Math.Exp((0.5 * traffic) - (0.3 * area));
            int from = random.Next(BaseRates.Length), to = from;
            while (to < BaseRates.Length && (left += Math.Log(1 - random.NextDouble()) / BaseRates[to]) > 0)
            {
                to++;
            }

            rows.AddPair(from + 1, to + 1, interval, asset: i / 5, [traffic, area]);
        }

        _problem = new HazardFitProblem { StateCount = rows.StateCount, Covariates = rows.CovariateNames, Observations = rows };
    }

    [Benchmark]
    public HazardFitResult Fit() => _solver.Solve(_problem);
}
