using InfraMaint.Domain.Forecasts;

namespace InfraMaint.Domain.Tests.Forecasts;

public class ModelChoiceTests
{
    [Theory]
    [InlineData(new[] { 0.0, 1, 0, 0 }, 1, 0)]
    [InlineData(new[] { 1.0, 0, 0, 0 }, 3, 3)]
    [InlineData(new[] { 0.2, 0.5, 0.3 }, 1, 0.13)]
    public void RankedProbabilityScore_HasItsKnownValues(double[] chances, int found, double score) =>
        Assert.Equal(score, Trial.RankedProbabilityScore(chances, found), 1e-12);

    [Fact]
    public void AssetsThatAreAllAlike_KeepTheNetworksModel_NearlyAlways()
    {
        var kept = Enumerable.Range(0, 10).Count(seed => Networks.Choose(Networks.Simulate(300, 7, seed)).Model == ForecastModel.EstimatedRepairs);

        Assert.InRange(kept, 9, 10);
    }

    [Fact]
    public void AgeThatMatters_IsFound_AndScoresBetter()
    {
        var choice = Networks.Choose(Networks.Simulate(1500, 7, seed: 1, (asset, _) => asset % 2 == 0 ? 0.3 : 3));

        var scores = choice.Validation!.Models.ToDictionary(tried => tried.Model, tried => tried.Score);
        Assert.True(ModelChoice.HasOwnRates(choice.Model));
        Assert.Equal(ForecastModel.EstimatedRepairs, choice.NetworkModel);
        Assert.InRange(choice.Validation.Score / scores[ForecastModel.EstimatedRepairs], 0.5, 0.95);
        Assert.InRange(scores[ForecastModel.EstimatedRepairs] / scores[ForecastModel.NoRepairs], 0.5, 0.85);
    }

    [Fact]
    public void DifferencesThatOnlyThePastShows_AreFound()
    {
        var choice = Networks.Choose(Networks.Simulate(1500, 12, seed: 1, (asset, _) => asset % 4 < 2 ? 0.2 : 4));

        Assert.Equal(ForecastModel.AssetHistory, choice.Model);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void SizeOrAnotherRating_ThatMatters_IsFound(bool isSize)
    {
        var plain = Networks.Simulate(1500, 5, seed: 1, (asset, _) => asset % 4 < 2 ? 0.3 : 3) with { Model = ForecastModel.AssetCondition };
        var told = Networks.Describe(plain, (asset, rating) => isSize ? rating with { Size = asset % 4 < 2 ? 30 : 900 } : rating with { Others = [double.NaN, asset % 4 / 2] });

        Assert.InRange(Networks.Choose(told).Validation!.Score / Networks.Choose(plain).Validation!.Score, 0.5, 0.95);
    }

    [Fact]
    public void OtherRatings_ThatAreNoise_DoNotWinOwnRates()
    {
        var random = new Random(1);
        var kept = Enumerable.Range(0, 10).Count(seed =>
        {
            var noisy = Networks.Describe(Networks.Simulate(300, 7, seed), (_, rating) => rating with { Others = [random.Next(9), random.Next(9), random.Next(9)] });
            return Networks.Choose(noisy).Model == ForecastModel.EstimatedRepairs;
        });

        Assert.InRange(kept, 9, 10);
    }

    [Fact]
    public void TwoSurveys_ChooseOwnRatesOnOtherAssets_AndClaimNoBackTest()
    {
        var differing = Networks.Choose(Networks.Simulate(2000, 2, seed: 1, (asset, _) => asset % 2 == 0 ? 0.3 : 3));
        var alike = Networks.Choose(Networks.Simulate(2000, 2, seed: 1));

        Assert.Equal(new(ForecastModel.AssetCondition, ForecastModel.EstimatedRepairs, Validation: null), differing);
        Assert.Equal(new(ForecastModel.EstimatedRepairs, ForecastModel.EstimatedRepairs, Validation: null), alike);
    }

    [Fact]
    public void AssetsThatAreHeldOut_AreNotFitted()
    {
        var held = HoldOut.Of(Networks.Simulate(1000, 2, seed: 1).Assets)!;

        Assert.InRange(held.Later.Count, 295, 305);
        Assert.Equal(1000, held.Known.Concat(held.Later.Select(outcome => outcome.Origin.Asset)).Distinct(ReferenceEqualityComparer.Instance).Count());
        Assert.Equal(1000, held.Known.Count + held.Later.Count);
    }

    [Fact]
    public void DifferencesThatStop_InTheLatestYears_LoseOwnRatesTheChoice()
    {
        var choice = Networks.Choose(Networks.Simulate(1500, 8, seed: 1, (asset, year) => year >= 2010 ? 1 : asset % 2 == 0 ? 0.2 : 4));

        Assert.Equal(ForecastModel.EstimatedRepairs, choice.Model);
    }

    [Fact]
    public void GivenRepairs_ThatNeverHappen_AreDropped_UnlessTheOwnerGaveThem()
    {
        var problem = Networks.Simulate(300, 6, seed: 1, repaired: false) with { GivenRepairs = new() { Rates = HazardModels.RepairedHistories.Repairs } };

        Assert.Equal(ForecastModel.NoRepairs, Networks.Choose(problem, anyImproves: false).Model);
        Assert.Equal(ForecastModel.GivenRepairs, Networks.Choose(problem with { KeepsGivenRepairs = true }, anyImproves: false).Model);
    }

    [Fact]
    public void BackTest_LearnsNothingFromTheYearsThatItHoldsOut()
    {
        var problem = Networks.Simulate(200, 8, seed: 3) with { Model = ForecastModel.AssetHistory };
        var honest = Networks.Choose(problem).Validation!;
        var ruined = problem.Assets.Select(asset =>
            new AssetHistory([.. asset.Ratings.Select(rating => rating.Year > honest.FittedThrough ? rating with { State = 3, Score = 9, Built = 1800, Size = 7, Others = [9] } : rating)]));

        var changed = Networks.Choose(problem with { Assets = [.. ruined] }).Validation!;

        Assert.Equal(2010, honest.FittedThrough);
        Assert.Equal(honest.Predicted, changed.Predicted);
        Assert.Equal([0, 0, 0, 400], changed.Observed);
    }

    [Fact]
    public void AFewStrayEarlyPairs_OrAFewAssets_AreTooLittleHistory()
    {
        var network = Networks.Simulate(1000, 3, seed: 1).Assets;
        AssetHistory[] strays = [.. network.Select((asset, index) => index < 40 ? asset : new([.. asset.Ratings.Skip(1)]))];

        Assert.Equal(2002, HoldOut.Of(network)!.LastFittedYear);
        Assert.Null(HoldOut.Of(strays)!.LastFittedYear);
        Assert.Null(HoldOut.Of([.. network.Take(HoldOut.MinRatings - 1)]));
    }
}
