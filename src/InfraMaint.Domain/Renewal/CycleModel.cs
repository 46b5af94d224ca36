namespace InfraMaint.Domain.Renewal;

/// <summary>One way of computing the cycle that each threshold gives.</summary>
internal abstract class CycleModel
{
    public abstract RenewalDiagnostics Diagnostics { get; }

    /// <summary>Doubts about the accuracy of everything computed so far.</summary>
    public virtual IEnumerable<SolverWarning> Warnings => [];

    /// <summary>The cycle of one threshold, at full accuracy.</summary>
    public abstract Cycle At(double threshold);

    /// <summary>The threshold from 0 to <paramref name="max"/> with the least cost rate.</summary>
    public abstract double Minimise(double max);

    /// <summary>The cost rate for the curve, which is drawn after <see cref="Minimise"/>.</summary>
    public virtual double CurveRate(double threshold) => At(threshold).Rate;
}
