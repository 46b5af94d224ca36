using InfraMaint.Domain.ImpulseControl.Scheme;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.ImpulseControl;

/// <summary>The reasons to doubt an answer.</summary>
internal static class ImpulseWarnings
{
    // Chance alone passes so many standard errors about once in 16,000 runs, if there are enough paths to know the standard error.
    private const double Sigmas = 4;
    private const int FewestPathsToJudge = 100;

    public static IEnumerable<SolverWarning> AboutAccuracy(ImpulseControlProblem problem, GridStudy study, ImpulseSimulationSummary? simulation)
    {
        var (mesh, value) = (study.Main.Mesh, study.Main.Figures[0]);
        var (number, error) = study.RelativeErrors.Index().MaxBy(entry => entry.Item.Total);
        if (error.Total > 1)
        {
            var figure = number == 0 ? "value" : number < study.Main.Figures.Length ? $"probes[{(number - 1) / 2}]" : "valueWithoutRepair";
            var doubt = $"On {mesh.TimeSteps} time steps and {mesh.LevelSteps} level steps, the error of {figure} may reach {100 * ErrorModel.Tolerance * error.Total:0.00}%.";
            var axis = error.Time > error.Level ? "timeSteps" : "levelSteps";
            yield return problem.Grid is null
                ? new SolverWarning("accuracy-not-reached", $"{doubt} That is the largest automatic grid: give a grid with more {axis}.")
                : new SolverWarning("coarse-grid", $"{doubt} Raise grid.{axis}, or leave the grid out.");
        }

        var (timeSteps, levelSteps) = (Math.Ceiling(Workload.StepsToFollowTime(problem)), Math.Ceiling(Workload.StepsToFollowLevel(problem)));
        if (timeSteps > mesh.TimeSteps || levelSteps > mesh.LevelSteps)
        {
            var need = timeSteps > mesh.TimeSteps ? $"{Rules.Show(timeSteps)} timeSteps" : $"{Rules.Show(levelSteps)} levelSteps";
            yield return new SolverWarning(
                "input-not-resolved", $"A season or table changes faster than the grid can follow, so it was averaged and the error estimate may be too low. It needs a grid with {need}.");
        }

        if (study.Policy.Simplified)
        {
            yield return new SolverWarning(
                "policy-simplified", $"At some times the policy has over {PolicyTable.MaxRanges} ranges of levels; near ones were joined for the report and the simulation. Smooth the inputs.");
        }

        if (simulation is not null && problem.Simulation?.Paths >= FewestPathsToJudge
            && Math.Abs(simulation.Mean - value) > (Sigmas * simulation.StandardError) + study.ValueError + (ErrorModel.Tolerance * Math.Abs(value)))
        {
            yield return new SolverWarning(
                "simulation-disagrees", "The simulated mean is further from value than chance explains. Use more paths if a rare disaster matters, or else a finer grid.");
        }
    }

    public static IEnumerable<SolverWarning> AboutInputs(ImpulseControlProblem problem, GridStudy study)
    {
        var drift = problem.Drift.Range(problem);
        if (!study.Policy.EverRepairs)
        {
            yield return new SolverWarning("never-repairs", "No repair pays at any time or level. If that is a surprise, check that the benefit and the costs are in the same unit of money.");
        }

        if (problem.Repair.Speed <= Math.Max(0, drift.Min))
        {
            yield return new SolverWarning("repair-too-slow", "repair.speed is no more than the drift, so a repair never raises the level. It is the level restored per year.");
        }

        if (drift.Min < 0 && drift.Max <= 0)
        {
            yield return new SolverWarning("negative-drift", "The drift is negative, so the level rises by itself. Give wear as a positive drift.");
        }

        if (problem.Repair.CostRate.Range(problem) is { Min: < 0, Max: <= 0 })
        {
            yield return new SolverWarning("negative-repair-cost", "repair.costRate is negative, so a repair earns money. Give a cost as a positive number.");
        }

        if (problem.Disaster?.Losses.Sum(loss => loss.Probability) is { } sum && Math.Abs(sum - 1) > Rules.SilentSumTolerance)
        {
            yield return new SolverWarning("probabilities-rescaled", $"The probabilities of disaster.losses sum to {Rules.Show(sum)}, and were rescaled to sum to 1.");
        }
    }
}
