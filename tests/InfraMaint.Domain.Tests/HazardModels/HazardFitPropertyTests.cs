using System.Text.Json;
using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Markov;
using static InfraMaint.Domain.Tests.HazardModels.Inspections;

namespace InfraMaint.Domain.Tests.HazardModels;

/// <summary>Small random samples meet every kind of degeneracy.</summary>
public class HazardFitPropertyTests
{
    [Fact]
    public void Fit_OfAnySmallSample_IsASoundMaximumWithAUsableModel() => Assert.All(Enumerable.Range(1, 150), Check);

    [Fact]
    public void Fit_WithValuesAtTheLimits_IsFiniteOrRefusedWithACause() => Assert.All(Enumerable.Range(1, 40), CheckExtreme);

    private static void CheckExtreme(int seed)
    {
        var random = new Random(seed);
        double Either(params double[] values) => values[random.Next(values.Length)];
        var problem = Sample(random).Map(o => random.Next(16) switch
        {
            0 => o with { Interval = Either(1e-9, 1e-3, 1e4, 1e12) },
            1 => o with { Weight = Either(1e-30, 1e-8, 1e8, 1e30) },
            2 when o.Covariates is not null => o.With("load", Either(-1e100, 1e-300, 1e6, 1e100)),
            3 when o.After is not null => o with { After = [.. o.After.Select(area => area * Either(1e-29, 1, 1e29))] },
            _ => o,
        });

        try
        {
            var result = problem.Fit();

            // The serialiser refuses NaN and infinity.
            Assert.NotEmpty(JsonSerializer.Serialize(result));
            Assert.Equal(problem.StateCount, DeteriorationRules.StateCount(new Deterioration { Model = result.Model }));
        }
        catch (NoSolutionException refusal)
        {
            Assert.Matches("in years|'load'", refusal.Message);
        }
    }

    private static void Check(int seed)
    {
        var random = new Random(seed);
        var problem = Sample(random);

        var result = problem.Fit();

        var value = LogLikelihood(problem, result.Model);
        Assert.True(result.Converged);
        Assert.Equal(value, result.LogLikelihood, 1e-4 * (1 - value));
        Assert.Equal(problem.StateCount, DeteriorationRules.StateCount(new Deterioration { Model = result.Model }));
        Assert.NotEmpty(JsonSerializer.Serialize(result));
        Close(result.ObservedCounts.Sum(row => row.Sum()), result.ExpectedCounts.Sum(row => row.Sum()), 1e-9);
        Assert.All(result.DeteriorationCurve, point => Assert.True(1 <= point.Lower && point.Lower <= point.ExpectedState && point.ExpectedState <= point.Upper && point.Upper <= problem.StateCount));
        Assert.True(result.Coefficients.All(own => own.StandardError is not null) || result.Warnings.Any(warning => warning.Code is "state-not-identified" or "covariate-not-identified" or "rate-at-boundary"));
        for (var trial = 0; trial < 10; trial++)
        {
            var nearby = result.Model with { Hazards = [.. result.Model.Hazards.Select(hazard => Nudged(hazard, random))] };
            var isFeasible = problem.Observations.All(o => nearby.RatesAt(o.Covariates).Min() >= 0);
            Assert.False(isFeasible && LogLikelihood(problem, nearby) > value + (1e-6 * (1 - value)));
        }
    }

    private static StateHazard Nudged(StateHazard hazard, Random random)
    {
        double Near(double value) => value * (1 + (0.004 * (random.NextDouble() - 0.5)));
        return new() { RateAtMeans = Near(hazard.RateAtMeans), Slopes = hazard.Slopes.ToDictionary(slope => slope.Key, slope => Near(slope.Value)) };
    }

    private static HazardFitProblem Sample(Random random)
    {
        int m = random.Next(2, 7), covariates = random.Next(3), units = random.Next(3) == 0 ? 6 : 1, starts = random.Next(1, m + 1);
        double[] rates = [.. Enumerable.Range(1, m - 1).Select(_ => Math.Exp((5 * random.NextDouble()) - 4.5))];
        HazardObservation Observe(int i)
        {
            double load = i < 3 ? i : Math.Round(2 * random.NextDouble(), 2), steel = i < 3 ? i % 2 : random.Next(2), interval = random.Next(1, 9);
            double[] before = new double[m], after = new double[m];
            int from = 0, to = 0;
            for (var unit = 0; unit < units; unit++)
            {
                before[from = random.Next(starts)]++;
                after[to = Decay(from, rates, interval * (0.1 + load + steel), random)]++;
            }

            var observation = new HazardObservation { Interval = interval, Asset = $"A{i / 2}" };
            observation = covariates > 0 ? observation.With("load", load) : observation;
            observation = covariates > 1 ? observation.With("steel", steel) : observation;
            return units == 1 ? observation with { From = from + 1, To = to + 1 } : observation with { Before = before, After = after };
        }

        return Problem(m, [.. Enumerable.Range(0, random.Next(3, 40)).Select(Observe)]) with { Link = (HazardLink)random.Next(2) };
    }
}
