using InfraMaint.Application.Intake.Records;

namespace InfraMaint.Application.Tests.Intake;

public sealed class QuantilesTests
{
    [Fact]
    public void Quantile_WithFewOrManyEqualValues_IsThatOfTheSortedValues()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 2_000; trial++)
        {
            var kinds = 1 << random.Next(8);
            double[] values = [.. Enumerable.Range(0, random.Next(1, 200)).Select(_ => (double)random.Next(kinds))];
            var share = random.Next(21) / 20.0;

            Assert.Equal(values.Order().ElementAt((int)(share * (values.Length - 1))), Quantiles.Of(values, share));
        }
    }
}
