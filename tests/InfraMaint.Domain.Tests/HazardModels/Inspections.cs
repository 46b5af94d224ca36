using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.Tests.HazardModels;

/// <summary>Simulated inspection records, and a log-likelihood for them that shares no code with the fit.</summary>
internal static class Inspections
{
    /// <summary>[state]: the intercept, then the slopes of traffic and salt.</summary>
    public static double[][] Truth(HazardLink link) => link == HazardLink.Log
        ? [[-1.4, 0.8, 0.3], [-1.8, 0.4, 0.6], [-2.2, -0.5, 0.5]]
        : [[0.15, 0.2, 0.05], [0.12, 0.1, 0.1], [0.2, -0.08, 0.06]];

    public static HazardFitResult Fit(this HazardFitProblem problem) => new HazardFitSolver().Solve(problem);

    public static HazardFitProblem Problem(int states, params HazardObservation[] observations) => new()
    {
        StateCount = states,
        Observations = observations,
        Covariates = observations[0].Covariates?.Keys.ToArray(),
    };

    public static HazardObservation Pair(int from, int to, double weight = 1, double interval = 5) => new() { From = from, To = to, Interval = interval, Weight = weight };

    public static HazardObservation With(this HazardObservation observation, string name, double value) =>
        observation with { Covariates = new Dictionary<string, double>(observation.Covariates ?? new Dictionary<string, double>()) { [name] = value } };

    public static HazardFitProblem Map(this HazardFitProblem problem, Func<HazardObservation, HazardObservation> change) =>
        Problem(problem.StateCount, [.. problem.Observations.Select(change)]) with { Link = problem.Link };

    public static string Warning(this HazardFitResult result, string code) => Assert.Single(result.Warnings, warning => warning.Code == code).Message;

    /// <summary>Four states and three observations an asset. With more than one unit, each observation is of areas.</summary>
    public static HazardFitProblem Simulate(int count, int seed, HazardLink link = HazardLink.Log, int units = 1)
    {
        var random = new Random(seed);
        var observations = new HazardObservation[count];
        for (var i = 0; i < count; i++)
        {
            double traffic = random.NextDouble(), salt = random.Next(2), interval = 1 + (5 * random.NextDouble());
            double[] rates = [.. Truth(link).Select(beta => beta[0] + (beta[1] * traffic) + (beta[2] * salt)).Select(eta => link == HazardLink.Log ? Math.Exp(eta) : eta)];
            double[] before = new double[4], after = new double[4];
            int from = 0, to = 0;
            for (var unit = 0; unit < units; unit++)
            {
                before[from = random.Next(3)]++;
                after[to = Decay(from, rates, interval, random)]++;
            }

            var observation = new HazardObservation { Interval = interval, Asset = $"A{i / 3}" }.With("traffic", traffic).With("salt", salt);
            observations[i] = units == 1 ? observation with { From = from + 1, To = to + 1 } : observation with { Before = before, After = after };
        }

        return Problem(4, observations) with { Link = link };
    }

    /// <summary>The state, from 0, after a span of exponential stays.</summary>
    public static int Decay(int state, double[] rates, double span, Random random)
    {
        while (state < rates.Length && (span += Math.Log(1 - random.NextDouble()) / rates[state]) > 0)
        {
            state++;
        }

        return state;
    }

    /// <summary>One observation's log-likelihood from the matrix exponential.</summary>
    public static double LogLikelihood(HazardObservation observation, double[] rates)
    {
        var m = rates.Length + 1;
        var p = Transitions.FromRates(rates, observation.Interval);
        return observation.Weight * (observation is { Before: { } before, After: { } after }
            ? after.Select((area, j) => area == 0 ? 0 : area * Math.Log(before.Select((start, i) => start * p[(i * m) + j]).Sum() / before.Sum())).Sum()
            : Math.Log(p[((observation.From!.Value - 1) * m) + observation.To!.Value - 1]));
    }

    public static double LogLikelihood(HazardFitProblem problem, HazardModel model) =>
        problem.Observations.Sum(observation => LogLikelihood(observation, model.RatesAt(observation.Covariates)));

    public static void Close(double expected, double? actual, double relative) =>
        Assert.True(Math.Abs(expected - actual!.Value) <= relative * Math.Abs(expected), $"Expected {expected:R}, got {actual:R}.");
}
