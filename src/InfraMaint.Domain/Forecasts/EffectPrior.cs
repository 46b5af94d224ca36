using InfraMaint.Domain.HazardModels;
using MathNet.Numerics.LinearAlgebra;

namespace InfraMaint.Domain.Forecasts;

/// <summary>
/// A normal prior about 0 on the coefficients. A feature's coefficients on one kind of move are correlated across the states,
/// so that a state with few ratings borrows from the others. The constants are independent.
/// </summary>
/// <param name="design">The coefficients.</param>
/// <param name="spreads">By feature: the deviation of its coefficients, or null for a constant.</param>
internal sealed class EffectPrior(EffectDesign design, IReadOnlyList<double?> spreads)
{
    public const double ConstantSpread = 0.5;

    public const double Correlation = 0.6;

    /// <summary>Adds the log density, up to a constant, to a likelihood's value, gradient and information.</summary>
    public double AddTo(double[] theta, double[] gradient, double[] information)
    {
        var value = 0.0;
        foreach (var (a, b, precision) in Precisions())
        {
            value -= precision * theta[a] * theta[b] / 2;
            gradient[a] -= precision * theta[b];
            information[(a * theta.Length) + b] += precision;
        }

        return value;
    }

    /// <summary>The log of the likelihood averaged over the prior, by Laplace's approximation at the posterior mode.</summary>
    public double LogEvidence(ObjectivePoint mode)
    {
        var count = design.ParameterCount;
        var information = Matrix<double>.Build.Dense(count, count, mode.Information);
        var precision = Matrix<double>.Build.DenseOfIndexed(count, count, Precisions());
        return mode.Value - ((information.Cholesky().DeterminantLn - precision.Cholesky().DeterminantLn) / 2);
    }

    /// <summary>The inverse of s²·((1 − ρ)·I + ρ·11ᵀ), for each feature and kind of move.</summary>
    private IEnumerable<(int Row, int Column, double Precision)> Precisions()
    {
        foreach (var kind in Enumerable.Range(0, design.GroupCount).GroupBy(design.KindOf))
        {
            foreach (var (feature, spread) in spreads.Index())
            {
                var correlation = spread is null ? 0 : Correlation;
                var scale = 1 / (Math.Pow(spread ?? ConstantSpread, 2) * (1 - correlation));
                var common = correlation / (1 + ((kind.Count() - 1) * correlation));
                foreach (var (row, column) in kind.SelectMany(row => kind.Select(column => (row, column))))
                {
                    yield return (design.ParameterOf(row, feature), design.ParameterOf(column, feature), scale * ((row == column ? 1 : 0) - common));
                }
            }
        }
    }
}
