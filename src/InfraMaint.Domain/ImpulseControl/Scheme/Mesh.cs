namespace InfraMaint.Domain.ImpulseControl.Scheme;

/// <summary>The even grid. Step i runs from time i to time i + 1; the nodes are numbered 0 to LevelSteps.</summary>
internal sealed record Mesh(double Horizon, double MaxLevel, int TimeSteps, int LevelSteps)
{
    public int Nodes => LevelSteps + 1;

    public double TimeStep => Horizon / TimeSteps;

    public double LevelStep => MaxLevel / LevelSteps;

    public static Mesh Of(ImpulseControlProblem problem, int timeSteps, int levelSteps) => new(problem.Horizon, problem.MaxLevel, timeSteps, levelSteps);

    public double Time(int index) => index == TimeSteps ? Horizon : Horizon * index / TimeSteps;

    public double Level(int node) => node == LevelSteps ? MaxLevel : MaxLevel * node / LevelSteps;
}
