using System.Runtime.InteropServices;
using InfraMaint.Domain.HazardModels;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.Tests.HazardModels;

public class OuterProductSumTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(14)]
    [InlineData(19)]
    public void Sum_OfVectorsOverAnyRanges_IsThePlainSum(int size)
    {
        var random = new Random(size);
        var sum = new OuterProductSum(size);
        var expected = CreateMatrix.Dense<double>(size, size);
        for (var vector = 0; vector < 100; vector++)
        {
            var start = random.Next(size);
            var end = random.Next(start, size + 1);
            var whole = CreateVector.Dense<double>(size);
            for (var part = 0; part < 3; part++)
            {
                var weight = random.NextDouble();
                var values = CreateVector.Dense(size, a => a >= start && a < end ? random.NextDouble() - 0.5 : 0);
                double[] padded = [.. values, .. new double[(sum.Width * Lanes.Count) - size]];
                sum.AddToOpen(weight, MemoryMarshal.Cast<double, Lanes>(padded));
                whole += weight * values;
            }

            sum.Close(start, end);
            expected += whole.OuterProduct(whole);
        }

        Assert.InRange((sum.ToMatrix() - expected).InfinityNorm(), 0, 1e-12);
    }
}
