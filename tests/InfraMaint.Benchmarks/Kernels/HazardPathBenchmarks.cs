using System.Numerics;
using BenchmarkDotNet.Attributes;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Benchmarks.Kernels;

/// <summary>A transition probability with its gradient and Hessian, for one vector of observations: the tuned kernel beside the plain one.</summary>
[MemoryDiagnoser]
public class HazardPathBenchmarks
{
    private readonly PathKernel _kernel = new();
    private double[][] _lanes = [];
    private double[] _gradient = [], _hessian = [];
    private Vector<double>[] _nodes = [], _gradients = [], _hessians = [];

    /// <summary>States lost between the two inspections.</summary>
    [Params(1, 3)]
    public int Moves { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        int nodes = Moves + 1, cells = nodes * (nodes + 1) / 2;
        _lanes = [.. Enumerable.Range(0, Vector<double>.Count).Select(_ => Enumerable.Range(0, nodes).Select(_ => 0.1 + random.NextDouble()).ToArray())];
        _nodes = [.. Enumerable.Range(0, nodes).Select(node => new Vector<double>(Array.ConvertAll(_lanes, lane => lane[node])))];
        (_gradient, _hessian, _gradients, _hessians) = (new double[nodes], new double[cells], new Vector<double>[nodes], new Vector<double>[cells]);
    }

    [Benchmark(Baseline = true)]
    public double Plain() => _lanes.Sum(lane => PlainPath.Evaluate(lane, _gradient, _hessian));

    [Benchmark]
    public double Tuned() => Vector.Sum(_kernel.Evaluate(_nodes, _gradients, _hessians));
}
