using System.Numerics;
using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Markov;
using MathNet.Numerics;
using static InfraMaint.Domain.Tests.HazardModels.Inspections;

namespace InfraMaint.Domain.Tests.HazardModels;

public class PathKernelTests
{
    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(6, 1e-12)]
    [InlineData(19, 3)]
    [InlineData(19, 900)]
    public void Plain_WithEqualRates_IsThePoissonLaw(int moves, double x) =>
        Assert.Equal((moves * Math.Log(x)) - x - SpecialFunctions.FactorialLn(moves), PlainPath.LogProbability([.. Enumerable.Repeat(x, moves + 1)]), 1e-12);

    [Fact]
    public void Plain_WithDistinctRates_IsThePapersSum()
    {
        double[] x = [0.4, 1.7, 95, 3.1];
        var sum = x.Sum(own => Math.Exp(-own) / x.Where(other => other != own).Aggregate(1.0, (product, other) => product * (other - own)));

        Assert.Equal(Math.Log(0.4 * 1.7 * 95 * sum), PlainPath.LogProbability(x), 1e-13);
    }

    [Theory]
    [InlineData(1e-9, 1e-3)]
    [InlineData(0.999999, 1.000001)]
    [InlineData(0.01, 10)]
    [InlineData(1, 200)]
    [InlineData(1e-3, 1e6)]
    public void Kernel_OnRandomNodes_EqualsThePlainVersionAndTheMatrixExponential(double least, double most)
    {
        var random = new Random(1);
        var kernel = new PathKernel();
        foreach (var n in (int[])[1, 2, 2, 3, 3, 4, 5, 7, 12, 20])
        {
            double[][] lanes = [.. Enumerable.Range(0, Vector<double>.Count).Select(_ => Generate.Map(new double[n], _ => least * Math.Pow(most / least, random.NextDouble())))];
            lanes[0][^1] = 0;
            Vector<double>[] x = [.. Enumerable.Range(0, n).Select(k => new Vector<double>(Array.ConvertAll(lanes, lane => lane[k])))];
            Vector<double>[] gradient = new Vector<double>[n], hessian = new Vector<double>[n * (n + 1) / 2], row = new Vector<double>[n];

            var value = kernel.Evaluate(x, gradient, hessian);
            kernel.Row(x, row);

            foreach (var (lane, nodes) in lanes.Index())
            {
                double[] first = new double[n], second = new double[hessian.Length];
                var size = 1 + nodes.Min();
                Assert.Equal(PlainPath.Evaluate(nodes, first, second), value[lane], 1e-11 * size);
                Assert.All(first.Index(), own => Assert.Equal(own.Item, gradient[own.Index][lane], 1e-11 * size));
                Assert.All(second.Index(), own => Assert.Equal(own.Item, hessian[own.Index][lane], 1e-11 * size * size));
                Assert.All(Transitions.FromRates(nodes, 1)[..n].Index().Where(p => p.Item > 1e-290), p => Close(p.Item, row[p.Index][lane], 1e-10));
            }
        }
    }
}
