using InfraMaint.Api.Operations;
using InfraMaint.Domain;

namespace InfraMaint.Api.Hosting;

/// <summary>Runs the solves that are answered directly.</summary>
internal sealed class SolveGate
{
    private readonly double _inlineSeconds = 0.002;

    public async ValueTask<SolverResult> RunAsync(HttpContext context, PreparedRun run) =>
        run.EstimatedSeconds < _inlineSeconds
            ? run.Run(null, context.RequestAborted)
            : await Task.Run(() => run.Run(null, context.RequestAborted), context.RequestAborted);
}
