using InfraMaint.Domain.Markov;
using MathNet.Numerics;

namespace InfraMaint.Domain.Tests.Markov;

public class TransitionsTests
{
    [Theory]
    [InlineData(0.1, 1e-6)]
    [InlineData(0.1, 5)]
    [InlineData(3, 100)]
    public void FromRates_WithEqualRates_IsPoissonEvenWhereTiny(double rate, double span)
    {
        var matrix = Transitions.FromRates([.. Enumerable.Repeat(rate, 11)], span);

        for (var j = 0; j < 11; j++)
        {
            var poisson = Math.Exp(-rate * span) * Math.Pow(rate * span, j) / SpecialFunctions.Factorial(j);
            Assert.Equal(1, matrix[j] / poisson, 1e-12);
        }
    }

    [Theory]
    [InlineData(0.1, 0.3, 7)]
    [InlineData(1e6, 1e-3, 1000)]
    [InlineData(0, 0.3, 7)]
    public void FromRates_WithDistinctRates_MatchesTheClosedForm(double a, double b, double span)
    {
        var matrix = Transitions.FromRates([a, b], span);

        Assert.Equal(Math.Exp(-a * span), matrix[0], 1e-15);
        Assert.Equal(a / (b - a) * (Math.Exp(-a * span) - Math.Exp(-b * span)), matrix[1], 1e-13);
        Assert.Equal(1 - Math.Exp(-b * span), matrix[5], 1e-13);
    }

    [Fact]
    public void FromRates_ForRandomRates_IsStochasticAndComposes()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var m = random.Next(2, 21);
            var rates = Enumerable.Range(1, m - 1).Select(_ => Math.Pow(10, (6 * random.NextDouble()) - 4)).ToArray();
            var (first, second) = (20 * random.NextDouble(), random.NextDouble());

            var whole = Transitions.FromRates(rates, first + second);
            var parts = Transitions.Multiply(Transitions.FromRates(rates, first), Transitions.FromRates(rates, second), m);

            Assert.All(whole.Chunk(m), row => Assert.Equal(1, row.Sum(), 1e-12));
            Assert.All(whole.Zip(parts), pair => Assert.Equal(pair.First, pair.Second, (1e-11 * pair.First) + 1e-290));
        }
    }

    [Fact]
    public void Over_AMatrixForPartOfAYear_MixesTheLastStep()
    {
        var matrix = new Deterioration { TransitionMatrix = [[0.9, 0.1], [0, 1]] }.Over(5.25);

        Assert.Equal(Math.Pow(0.9, 5) * (0.75 + (0.25 * 0.9)), matrix[0], 1e-15);
    }

    [Theory]
    [InlineData(0.1000000000000002, false)]
    [InlineData(0.101, true)]
    public void Matrix_NearlyStochastic_IsRescaledAndWarnsPastRounding(double leave, bool warns)
    {
        var deterioration = new Deterioration { TransitionMatrix = [[0.9, leave], [0, 1]] };

        Assert.Equal(2, DeteriorationRules.StateCount(deterioration));
        Assert.Equal(0.9 / (0.9 + leave), deterioration.Over(1)[0], 1e-15);
        Assert.Equal(warns, deterioration.Warnings("d").Any(warning => warning.Code == "probabilities-rescaled"));
    }

    [Theory]
    [InlineData(HazardLink.Log, 0.2 * 1.1051709180756477)]
    [InlineData(HazardLink.Identity, 0.3)]
    public void Model_AtGivenCovariates_ShiftsFromTheMeans(HazardLink link, double expected)
    {
        var model = new HazardModel
        {
            Link = link,
            CovariateMeans = new Dictionary<string, double> { ["traffic"] = 3, ["salt"] = 1 },
            Hazards = [new() { RateAtMeans = 0.2, Slopes = new Dictionary<string, double> { ["traffic"] = 0.05, ["salt"] = 9 } }],
        };
        var deterioration = new Deterioration { Model = model, Covariates = new Dictionary<string, double> { ["traffic"] = 5 } };

        Assert.Equal(expected, deterioration.Rates()![0], 1e-15);
        Assert.Contains("salt", Assert.Single(deterioration.Warnings("d")).Message, StringComparison.Ordinal);
    }
}
