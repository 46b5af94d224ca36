using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// The chain with repairs, for one vector of terms at a time: decay alone in the early years of an interval, and decay with
/// repairs in its last. A state that is passed in no time is left out, and what would enter it enters the next.
/// </summary>
internal sealed class RepairChain
{
    /// <summary>A rate is held where rate × interval reaches this. Its state is then passed as good as at once, and the series stays short.</summary>
    public const double MaxExposure = 5000;

    private readonly TermSet _terms;
    private readonly HazardDesign _design;
    private readonly double[] _theta;
    private readonly int[] _nodes;
    private readonly Lanes[] _rates, _slopes, _shares, _row, _next;
    private readonly ChainSegment _early, _late;
    private (Lanes Rate, Lanes Slope)[]? _commonRates;

    public RepairChain(TermSet terms, HazardDesign design, double[] theta, RateLanes rates)
    {
        _terms = terms;
        _design = design;
        _theta = theta;
        Rates = rates;
        var m = terms.StateCount;
        var decays = Enumerable.Range(0, m).Where(state => design.States[state] is { Rate: > 0, IsInstant: false });
        var repairs = Enumerable.Range(m, design.Repairs.Length).Where(node => design.Repairs[node - m].CanAct);
        _nodes = [.. decays.Concat(repairs).OrderBy(node => !IsFree(node))];
        FreeNodes = [.. _nodes.Where(IsFree)];
        Transitions = Array.ConvertAll(_nodes, TransitionOf);
        _rates = new Lanes[_nodes.Length];
        _slopes = new Lanes[_nodes.Length];
        _shares = new Lanes[m];
        _row = new Lanes[m];
        _next = new Lanes[m];
        _early = new ChainSegment(m, Transitions);
        _late = new ChainSegment(m, Transitions);
    }

    public RateLanes Rates { get; }

    /// <summary>The states and repairs that have parameters. Theirs are the first of <see cref="Transitions"/>.</summary>
    public int[] FreeNodes { get; }

    public Transition[] Transitions { get; }

    /// <summary>The parts of the loaded terms' intervals, in order of time.</summary>
    public List<ChainSegment> Segments { get; } = [];

    /// <summary>The first state, from this one on, that is not passed in no time.</summary>
    public int Landing(int state) => _design.States[state].IsInstant ? Landing(state + 1) : state;

    /// <summary>Whether a node's rate is exp(η). Then ∂²B/∂η² = ∂B/∂η, which adds the gradient to the Hessian's diagonal.</summary>
    public bool IsExponential(int node) => node < _terms.StateCount && !_design.States[node].IsLinear;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(TermGroup group, int at)
    {
        for (var e = 0; e < _nodes.Length; e++)
        {
            (_rates[e], _slopes[e]) = RateOf(_nodes[e], at);
        }

        // An improvement may have to pass the worst state.
        SetSegments(new Lanes(_terms.Intervals, at), group.Improves ? _terms.StateCount : group.To - group.First);
    }

    /// <summary>Loads intervals that may end in any state, for a design with no slopes.</summary>
    public void Load(Lanes interval)
    {
        _commonRates ??= Array.ConvertAll(_nodes, node => RateOf(node, at: null));
        for (var e = 0; e < _nodes.Length; e++)
        {
            (_rates[e], _slopes[e]) = _commonRates[e];
        }

        SetSegments(interval, _terms.StateCount);
    }

    /// <summary>The share of each state at the start of the terms from a position on.</summary>
    public ReadOnlySpan<Lanes> StartShares(TermGroup group, int at)
    {
        if (group.IsMixture)
        {
            _terms.LoadShares(at, _shares);
        }
        else
        {
            Array.Clear(_shares);
            _shares[group.First] = Lanes.One;
        }

        return _shares;
    }

    /// <summary>The chance of ending in each state, from one state, for the loaded terms.</summary>
    public void Row(int from, Span<Lanes> chances)
    {
        chances.Clear();
        chances[Landing(from)] = Lanes.One;
        Advance(chances);
    }

    /// <summary>Turns the share of each state at the start of the loaded intervals into that at their end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(Span<Lanes> chances)
    {
        foreach (var segment in Segments)
        {
            Lanes[] row = _row, next = _next;
            chances.CopyTo(row);
            chances.Clear();
            for (var k = 0; k <= segment.Steps; k++)
            {
                for (var state = 0; state < row.Length; state++)
                {
                    chances[state] += segment.Weights[k] * row[state];
                }

                segment.MultiplyRow(row, next);
                (row, next) = (next, row);
            }
        }
    }

    /// <param name="interval">The years.</param>
    /// <param name="pathJumps">The jumps that the likeliest path may take.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetSegments(Lanes interval, int pathJumps)
    {
        var maxRate = new Lanes(MaxExposure) / interval;
        for (var e = 0; e < _nodes.Length; e++)
        {
            var isBelow = Vector.LessThan(_rates[e], maxRate);
            _rates[e] = Vector.ConditionalSelect(isBelow, _rates[e], maxRate);
            _slopes[e] = Vector.ConditionalSelect(isBelow, _slopes[e], Lanes.Zero);
        }

        // Each derivative adds a jump.
        var jumps = 2 + pathJumps;
        var lateYears = Vector.MinNative(interval, new Lanes(_design.RepairYears));
        _early.Set(_rates, _slopes, interval - lateYears, withRepairs: false, jumps);
        _late.Set(_rates, _slopes, lateYears, withRepairs: true, jumps);
        Segments.Clear();
        for (var part = 0; part < _early.Parts + _late.Parts; part++)
        {
            Segments.Add(part < _early.Parts ? _early : _late);
        }
    }

    private bool IsFree(int node) => _design.Offsets[node + 1] > _design.Offsets[node];

    private Transition TransitionOf(int node) => _design.Repairs.ElementAtOrDefault(node - _terms.StateCount) is { } repair
        ? new(repair.From, Landing(repair.To), IsRepair: true)
        : new(node, Landing(node + 1), IsRepair: false);

    /// <summary>A rate, and its derivative in its η: for the terms from a position on, or at the covariates' means.</summary>
    private (Lanes Rate, Lanes Slope) RateOf(int node, int? at)
    {
        if (node - _terms.StateCount is >= 0 and var repair)
        {
            return (new Lanes(_design.RepairRate(repair, _theta)), new Lanes(_design.Repairs[repair].Scale));
        }

        var rate = at is { } position ? Rates.Rate(node, position) : new Lanes(_design.RateAtMeans(node, _theta));
        return (rate, _design.States[node].IsLinear ? new Lanes(_design.States[node].Rate) : rate);
    }
}
