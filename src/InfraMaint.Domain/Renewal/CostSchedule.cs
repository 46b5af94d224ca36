namespace InfraMaint.Domain.Renewal;

/// <summary>The stepped cost of a renewal: Costs[i] holds for damage up to Levels[i], and the last cost is that of failure.</summary>
internal sealed class CostSchedule
{
    public CostSchedule(RenewalProblem problem)
    {
        var steps = problem.CostSteps ?? [];
        Levels = new double[steps.Count + 1];
        Costs = new double[steps.Count + 2];
        Costs[0] = problem.PreventiveCost;
        for (var i = 0; i <= steps.Count; i++)
        {
            var step = i < steps.Count ? steps[i] : problem.Failure;
            (Levels[i], Costs[i + 1]) = (step.Level, step.Cost);
        }

        Levels.AsSpan().Sort(Costs.AsSpan(1));
    }

    /// <summary>The levels in rising order; the last is the failure level.</summary>
    public double[] Levels { get; }

    public double[] Costs { get; }

    public double FailureLevel => Levels[^1];

    /// <summary>How much the cost rises as damage passes Levels[i].</summary>
    public double Rise(int i) => Costs[i + 1] - Costs[i];

    /// <summary>The index of the first level that a damage, at most the failure level, has not passed.</summary>
    public int Band(double damage)
    {
        var i = 0;
        while (i < Levels.Length - 1 && damage > Levels[i])
        {
            i++;
        }

        return i;
    }
}
