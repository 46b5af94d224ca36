namespace InfraMaint.Domain.Plans;

/// <summary>A complete plan within the budgets, with the relaxation of its later years.</summary>
internal sealed record Candidate(Dual Dual, Relaxation Relaxation, Outcome Outcome);

/// <summary>
/// Branch and bound on the first year's list. A branch is bounded by its relaxation and knapsack, and gives plans by
/// fixing a list and pricing the later years anew. Large networks seldom need more than the first branch.
/// </summary>
internal sealed class PlanSearch
{
    /// <summary>The gap that the search tries much harder to get under, and above which the result has a warning.</summary>
    public const double PromisedGap = 0.01;

    /// <summary>Nominal seconds of branching, for the target gap and for the promised one.</summary>
    private const double ShortEffort = 0.15, LongEffort = 1.5;

    private readonly Network _network;
    private readonly Workshop _workshop;
    private readonly double _targetGap;
    private readonly PriorityQueue<Branch, (double Bound, int Order)> _open = new();
    private readonly List<int[]> _tried = [];
    private double _closedBound = double.PositiveInfinity;
    private int _branches;

    public PlanSearch(Cohorts committed, Workshop workshop)
    {
        (_network, _workshop, _targetGap) = (committed.Network, workshop, committed.Network.Problem.TargetGap);
        var dual = new Dual(committed, workshop);
        var root = Explore(dual, null, double.NegativeInfinity);
        FirstYearPrice = dual.ShadowPrices(root.Prices)[0];
        var rootEffort = workshop.Effort;
        while (!IsWithin(LowerBound, _targetGap) && MayGoOn(rootEffort) && _open.TryDequeue(out var branch, out var place))
        {
            var decisions = (int[])branch.Decisions.Clone();
            decisions[branch.Asset] = branch.Decision;
            Explore(new Dual(new Cohorts(_network, decisions), workshop), branch.Near, place.Bound);
        }
    }

    public Candidate Best { get; private set; } = null!;

    public double LowerBound => Math.Min(Best.Outcome.Objective, Math.Min(_closedBound, _open.TryPeek(out _, out var place) ? place.Bound : _closedBound));

    /// <summary>The shadow price of the first year, which has one only while its work is divisible.</summary>
    public double FirstYearPrice { get; }

    private bool MayGoOn(double rootEffort)
    {
        var patient = !IsWithin(LowerBound, PromisedGap / 2) || _targetGap < 0.001;
        return _workshop.Effort < (patient ? (10 * rootEffort) + LongEffort : rootEffort + ShortEffort);
    }

    private bool IsWithin(double bound, double gap) => Best is not null && Best.Outcome.Objective - bound <= gap * Math.Abs(Best.Outcome.Objective);

    /// <summary>The share of the gap that one relaxation may use up.</summary>
    private double Tolerance(double objective) => (0.4 * _targetGap * Math.Abs(objective)) + LaneMath.Tiny;

    private Relaxation Explore(Dual dual, Relaxation? near, double bound)
    {
        var relaxation = Relaxation.Solve(dual, Tolerance, near, withinBudgets: false);
        var firstYear = new FirstYear(dual, relaxation, Tolerance(relaxation.Bound));
        bound = Math.Max(bound, firstYear.Bound);
        foreach (var list in firstYear.Lists.Where(list => !IsWithin(bound, _targetGap) && !_tried.Exists(list.SequenceEqual)))
        {
            Complete(list, relaxation);
        }

        if (firstYear.Split is var (asset, offers))
        {
            foreach (var offer in offers)
            {
                _open.Enqueue(new Branch(dual.Cohorts.Decisions, asset, offer.Decision, relaxation), (bound, _branches++));
            }
        }
        else
        {
            _closedBound = Math.Min(_closedBound, bound);
        }

        return relaxation;
    }

    private void Complete(int[] list, Relaxation near)
    {
        _tried.Add(list);
        var dual = new Dual(new Cohorts(_network, list), _workshop);
        if (Best is not null && dual.Bound([0, .. near.Prices.AsSpan(1)]) >= Best.Outcome.Objective)
        {
            return;
        }

        var relaxation = Relaxation.Solve(dual, Tolerance, near with { Tariff = near.Tariff with { Prices = [0, .. near.Tariff.Prices.AsSpan(1)] } }, withinBudgets: true);
        var outcome = new Outcome(Policy.Under(relaxation.Tariff, dual.Cohorts, _workshop), Rationing.Evenly, _workshop);
        if (Best is null || outcome.Objective < Best.Outcome.Objective)
        {
            Best = new Candidate(dual, relaxation, outcome);
        }
    }

    /// <summary>Its parent's decisions, with one more.</summary>
    private sealed record Branch(int[] Decisions, int Asset, int Decision, Relaxation Near);
}
