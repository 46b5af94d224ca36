using InfraMaint.Domain.Functions;

namespace InfraMaint.Domain.Renewal;

/// <summary>One inspection period: the chances of lasting it out and of a disaster in it, and the mean years spent in it.</summary>
internal readonly record struct DisasterChance(double Lasts, double Struck, double Years)
{
    /// <summary>What every period holds, given that it begins; null when the chance of a disaster depends on age.</summary>
    public static DisasterChance? Memoryless(RenewalProblem problem)
    {
        if (problem.Disaster is null)
        {
            return new(1, 0, problem.InspectionInterval);
        }

        if (problem.Disaster.Arrival.MemorylessRate is not { } rate)
        {
            return null;
        }

        var struck = DistributionTails.OneMinusExp(rate * problem.InspectionInterval);
        return new(Math.Exp(-rate * problem.InspectionInterval), struck, struck / rate);
    }
}
