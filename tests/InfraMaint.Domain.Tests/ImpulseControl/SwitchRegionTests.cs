using InfraMaint.Domain.ImpulseControl.Scheme;
using static InfraMaint.Domain.Tests.ImpulseControl.PlainKernels;

namespace InfraMaint.Domain.Tests.ImpulseControl;

public class SwitchRegionTests
{
    [Theory]
    [InlineData(0.1)]
    [InlineData(10)]
    [InlineData(1e4)]
    public void Raise_SolvesTheObstacleProblem_ForAnyShapeOfObstacle(double stiffness)
    {
        var random = new Random(2);
        var mostRuns = 0;
        for (var trial = 0; trial < 300; trial++)
        {
            var (n, noise, waves) = (Counts[trial % Counts.Length], trial % 3 * 0.1, 30 * random.NextDouble());
            var (matrix, values) = (random.Walk(n, stiffness), Row(n, j => 0.1 * j / n));
            var other = Row(n, j => Math.Sin((waves * j / n) + trial) + (noise * random.NextDouble()));
            var b = matrix.Dense() * values.Dense();
            var region = new SwitchRegion(matrix, values);

            region.Raise(other, 0.05, 0);

            // An M-matrix has one solution to these conditions.
            var (stay, leave) = ((matrix.Dense() * values.Dense()) - b, values.Dense() - other.Dense() + 0.05);
            Assert.InRange(stay.PointwiseMinimum(leave).InfinityNorm(), 0, 1e-11 * (1 + stiffness));
            var switching = region.Runs.ToArray().SelectMany(run => Enumerable.Range(run.First, run.Last - run.First + 1));
            Assert.Equal(Enumerable.Range(0, n).Where(j => Math.Abs(leave[j]) < 1e-14), switching);
            mostRuns = Math.Max(mostRuns, region.Runs.Length);
        }

        Assert.True(mostRuns > 4);
    }
}
