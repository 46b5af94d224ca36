namespace InfraMaint.Domain.ImpulseControl.Scheme;

/// <summary>The estimated errors of one figure, in money, from the time step and from the level step.</summary>
internal readonly record struct GridError(double Time, double Level)
{
    public double Total => Time + Level;
}

/// <summary>
/// A solve on one grid, with its error. Two coarser grids, one with half the steps on both axes and one with a quarter of the time steps,
/// tell the errors of the two axes apart, so that they cannot cancel unseen. Each is taken to be of first order, then given a margin.
/// </summary>
internal sealed class GridStudy
{
    /// <summary>The relative error that counts as small enough.</summary>
    public const double Tolerance = 1e-3;

    /// <summary>A figure nearer to 0 than this share of the largest |V| is held to the tolerance of a figure of that size.</summary>
    public const double SmallFigure = 0.01;

    // Enough for convergence as slow as the square root of the step, which a kink with no volatility gives.
    private const double Margin = 2.5;

    // An axis with fewer steps is compared with finer grids instead.
    private const int FewestToCoarsen = 16;

    private readonly GridRun[] _runs;

    private GridStudy(GridRun[] runs, PolicyTable policy) => (_runs, Policy) = (runs, policy);

    public GridRun Main => _runs[0];

    public PolicyTable Policy { get; }

    public double ValueWithoutRepair => _runs[1].Figures[0];

    public double Residual => Math.Max(Main.Residual, _runs[1].Residual);

    public double ValueError => Error(Main, _runs[2], _runs[3], 0).Total + Main.IterationError;

    /// <summary>The errors of all figures that were checked, each as a multiple of what the tolerance allows it.</summary>
    public IEnumerable<GridError> RelativeErrors =>
        Relative(Main, _runs[2], _runs[3]).Concat(_runs.Length > 4 ? Relative(_runs[1], _runs[4], _runs[5]) : []);

    /// <param name="problem">A valid problem.</param>
    /// <param name="mesh">The grid.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static GridStudy Solve(ImpulseControlProblem problem, Mesh mesh, Action<double>? progress, CancellationToken cancellationToken)
    {
        var half = mesh with { TimeSteps = Next(mesh.TimeSteps, 2), LevelSteps = Next(mesh.LevelSteps, 2) };
        var quarter = half with { TimeSteps = Next(mesh.TimeSteps, 4) };
        (Mesh Mesh, bool Repairs)[] jobs = [(mesh, true), (mesh, false), (half, true), (quarter, true), (half, false), (quarter, false)];
        var runs = new GridRun[problem.Grid is null ? 6 : 4];
        var policy = new PolicyTable(mesh, 2 * Workload.SimulationSteps(problem));

        // The runs share nothing. The first is about as long as the rest together, so more than two threads would gain nothing.
        var options = new ParallelOptions { MaxDegreeOfParallelism = 2, CancellationToken = cancellationToken };
        Parallel.Invoke(options, [.. runs.Select<GridRun, Action>((_, k) => () =>
            runs[k] = GridRun.Solve(problem, jobs[k].Mesh, jobs[k].Repairs, k == 0 ? policy : null, k == 0 ? progress : null, cancellationToken))]);
        return new GridStudy(runs, policy);
    }

    private static int Next(int steps, int factor) => steps < FewestToCoarsen ? steps * factor : steps / factor;

    private static IEnumerable<GridError> Relative(GridRun main, GridRun half, GridRun quarter) => main.Figures.Select((figure, k) =>
    {
        var error = Error(main, half, quarter, k);
        var allowed = Tolerance * Math.Max(Math.Abs(figure), SmallFigure * Math.Max(main.Size, half.Size));
        return allowed > 0 ? new GridError(error.Time / allowed, error.Level / allowed) : default;
    });

    private static GridError Error(GridRun main, GridRun half, GridRun quarter, int k)
    {
        var perTime = (quarter.Figures[k] - half.Figures[k]) / (quarter.Mesh.TimeStep - half.Mesh.TimeStep);
        var rest = half.Figures[k] - main.Figures[k] - (perTime * (half.Mesh.TimeStep - main.Mesh.TimeStep));
        var perLevel = rest / (half.Mesh.LevelStep - main.Mesh.LevelStep);
        return new GridError(Margin * Math.Abs(perTime) * main.Mesh.TimeStep, Margin * Math.Abs(perLevel) * main.Mesh.LevelStep);
    }
}
