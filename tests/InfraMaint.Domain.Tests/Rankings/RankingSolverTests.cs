using InfraMaint.Domain.Functions;
using InfraMaint.Domain.Rankings;

namespace InfraMaint.Domain.Tests.Rankings;

public sealed class RankingSolverTests
{
    private static readonly TableCurve Falling = new() { X = [80, 140], Y = [1, 0] };
    private static readonly NormalDistribution Standard = new() { Mean = 0, StandardDeviation = 1 };

    // E exp(−tX) is the law's Laplace transform, and E cos(tX) the real part of its characteristic function.
    public static TheoryData<Curve, Distribution, double> Expectations { get; } = new()
    {
        { Falling, new FixedDistribution { Value = 95 }, 0.75 },
        { Falling, new UniformDistribution { Min = 100, Max = 150 }, 4.0 / 15 },
        { Falling, new NormalDistribution { Mean = 110, StandardDeviation = 1e-6 }, 0.5 },
        { Falling, new NormalDistribution { Mean = 110, StandardDeviation = 1e6 }, 0.5 },
        { Decay(2), new ExponentialDistribution { Rate = 3 }, 0.6 },
        { Decay(2), new GammaDistribution { Shape = 0.05, Scale = 4 }, Math.Pow(9, -0.05) },
        { Decay(0.1), new GammaDistribution { Shape = 500, Scale = 0.1 }, Math.Pow(1.01, -500) },
        { Decay(0.3), new BptDistribution { Mean = 20, Aperiodicity = 0.5 }, Math.Exp(4 * (1 - 2)) },
        { new SeasonalCurve { Mean = 0.5, Amplitude = 0.5, Period = Math.Tau, PeakAt = 0 }, Standard, 0.5 + (0.5 * Math.Exp(-0.5)) },
        { new PowerCurve { Scale = 1e-6, Exponent = 2 }, new LognormalDistribution { Mu = 0, Sigma = 0.5 }, 1e-6 * Math.Exp(0.5) },
        { new PowerCurve { Scale = 1, Exponent = 0.5 }, new UniformDistribution { Min = -1, Max = 3 }, 2.0 / 3 },
        { new LinearCurve { Slope = 0.001 }, new WeibullDistribution { Shape = 2, Scale = 2 }, 0.001 * Math.Sqrt(Math.PI) },
        { new LinearCurve { Intercept = 2, Slope = -1 }, new ExponentialDistribution { Rate = 1 }, 1 - Math.Exp(-1) + Math.Exp(-2) },
        { new TableCurve { X = [300, 301], Y = [0, 1] }, new ExponentialDistribution { Rate = 1 }, Math.Exp(-300) - Math.Exp(-301) },
    };

    // Chances too small for a double, from mpmath or in closed form.
    public static TheoryData<RankingCriterion, Distribution, double> RemoteChances { get; } = new()
    {
        { Within(40, null), Standard, 804.6084420138 },
        { Within(null, -40), Standard, 804.6084420138 },
        { Within(1000, 1001), new ExponentialDistribution { Rate = 2 }, 2000 - Math.Log(1 - Math.Exp(-2)) },
        { Within(null, 1), new GammaDistribution { Shape = 400, Scale = 0.5 }, 1725.236825811 },
        { Within(100, null), new WeibullDistribution { Shape = 2, Scale = 2 }, 2500 },
        { Within(Math.Exp(5), null), new LognormalDistribution { Mu = 1, Sigma = 0.1 }, 804.6084420138 },
        { Within(20_000, null), new BptDistribution { Mean = 20, Aperiodicity = 0.5 }, 2007.283319798 },
        { By(new TableCurve { X = [900, 901], Y = [0, 1] }), new ExponentialDistribution { Rate = 1 }, 900 - Math.Log(1 - Math.Exp(-1)) },
    };

    public static TheoryData<RankingProblem, string> Faults { get; } = new()
    {
        { One(new() { Name = "Cost" }, Standard), "criteria[0]" },
        { One(By(Falling) with { DesignRange = new() { Min = 1 } }, Standard), "criteria[0]" },
        { One(Within(2, 1), Standard), "criteria[0].designRange.max" },
        { One(By(Falling with { Y = [100, 0] }), Standard), "criteria[0].satisfaction.y[0]" },
        { One(By(Falling), Standard with { StandardDeviation = 0 }), "alternatives[0].values.Cost.standardDeviation" },
        { One(By(Falling), Standard) with { Criteria = [By(Falling), By(Falling) with { Name = "Life" }] }, "alternatives[0].values.Life" },
        { One(By(Falling), Standard) with { Criteria = [By(Falling), By(Falling)] }, "criteria[1].name" },
        { One(By(Falling), Standard) with { Alternatives = [new() { Name = "a", Values = new Dictionary<string, Distribution> { ["Cost"] = Standard, ["Cots"] = Standard } }] }, "alternatives[0].values.Cots" },
    };

    [Theory]
    [MemberData(nameof(Expectations))]
    public void Information_IsMinusLogOfExpectedSatisfaction(Curve curve, Distribution law, double expected) =>
        Assert.Equal(-Math.Log(expected), Solve(One(By(curve), law)).Alternatives[0].Information!.Value, 1e-8);

    [Theory]
    [InlineData(-1.0, 1.0, 0.682689492137086)]
    [InlineData(null, 0.0, 0.5)]
    [InlineData(null, null, 1.0)]
    [InlineData(10.0, null, 7.61985302416053e-24)]
    [InlineData(10.0, 20.0, 7.61985302416053e-24)]
    public void DesignRange_GivesTheChanceOfFallingInside(double? min, double? max, double chance) =>
        Assert.Equal(-Math.Log(chance), Solve(One(Within(min, max), Standard)).Alternatives[0].Information!.Value, 1e-10);

    [Theory]
    [MemberData(nameof(RemoteChances))]
    public void RemoteChance_IsNotTakenForNone(RankingCriterion criterion, Distribution law, double information) =>
        Assert.Equal(information, Solve(One(criterion, law)).Alternatives[0].Information!.Value, 1e-7);

    [Fact]
    public void ImpossibleRange_IsInfinite()
    {
        Assert.Null(Solve(One(Within(null, 0), new ExponentialDistribution { Rate = 1 })).Best);
        Assert.Null(Solve(One(Within(-2, -1), new GammaDistribution { Shape = 0.5, Scale = 1 })).Best);
        Assert.Null(Solve(One(Within(1, 1), Standard)).Best);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Fault_IsNamed(RankingProblem problem, string path) => Assert.Equal(path, Assert.Single(new RankingSolver().Validate(problem)).Path);

    [Fact]
    public void Ties_ShareARank()
    {
        var result = Solve(One(By(Falling), Fixed(140), Fixed(110), Fixed(125), new UniformDistribution { Min = 90, Max = 130 }, Fixed(150)));

        Assert.Equal([4, 1, 3, 1, 4], result.Alternatives.Select(alternative => alternative.Rank));
        Assert.Equal("option 1", result.Best);
        Assert.Equal("tie-for-best", Assert.Single(result.Warnings).Code);
    }

    [Fact]
    public void DesignRange_IncludesItsBounds() =>
        Assert.Equal([null, 0, 0, null], Solve(One(Within(1, 2), Fixed(0.9), Fixed(1), Fixed(2), Fixed(2.1))).Alternatives.Select(alternative => alternative.Information));

    [Fact]
    public void NothingAcceptable_HasNoBest()
    {
        var result = Solve(One(By(Falling), new UniformDistribution { Min = 140, Max = 150 }));

        Assert.Null(result.Best);
        Assert.Null(result.Alternatives[0].ByCriterion["Cost"]);
        Assert.Equal("none-acceptable", Assert.Single(result.Warnings).Code);
    }

    [Fact]
    public void DoubtfulCurves_AreWarnedOf()
    {
        Assert.Equal("satisfaction-clamped", Assert.Single(Solve(One(By(new LinearCurve { Slope = 1 }), Standard)).Warnings).Code);
        Assert.Equal("low-accuracy", Assert.Single(Solve(One(By(new SeasonalCurve { Mean = 0.5, Amplitude = 0.5, Period = 1e-5, PeakAt = 0.123456 }), Standard)).Warnings).Code);
    }

    private static ExponentialCurve Decay(double rate) => new() { Initial = 1, Rate = -rate };

    private static FixedDistribution Fixed(double value) => new() { Value = value };

    private static RankingCriterion By(Curve curve) => new() { Name = "Cost", Satisfaction = curve };

    private static RankingCriterion Within(double? min, double? max) => new() { Name = "Cost", DesignRange = new() { Min = min, Max = max } };

    private static RankingProblem One(RankingCriterion criterion, params Distribution[] laws) => new()
    {
        Criteria = [criterion],
        Alternatives = [.. laws.Select((law, i) => new RankingAlternative { Name = $"option {i}", Values = new Dictionary<string, Distribution> { ["Cost"] = law } })],
    };

    private static RankingResult Solve(RankingProblem problem) => new RankingSolver().Solve(problem);
}
