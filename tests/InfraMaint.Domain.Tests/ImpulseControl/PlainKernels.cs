using InfraMaint.Domain.ImpulseControl.Kernels;
using MathNet.Numerics.LinearAlgebra;

namespace InfraMaint.Domain.Tests.ImpulseControl;

/// <summary>Random inputs for the kernels, and the plain forms of what they work on.</summary>
internal static class PlainKernels
{
    /// <summary>Lengths on both sides of every vector width.</summary>
    public static int[] Counts { get; } = [3, 4, 5, 7, 8, 9, 15, 16, 17, 33, 70];

    public static NodeRow Row(int count, Func<int, double> value)
    {
        var row = new NodeRow(count);
        for (var j = 0; j < count; j++)
        {
            row[j] = value(j);
        }

        return row;
    }

    public static NodeRow Row(this Random random, int count, double min = -1, double max = 1) => Row(count, _ => min + ((max - min) * random.NextDouble()));

    /// <summary>A matrix with rates up to <paramref name="stiffness"/>, a tenth of them 0.</summary>
    public static Tridiagonal Walk(this Random random, int count, double stiffness)
    {
        var matrix = new Tridiagonal(count);
        for (var j = 0; j < count; j++)
        {
            matrix.Down[j] = j == 0 || random.Next(10) == 0 ? 0 : stiffness * random.NextDouble();
            matrix.Up[j] = j == count - 1 || random.Next(10) == 0 ? 0 : stiffness * random.NextDouble();
        }

        matrix.Factor(1.1);
        return matrix;
    }

    public static Matrix<double> Dense(this Tridiagonal a) => Matrix<double>.Build.Dense(a.Up.Count, a.Up.Count, (j, k) =>
        k == j ? a.Decay + a.Down[j] + a.Up[j] : k == j - 1 ? -a.Down[j] : k == j + 1 ? -a.Up[j] : 0);

    public static Vector<double> Dense(this NodeRow row) => Vector<double>.Build.Dense(row.Nodes.ToArray());

    /// <summary>Also checks that the padding is still 0, which every kernel relies on.</summary>
    public static void AssertRow(Func<int, double> expected, NodeRow actual, double tolerance = 1e-13)
    {
        for (var j = -1; j <= actual.PaddedCount; j++)
        {
            var inside = j >= 0 && j < actual.Count;
            Assert.Equal(inside ? expected(j) : 0, actual[j], inside ? tolerance : 0);
        }
    }
}
