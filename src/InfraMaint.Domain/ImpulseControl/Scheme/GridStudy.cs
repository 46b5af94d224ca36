namespace InfraMaint.Domain.ImpulseControl.Scheme;

/// <summary>The runs with and without repair on one grid, and the coarser ones that measure their errors.</summary>
internal sealed class GridStudy
{
    // The grids that serve only to measure the error need not iterate as far.
    private const double ComparisonSlack = 10;

    // An axis with fewer steps is compared with finer grids instead.
    private const int FewestToCoarsen = 16;

    private readonly ErrorModel _errors;
    private readonly GridRun _withoutRepair;
    private readonly ErrorModel? _errorsWithoutRepair;

    private GridStudy(PolicyTable policy, GridRun?[] with, GridRun?[] without)
    {
        (Policy, _errors, _withoutRepair) = (policy, Model(with)!, without[0]!);
        _errorsWithoutRepair = Model(without);

        static ErrorModel? Model(GridRun?[] runs) => runs is [{ } main, { } half, { } quarter, { } eighth, var blurred] ? new(main, half, quarter, eighth, blurred) : null;
    }

    public GridRun Main => _errors.Main;

    public PolicyTable Policy { get; }

    /// <summary>Where repair gains nothing, the two runs differ by rounding, which must not look like a loss.</summary>
    public double ValueWithoutRepair => Math.Min(_withoutRepair.Figures[0], Main.Figures[0]);

    public double Residual => Math.Max(Main.Residual, _withoutRepair.Residual);

    public double ValueError => _errors.Of(run => run.Figures[0]).Total + Main.IterationError;

    /// <summary>The error of the highest level at which a repair starts at time 0, in levels.</summary>
    public GridError ThresholdError => _errors.Of(run => run.Threshold);

    /// <summary>The errors of the main figures and, on an automatic grid, of the value without repair, over what each is allowed.</summary>
    public IEnumerable<GridError> RelativeErrors => _errors.Relative.Concat(_errorsWithoutRepair?.Relative ?? []);

    public static GridStudy Solve(ImpulseControlProblem problem, Mesh mesh, Action<double>? progress, CancellationToken cancellationToken)
    {
        var half = mesh with { TimeSteps = Next(mesh.TimeSteps, 2), LevelSteps = Next(mesh.LevelSteps, 2) };
        var quarter = half with { TimeSteps = Next(mesh.TimeSteps, 4) };
        var eighth = half with { TimeSteps = Next(mesh.TimeSteps, 8) };
        Mesh[] meshes = Wear.MayUpwind(problem, mesh) ? [mesh, half, quarter, eighth, quarter] : [mesh, half, quarter, eighth];
        var policy = new PolicyTable(mesh, 2 * Workload.SimulationSteps(problem));
        GridRun?[] with = new GridRun?[5], without = new GridRun?[5];
        var jobs = Enumerable.Range(0, meshes.Length).SelectMany(k => k == 0 || problem.Grid is null ? new[] { Job(k, true), Job(k, false) } : [Job(k, true)]);

        // The runs share nothing. The first is about as long as the rest together, so more than two threads would gain little.
        Parallel.Invoke(new ParallelOptions { MaxDegreeOfParallelism = 2, CancellationToken = cancellationToken }, [.. jobs]);
        return new GridStudy(policy, with, without);

        Action Job(int k, bool repairs) => () =>
        {
            var induction = new Induction(problem, meshes[k], repairs, k == 0 ? 1 : ComparisonSlack, k == 4 ? mesh.LevelStep : 0);
            var main = k == 0 && repairs;
            (repairs ? with : without)[k] = GridRun.Solve(problem, induction, main ? policy : null, main ? progress : null, cancellationToken);
        };
    }

    private static int Next(int steps, int factor) => steps < FewestToCoarsen ? steps * factor : steps / factor;
}
