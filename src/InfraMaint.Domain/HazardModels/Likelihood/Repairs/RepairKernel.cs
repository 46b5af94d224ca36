using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>The terms of the likelihood with unseen repairs, where Q is no longer bidiagonal.</summary>
internal sealed class RepairKernel : TermKernel
{
    private readonly RepairChain _chain;
    private readonly ChainSweep _sweep;
    private readonly Lanes[] _found;
    private readonly bool _withHessian;
    private TermGroup _group;

    public RepairKernel(TermSet terms, HazardDesign design, double[] theta, bool withHessian)
        : base(new RateLanes(terms, design, theta), design.RateCount + design.FreeRepairs.Count())
    {
        _chain = new RepairChain(terms, design, theta, Rates);
        _sweep = new ChainSweep(_chain, terms.StateCount, withHessian);
        _found = new Lanes[terms.StateCount];
        _withHessian = withHessian;
        Nodes = _chain.FreeNodes;
    }

    public override int VisitedStates => Enumerable.Range(0, _found.Length).Where(_group.Visits).Sum(state => 1 << state);

    public override void Select(TermGroup group)
    {
        _group = group;
        Array.Clear(_found);
        _found[group.To] = Lanes.One;
    }

    public override Lanes Value(int at, CancellationToken cancellationToken) => Vector.Log(Chance(at, cancellationToken));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Evaluate(int at, CancellationToken cancellationToken)
    {
        var chance = Chance(at, cancellationToken);
        _sweep.Differentiate(withEnds: false, cancellationToken);
        SetDerivatives(Lanes.One / chance);
        return Vector.Log(chance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes Chance(int at, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        _chain.Load(_group, at);
        return _sweep.Chance(_chain.StartShares(_group, at), _found);
    }

    /// <summary>From the derivatives of p to those of ln p.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetDerivatives(Lanes inverseChance)
    {
        for (var a = 0; a < Nodes.Length; a++)
        {
            Gradient[a] = _sweep.First(a) * inverseChance;
        }

        for (int a = 0, cell = 0; a < Nodes.Length && _withHessian; a++)
        {
            for (var e = 0; e <= a; e++)
            {
                Hessian[cell++] = (_sweep.Second(a, e) * inverseChance) - (Gradient[a] * Gradient[e]);
            }

            if (_chain.IsExponential(Nodes[a]))
            {
                Hessian[cell - 1] += Gradient[a];
            }
        }
    }
}
