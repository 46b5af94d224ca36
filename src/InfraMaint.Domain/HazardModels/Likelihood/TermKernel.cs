using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// ln(Σᵢ shareᵢ·pᵢⱼ) for one vector of a group's terms, with its derivatives in the η of each rate that it depends on.
/// Rates are numbered as in <see cref="HazardDesign.Offsets"/>: the states, then the repairs.
/// </summary>
internal abstract class TermKernel(RateLanes rates, int maxNodes)
{
    public RateLanes Rates { get; } = rates;

    /// <summary>The rates that the selected group depends on, in rising order.</summary>
    public int[] Nodes { get; protected set; } = [];

    /// <summary>By node.</summary>
    public Lanes[] Gradient { get; } = new Lanes[maxNodes];

    /// <summary>By node: the lower triangle, by rows.</summary>
    public Lanes[] Hessian { get; } = new Lanes[maxNodes * (maxNodes + 1) / 2];

    /// <summary>One bit for each state whose rate the selected group bears on directly.</summary>
    public abstract int VisitedStates { get; }

    /// <summary>A kernel that is not asked for the Hessian may leave it out.</summary>
    public static TermKernel For(TermSet terms, HazardDesign design, double[] theta, bool withHessian) =>
        design.HasRepairs ? new RepairKernel(terms, design, theta, withHessian) : new DecayKernel(terms, design, theta);

    public abstract void Select(TermGroup group);

    public abstract Lanes Evaluate(int at, CancellationToken cancellationToken);

    /// <summary>The value alone, where that is cheaper.</summary>
    public virtual Lanes Value(int at, CancellationToken cancellationToken) => Evaluate(at, cancellationToken);
}
