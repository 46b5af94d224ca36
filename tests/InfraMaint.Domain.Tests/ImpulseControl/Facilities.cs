using InfraMaint.Domain.Functions;
using InfraMaint.Domain.ImpulseControl;

namespace InfraMaint.Domain.Tests.ImpulseControl;

/// <summary>Illustrative and random problems.</summary>
internal static class Facilities
{
    public static ImpulseControlSolver Solver { get; } = new();

    public static ImpulseControlProblem Steady { get; } = new()
    {
        Horizon = 30,
        DiscountRate = 0.04,
        MaxLevel = 100,
        Drift = Flat(2),
        Volatility = Flat(3),
        Benefit = new() { ByLevel = Line(1) },
        Repair = new() { Speed = 60, CostRate = Flat(40), StartCost = 50, ReopenCost = 10 },
        Disaster = Disaster(Constant(0.05), (1, Line(0.4))),
        Salvage = Line(2),
        Probes = [Probe(0, 40), Probe(15, 85)],
    };

    public static ImpulseControlProblem Typhoon { get; } = Steady with
    {
        Horizon = 10,
        Disaster = Disaster(Season(0.3, 0.3, 1, 0.7), (0.8, Constant(8)), (0.2, Line(0.6))),
        Probes = [Probe(5, 60)],
    };

    public static ImpulseControlProblem Rising { get; } = Steady with
    {
        Drift = new() { ByLevel = Line(-0.03, 4.5) },
        Benefit = new() { ByLevel = Line(1), ByTime = new ExponentialCurve { Initial = 1, Rate = 0.02 } },
        Disaster = Disaster(Table([0, 30], [0.01, 0.2]), (1, Line(0.4))),
    };

    public static ImpulseControlProblem Named(string name) => name switch
    {
        nameof(Steady) => Steady,
        nameof(Typhoon) => Typhoon,
        nameof(Rising) => Rising,
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static ImpulseControlProblem On(this ImpulseControlProblem problem, int timeSteps, int levelSteps) =>
        problem with { Grid = new() { TimeSteps = timeSteps, LevelSteps = levelSteps } };

    public static Surface Flat(double value) => new() { Value = value };

    public static Curve Constant(double value) => new ConstantCurve { Value = value };

    public static Curve Line(double slope, double intercept = 0) => new LinearCurve { Slope = slope, Intercept = intercept };

    public static Curve Table(double[] x, double[] y) => new TableCurve { X = x, Y = y };

    public static Curve Season(double mean, double amplitude, double period, double peakAt) =>
        new SeasonalCurve { Mean = mean, Amplitude = amplitude, Period = period, PeakAt = peakAt };

    public static ImpulseProbe Probe(double time, double level) => new() { Time = time, Level = level };

    public static ImpulseDisaster Disaster(Curve intensity, params (double Probability, Curve Loss)[] losses) =>
        new() { Intensity = intensity, Losses = [.. losses.Select(loss => new ImpulseLoss { Probability = loss.Probability, Loss = loss.Loss })] };

    /// <summary>A problem that may have no volatility or discount, tiny fixed costs, short seasons, total losses, steps and tables.</summary>
    public static ImpulseControlProblem Varied(int seed)
    {
        var random = new Random(seed);
        var horizon = Pick(2.0, 10, 30, 60);
        return new ImpulseControlProblem
        {
            Horizon = horizon,
            DiscountRate = Pick(0, 0.04, 0.15),
            MaxLevel = 100,
            Drift = Pick(Flat(Between(0, 8)), new() { ByLevel = Line(-0.05, Between(5, 9)) }, Flat(3) with { ByTime = Season(1, 0.8, 1, 0.2) }, Tabled(0, 8)),
            Volatility = Pick(Flat(0), Flat(Between(0, 2)), Flat(Between(2, 15)), new() { ByLevel = Line(0.06) }, Tabled(0, 8)),
            Benefit = Pick(
                new() { ByLevel = Line(1) },
                new() { ByLevel = new PowerCurve { Scale = 10, Exponent = 0.5 }, ByTime = Season(1, 0.6, Pick(1, 0.25), 0.5) },
                new() { ByLevel = Table([0, 47.3, 47.4, 100], [0, 10, 80, 100]) },
                Tabled(20, 120)),
            Repair = new()
            {
                Speed = Pick(15, 60, 400),
                CostRate = Pick(Flat(Between(0, 80)), Tabled(0, 100)),
                StartCost = Pick(0.05, 5, 50),
                ReopenCost = Pick(0, 0, 10),
            },
            Disaster = Pick(
                null,
                Disaster(Constant(Between(0, 2)), (1, Constant(Pick(5.0, 33.3, 500)))),
                Disaster(Season(0.4, 0.4, Pick(1, 0.1), 0.7), (0.7, Constant(8)), (0.3, Line(0.9))),
                Disaster(Table([0.4 * horizon, 0.41 * horizon, 0.42 * horizon], [0.02, 5, 0.1]), (1, Table([30, 60, 100], [25, 5, 70])))),
            Salvage = Pick(null, Line(2), Table([60, 70], [-50, 150])),
            Probes = [Probe(0, Between(0, 100)), Probe(Between(0, 0.9 * horizon), Between(0, 100))],
        };

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        double Between(double min, double max) => min + ((max - min) * random.NextDouble());

        Surface Tabled(double min, double max) => new()
        {
            Table = new()
            {
                Times = [0.1 * horizon, 0.37 * horizon, 0.8 * horizon],
                Levels = [0, 31, 55, 90],
                Values = [.. Enumerable.Range(0, 3).Select(_ => Enumerable.Range(0, 4).Select(_ => Between(min, max)).ToArray())],
            },
        };
    }
}
