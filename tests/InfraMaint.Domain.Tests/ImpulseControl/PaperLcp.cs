using InfraMaint.Domain.ImpulseControl;
using MathNet.Numerics.LinearAlgebra;

namespace InfraMaint.Domain.Tests.ImpulseControl;

/// <summary>
/// Nagae and Tatano's own formulation, with dense matrices and none of the solver's code. In each mode X = −H·V − g, with H = L + λ·D.
/// Inverting H gives the standard LCP X ≥ 0, G(X) = M·X + q ≥ 0, X·G(X) = 0, where G is the slack of the two switching conditions.
/// Inputs are read at nodes and at the middle of a step, which is their mean only if they are linear.
/// </summary>
internal sealed class PaperLcp(ImpulseControlProblem problem, int timeSteps, int levelSteps)
{
    private readonly int _n = levelSteps + 1;
    private readonly double _dt = problem.Horizon / timeSteps;
    private readonly double _dp = problem.MaxLevel / levelSteps;

    /// <summary>The values at time 0, and X, which is above 0 where a mode is left: the operating nodes, then the repairing ones.</summary>
    public (Vector<double> Values, Vector<double> X) Solve()
    {
        var values = Vector<double>.Build.Dense(2 * _n, k => problem.Salvage?.At(k % _n * _dp) ?? 0);
        var costs = Vector<double>.Build.Dense(2 * _n, k => k < _n ? problem.Repair.StartCost : problem.Repair.ReopenCost);
        var difference = Matrix<double>.Build.Dense(2 * _n, 2 * _n, (j, k) => j == k ? 1 : j % _n == k % _n ? -1 : 0);
        var x = values;
        for (var i = timeSteps - 1; i >= 0; i--)
        {
            var t = (i + 0.5) * _dt;
            var inverse = H(t, 0).Inverse().DiagonalStack(H(t, problem.Repair.Speed).Inverse());
            var g = (values / _dt) + Vector<double>.Build.Dense(2 * _n, k => k < _n ? problem.Benefit.At(t, k * _dp) : -problem.Repair.CostRate.At(t, (k - _n) * _dp));
            x = PrincipalPivoting(-difference * inverse, costs - (difference * (inverse * g)));
            values = -inverse * (x + g);
        }

        return (values, x);
    }

    private static Vector<double> PrincipalPivoting(Matrix<double> m, Vector<double> q)
    {
        var basic = new bool[q.Count];
        for (var pivots = 0; pivots < 1_000; pivots++)
        {
            var x = m.MapIndexed((j, k, entry) => basic[j] ? entry : j == k ? 1 : 0, Zeros.Include).Solve(q.MapIndexed((j, entry) => basic[j] ? -entry : 0));
            var slack = (m * x) + q;
            var wrong = Enumerable.Range(0, q.Count).Where(j => (basic[j] ? x[j] : slack[j]) < -1e-10).ToList();
            if (wrong.Count == 0)
            {
                return x.MapIndexed((j, entry) => basic[j] ? entry : 0);
            }

            wrong.ForEach(j => basic[j] = !basic[j]);
        }

        throw new InvalidOperationException("The dense LCP was not solved.");
    }

    private Matrix<double> H(double t, double speed)
    {
        var intensity = problem.Disaster?.Intensity.At(t) ?? 0;
        var h = Matrix<double>.Build.DenseIdentity(_n) * -((1 / _dt) + Math.Log(1 + problem.DiscountRate) + intensity);
        for (var j = 0; j < _n; j++)
        {
            var (level, velocity) = (j * _dp, speed - problem.Drift.At(t, j * _dp));
            var physical = Math.Pow(problem.Volatility.At(t, level), 2) / 2;
            var diffusion = Math.Max(physical, Math.Abs(velocity) * _dp / 2);
            foreach (var direction in new[] { -1, 1 }.Where(direction => j + direction >= 0 && j + direction < _n))
            {
                var rate = (diffusion / (_dp * _dp)) + (direction * velocity / (2 * _dp));
                if (j == 0 || j == _n - 1)
                {
                    rate = direction * velocity <= 0
                        ? 2 * diffusion / (_dp * _dp) * physical / ((2 * diffusion) - physical)
                        : rate * Math.Abs(velocity) / (_dp * (rate - (physical / (_dp * _dp))));
                }

                h[j, j + direction] += rate;
                h[j, j] -= rate;
            }

            foreach (var loss in problem.Disaster?.Losses ?? [])
            {
                var after = Math.Max(0, level - loss.Loss.At(level)) / _dp;
                for (var k = 0; k < _n; k++)
                {
                    h[j, k] += intensity * loss.Probability * Math.Max(0, 1 - Math.Abs(after - k));
                }
            }
        }

        return h;
    }
}
