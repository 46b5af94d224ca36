using InfraMaint.Domain.Forecasts;
using InfraMaint.Domain.HazardModels;
using MathNet.Numerics.LinearAlgebra;

namespace InfraMaint.Domain.Tests.Forecasts;

public class EffectPriorTests
{
    private static readonly double?[] Spreads = [null, 0.25, null, 0.4];
    private static readonly EffectDesign Design = new(Networks.TrueRates.Transitions, Spreads.Length, sharedCount: 2);
    private static readonly EffectPrior Prior = new(Design, Spreads);
    private static readonly int Count = Design.ParameterCount;

    [Fact]
    public void ItsInformation_IsTheInverseOfTheStatedCovariance()
    {
        var information = new double[Count * Count];

        Prior.AddTo(new double[Count], new double[Count], information);

        Assert.Equal(0, (Matrix<double>.Build.Dense(Count, Count, information) - Covariance().Inverse()).InfinityNorm(), 1e-9);
    }

    // With y ~ N(θ, I), the marginal law of y is N(0, I + C), and Laplace's approximation is exact.
    [Fact]
    public void Evidence_OfANormalLikelihood_HasItsClosedForm()
    {
        var random = new Random(1);
        var seen = Vector<double>.Build.Dense(Count, _ => (4 * random.NextDouble()) - 2);
        var identity = Matrix<double>.Build.DenseIdentity(Count);
        var marginal = identity + Covariance();
        var mode = Covariance() * marginal.Solve(seen);
        var gradient = (seen - mode).ToArray();
        var information = identity.ToColumnMajorArray();
        var value = Prior.AddTo([.. mode], gradient, information) - ((seen - mode) * (seen - mode) / 2);

        var evidence = Prior.LogEvidence(new ObjectivePoint([.. mode], value, gradient, information));

        Assert.All(gradient, slope => Assert.Equal(0, slope, 1e-9));
        Assert.Equal(-((seen * marginal.Solve(seen)) + Math.Log(marginal.Determinant())) / 2, evidence, 1e-9);
    }

    [Fact]
    public void Differences_AreEvident_OnlyWhereThereAreSome()
    {
        static bool AreEvident(ForecastProblem problem) =>
            AssetEffects.Fit(Networks.Fit(problem, problem.Assets), problem.Assets, withHistory: true, CancellationToken.None)!.AreEvident;

        Assert.All(Enumerable.Range(0, 5), seed =>
        {
            Assert.False(AreEvident(Networks.Simulate(400, 6, seed)));
            Assert.True(AreEvident(Networks.Simulate(400, 6, seed, (asset, _) => asset % 2 == 0 ? 0.5 : 2)));
        });
    }

    private static Matrix<double> Covariance() => Matrix<double>.Build.Dense(Count, Count, (row, column) =>
    {
        var (rowGroup, feature) = Math.DivRem(row, Spreads.Length);
        var (columnGroup, otherFeature) = Math.DivRem(column, Spreads.Length);
        var areAkin = feature == otherFeature && Spreads[feature] is not null && Design.KindOf(rowGroup) == Design.KindOf(columnGroup);
        return Math.Pow(Spreads[feature] ?? EffectPrior.ConstantSpread, 2) * (row == column ? 1 : areAkin ? EffectPrior.Correlation : 0);
    });
}
