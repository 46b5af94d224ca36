using System.Runtime.CompilerServices;
using InfraMaint.Domain.ImpulseControl.Kernels;

namespace InfraMaint.Domain.ImpulseControl.Scheme;

/// <summary>The drift and the diffusion during one step, as rates of moving to a neighbouring node.</summary>
internal sealed class Wear(ImpulseControlProblem problem, Mesh mesh)
{
    private readonly SurfaceRow _drift = new(problem.Drift, mesh);
    private readonly SurfaceRow _volatility = new(problem.Volatility, mesh);

    /// <returns>Whether the rates may differ from those of the step before.</returns>
    public bool MoveTo(int step, CancellationToken cancellationToken) =>
        _drift.MoveTo(step, cancellationToken) | _volatility.MoveTo(step, cancellationToken);

    /// <summary>
    /// Sets a matrix's rates, per step, for a mode that adds <paramref name="speed"/> to the level. The differences are central.
    /// Where that would make a rate negative, the diffusion is raised just enough to make it 0, which is upwinding.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetRates(double speed, Tridiagonal matrix)
    {
        Span<double> down = matrix.Down.Nodes, up = matrix.Up.Nodes, drift = _drift.Row.Nodes, volatility = _volatility.Row.Nodes;
        double driftFactor = _drift.Factor, perSpeed = mesh.TimeStep / (2 * mesh.LevelStep);
        var perVariance = _volatility.Factor * _volatility.Factor * perSpeed / mesh.LevelStep;
        for (var j = 0; j < down.Length; j++)
        {
            var push = (speed - (driftFactor * drift[j])) * perSpeed;
            var spread = double.MaxNative(volatility[j] * volatility[j] * perVariance, Math.Abs(push));
            (down[j], up[j]) = (spread - push, spread + push);
        }

        // A move out of the grid is mirrored, but a drift that presses against an end only holds the level there.
        (up[0], down[0]) = (up[0] + Math.Min(up[0], down[0]), 0);
        (down[^1], up[^1]) = (down[^1] + Math.Min(down[^1], up[^1]), 0);
    }
}
