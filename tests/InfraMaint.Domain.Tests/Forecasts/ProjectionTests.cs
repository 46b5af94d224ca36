using InfraMaint.Domain.Forecasts;
using InfraMaint.Domain.Tests.HazardModels;

namespace InfraMaint.Domain.Tests.Forecasts;

public class ProjectionTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Chances_EqualTheMatrixExponential_AndTheRatingUntilItsDate(bool repaired)
    {
        Origin[] origins = [.. Enumerable.Range(0, 11).Select(asset => new AssetHistory([new(2015.25 + asset, asset % 4, 0)]).Latest)];
        double[] dates = [2020.5, 2021.5, 2030.5, 2290.5];
        var projection = new Projection(Networks.TrueRates, effects: null, CancellationToken.None);

        var chances = projection.Chances(origins, dates, repaired ? Projection.AsMaintained : projection.WithoutRepair);

        foreach (var (origin, times) in origins.Zip(chances))
        {
            foreach (var (date, own) in dates.Zip(times))
            {
                var exact = RepairedHistories.Exponential(RepairedHistories.Rates, repaired ? RepairedHistories.Repairs : [], Math.Max(0, date - origin.Rating.Date));
                Assert.All(own, (chance, state) => Assert.Equal(exact[origin.Rating.State, state], chance, 1e-11));
            }
        }
    }

    [Fact]
    public void EffectLikelihood_EqualsTheMatrixExponential_AndItsGradientCentralDifferences()
    {
        var random = new Random(1);
        var network = Networks.TrueRates;
        var design = new EffectDesign(network.Transitions, featureCount: 4, sharedCount: 2);
        var prior = new EffectPrior(design, [null, 0.25, null, 0.4]);
        double[] rates = [.. network.Ranges.Select(range => range.Rate)];
        List<EffectTerm> terms =
        [
            .. Enumerable.Range(0, 37).Select(_ =>
                new EffectTerm(random.Next(4), random.Next(4), 2 + (6 * random.NextDouble()), 0.5 + random.NextDouble(), rates, [1, random.NextDouble(), 1, -random.NextDouble()])),
        ];
        double[] theta = [.. Enumerable.Range(0, design.ParameterCount).Select(_ => random.NextDouble() - 0.5)];

        var point = new EffectLikelihood(network, design, prior, terms, CancellationToken.None).At(theta);

        Assert.Equal(Exact(theta), point.Value, 1e-4);
        Assert.All(point.Gradient, (slope, a) => Assert.Equal((Exact(Moved(a, 1e-5)) - Exact(Moved(a, -1e-5))) / 2e-5, slope, 1e-4));

        double[] Moved(int parameter, double step) => [.. theta.Select((value, a) => a == parameter ? value + step : value)];

        double Exact(double[] at) => prior.AddTo(at, new double[at.Length], new double[at.Length * at.Length]) + terms.Sum(term =>
        {
            double[] own = [.. rates];
            design.Apply(at, term.Features, term.From, own);
            var repairs = RepairedHistories.Repairs.Select((repair, index) => repair with { Rate = own[3 + index] });
            return term.Weight * Math.Log(RepairedHistories.Exponential(own[..3], [.. repairs], term.Years)[term.From, term.To]);
        });
    }

    [Fact]
    public void OwnRates_RecoverTheEffectOfAge_AndGiveWayToTheNetworks()
    {
        var problem = Networks.Simulate(3000, 6, seed: 2, (asset, _) => asset % 2 == 0 ? 0.5 : 2);
        var network = Networks.Fit(problem, problem.Assets);
        var effects = AssetEffects.Fit(network, problem.Assets, withHistory: false, CancellationToken.None)!;
        Origin[] origins = [.. new[] { 1995, 1940 }.Select(built => new AssetHistory([new(2004.5, 1, 2) { Built = built }]).Latest)];
        var projection = new Projection(network, effects, CancellationToken.None);

        var unrepaired = projection.Chances(origins, [2009.5], projection.WithoutRepair);
        var maintained = projection.Chances(origins, [2200.5], Projection.AsMaintained);

        Assert.Equal(Math.Exp(-0.08 * 0.5 * 5), unrepaired[0][0][1], 0.05);
        Assert.Equal(Math.Exp(-0.08 * 2 * 5), unrepaired[1][0][1], 0.05);
        Assert.Equal(maintained[0][0][3], maintained[1][0][3], 1e-6);
    }

    [Theory]
    [InlineData(0, 60)]
    [InlineData(0.4, 400)]
    public void Bands_OverSimulatedNetworks_HoldTheSharesFound_AboutAsOftenAsStated(double yearlySpread, int assets)
    {
        const int networks = 100;
        var covered = 0;
        for (var seed = 0; seed < networks; seed++)
        {
            var random = new Random(1000 + seed);
            double[] paces = [.. Enumerable.Range(0, 10).Select(_ => Math.Exp(yearlySpread * MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1)))];
            var problem = Networks.Simulate(assets, 10, seed, (_, year) => paces[(year - 2000) / 2]);
            AssetHistory[] known = [.. problem.Assets.Select(asset => asset.Through(2016)!)];
            var network = Networks.Fit(problem, known);
            var outlook = NetworkOutlook.Of(
                new Projection(network, effects: null, CancellationToken.None),
                [.. known.Select(asset => asset.Latest)],
                [2018.5],
                Projection.AsMaintained,
                YearlyPace.Of(network, known, CancellationToken.None));
            covered += Enumerable.Range(0, 4).Count(state =>
                outlook.ShareIn(state..(state + 1), 0) is var band
                && problem.Assets.Average(asset => asset.Ratings[^1].State == state ? 1 : 0) is var found && band.Lower <= found && found <= band.Upper);
        }

        Assert.InRange(covered / (4.0 * networks), 0.91, 0.99);
    }
}
