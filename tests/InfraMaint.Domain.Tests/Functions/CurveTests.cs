using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.Tests.Functions;

public class CurveTests
{
    private static readonly (Curve Curve, double AtTwo)[] Curves =
    [
        (new ConstantCurve { Value = 3 }, 3),
        (new LinearCurve { Intercept = 1, Slope = -2 }, -3),
        (new ExponentialCurve { Initial = 2, Rate = 0.5 }, 2 * Math.E),
        (new PowerCurve { Scale = 3, Exponent = 2 }, 12),
        (new SeasonalCurve { Mean = 1, Amplitude = 2, Period = 3, PeakAt = 0.5 }, -1),
        (new TableCurve { X = [0, 1, 5], Y = [0, 8, 4] }, 7),
    ];

    [Fact]
    public void At_ForEachKind_FollowsItsFormula() => Assert.All(Curves, row => Assert.Equal(row.AtTwo, row.Curve.At(2), 1e-14));

    [Fact]
    public void Range_ForEachKind_MatchesADenseScan()
    {
        var random = new Random(2);
        foreach (var (curve, _) in Curves.SelectMany(row => Enumerable.Repeat(row, 20)))
        {
            var (from, width) = ((6 * random.NextDouble()) - 3, 4 * random.NextDouble());
            var scan = Enumerable.Range(0, 10_001).Select(i => curve.At(from + (width * i / 10_000))).ToList();

            var (min, max) = curve.Range(from, from + width);

            Assert.InRange(scan.Min() - min, -1e-12, 0.002);
            Assert.InRange(max - scan.Max(), -1e-12, 0.002);
        }
    }

    [Theory]
    [InlineData(5, 50, 2 * 50 * 2.5)]
    [InlineData(99, 200, 2 * 200 * 4)]
    public void Surface_IsTheProductOfItsParts_AndFlatOutsideItsTable(double time, double level, double expected)
    {
        var surface = new Surface
        {
            Value = 2,
            ByLevel = new LinearCurve { Slope = 1 },
            Table = new() { Times = [0, 10], Levels = [0, 100], Values = [[1, 2], [3, 4]] },
        };

        Assert.Equal(expected, surface.At(time, level), 1e-12);
    }

    [Fact]
    public void Surface_WithFaultyTables_NamesEachPlace()
    {
        var surface = new Surface
        {
            ByTime = new TableCurve { X = [0, 2, 2], Y = [1, 2] },
            Table = new() { Times = [0, 10], Levels = [0, 100], Values = [[1, double.NaN], [3]] },
        };

        Assert.Equal(["byTime.x[2]", "byTime.y", "table.values[0][1]", "table.values[1]"], SurfaceValidator.Instance.Faults(surface).Select(fault => fault.Path));
    }
}
