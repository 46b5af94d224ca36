using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using InfraMaint.Domain.ImpulseControl.Kernels;
using InfraMaint.Domain.ImpulseControl.Scheme;

namespace InfraMaint.Benchmarks.Kernels;

/// <summary>The kernels of one impulse-control step. Each group has a plain loop as its baseline.</summary>
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[MemoryDiagnoser]
public class ImpulseKernelBenchmarks
{
    private const double Cost = 50;

    private Tridiagonal _matrix = null!;
    private Interpolation _jump = null!;
    private SwitchRegion _region = null!;
    private NodeRow _source = null!, _scratch = null!, _values = null!, _other = null!;
    private double[] _inversePivot = [];

    [Params(4_001, 40_001)]
    public int Nodes { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (_matrix, _source, _scratch, _values, _other) = (new(Nodes), new(Nodes), new(Nodes), new(Nodes), new(Nodes));
        (_jump, _region, _inversePivot) = (new(Nodes, j => 0.6 * j), new(_matrix, _values), new double[Nodes]);
        for (var j = 0; j < Nodes; j++)
        {
            (_matrix.Down[j], _matrix.Up[j]) = (j == 0 ? 0 : 55, j == Nodes - 1 ? 0 : 54);
            (_source[j], _other[j]) = (1_000 + (400.0 * j / Nodes), 1_200 + (200.0 * j / Nodes));
        }

        _matrix.Factor(1.001);
        for (var j = 0; j < Nodes; j++)
        {
            _inversePivot[j] = 1 / (_matrix.Decay + _matrix.Up[j] + (_matrix.Down[j] * (1 - _matrix.Ascent[j - 1])));
        }
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Tridiagonal")]
    public void PlainSolve() => PlainThomas(null);

    [Benchmark]
    [BenchmarkCategory("Tridiagonal")]
    public void Solve() => _matrix.Solve(_source, _scratch, _values);

    /// <summary>Brennan and Schwartz's projected sweep, as a yardstick of cost. It is exact only for a region that is one range at the top.</summary>
    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Obstacle")]
    public void PlainProjectedSolve() => PlainThomas(_other);

    [Benchmark]
    [BenchmarkCategory("Obstacle")]
    public void SolveAndRaise()
    {
        _matrix.Solve(_source, _scratch, _values);
        _region.Raise(_other, Cost, 0);
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Jump")]
    public void PlainJump()
    {
        Span<double> source = _source.Nodes, result = _scratch.Nodes;
        for (var j = 0; j < result.Length; j++)
        {
            var below = (int)(0.6 * j);
            result[j] = (0.1 * source[j]) + (0.2 * double.Lerp(source[below], source[below + 1], (0.6 * j) - below));
        }
    }

    [Benchmark]
    [BenchmarkCategory("Jump")]
    public void Jump() => _jump.Add(0.1, _source, 0.2, _source, _scratch);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("Residual")]
    public double PlainMeasure()
    {
        Span<double> v = _source.Nodes, down = _matrix.Down.Nodes, up = _matrix.Up.Nodes, other = _other.Nodes, known = _values.Nodes, jumps = _scratch.Nodes;
        double residual = 0, change = 0, size = 0;
        for (var j = 1; j < v.Length - 1; j++)
        {
            var stay = (_matrix.Decay * v[j]) + (down[j] * (v[j] - v[j - 1])) + (up[j] * (v[j] - v[j + 1])) - known[j] - jumps[j];
            residual = double.MaxNative(residual, Math.Abs(double.MinNative(stay, v[j] - other[j] + Cost)));
            (change, size) = (double.MaxNative(change, Math.Abs(known[j] + jumps[j] - other[j])), double.MaxNative(size, Math.Abs(v[j])));
        }

        return residual + change + size;
    }

    [Benchmark]
    [BenchmarkCategory("Residual")]
    public double Measure() => LcpKernels.Measure(_matrix, _source, _other, Cost, _values, _scratch, _other).Residual;

    private void PlainThomas(NodeRow? obstacle)
    {
        Span<double> source = _source.Nodes, down = _matrix.Down.Nodes, ascent = _matrix.Ascent.Nodes, values = _values.Nodes;
        var x = 0.0;
        for (var j = 0; j < values.Length; j++)
        {
            values[j] = x = double.MultiplyAddEstimate(down[j] * _inversePivot[j], x, source[j] * _inversePivot[j]);
        }

        for (var j = values.Length - 1; j >= 0; j--)
        {
            x = double.MultiplyAddEstimate(ascent[j], x, values[j]);
            values[j] = x = obstacle is null ? x : double.MaxNative(x, obstacle[j] - Cost);
        }
    }
}
