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

    /// <summary>Where one pricing step takes fewer nominal seconds than this, the final prices are refined to <see cref="FineGap"/>.</summary>
    private const double CheapStep = 3e-5, FineGap = 1e-7;

    private const int MiniatureBlocks = 256;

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
        var root = Explore(dual, Rehearse(dual), double.NegativeInfinity);
        FirstYearPrice = dual.ShadowPrices(root)[0];
        var rootEffort = workshop.Effort;
        while (!IsWithin(LowerBound, _targetGap) && MayGoOn(rootEffort) && _open.TryDequeue(out var branch, out var place))
        {
            var decisions = (int[])branch.Decisions.Clone();
            decisions[branch.Asset] = branch.Decision;
            Explore(new Dual(new Cohorts(_network, decisions, committed), workshop), branch.Near, place.Bound);
        }

        Refine();
        WorstFirst = Baselines.WorstFirst(committed, workshop);

        // Where the simple rule is itself about optimal, a plan that is merely within its gap can cost more.
        if (WorstFirst.Objective < Best.Outcome.Objective)
        {
            var listed = new Dual(WorstFirst.Policy.Cohorts, workshop);
            Best = Follow(listed, Best.Relaxation, Tolerance);
            Refine();
            Best = WorstFirst.Objective < Best.Outcome.Objective ? Best with { Outcome = WorstFirst } : Best;
        }
    }

    /// <summary>The baseline that keeps the budgets, and so is a plan too. The best one never costs more.</summary>
    public Outcome WorstFirst { get; }

    public Candidate Best { get; private set; } = null!;

    public double LowerBound => Math.Min(Best.Outcome.Objective, Math.Min(_closedBound, _open.TryPeek(out _, out var place) ? place.Bound : _closedBound));

    /// <summary>The shadow price of the first year, which has one only while its work is divisible.</summary>
    public double FirstYearPrice { get; }

    private bool MayGoOn(double rootEffort) =>
        _workshop.Effort < Patience.Limit(rootEffort, _targetGap, Best.Outcome.Objective - LowerBound, Best.Outcome.Objective, Best.Outcome.PresentSpending);

    private bool IsWithin(double bound, double gap) => Best is not null && Best.Outcome.Objective - bound <= gap * Math.Abs(Best.Outcome.Objective);

    /// <summary>The share of the gap that one relaxation may use up.</summary>
    private double Tolerance(double objective) => (0.4 * _targetGap * Math.Abs(objective)) + LaneMath.Tiny;

    /// <summary>Prices a large network's miniature, so that few sweeps of the whole are needed.</summary>
    private static Relaxation? Rehearse(Dual dual) =>
        dual.Cohorts.Blocks.Length > 4 * MiniatureBlocks && Relaxation.Solve(dual.Miniature(MiniatureBlocks), RoughTolerance, null, withinBudgets: false) is { Hessian: not null } rough
            ? rough
            : null;

    private static double RoughTolerance(double objective) => (0.4 * Patience.UsualGap * Math.Abs(objective)) + LaneMath.Tiny;

    private Relaxation Explore(Dual dual, Relaxation? near, double bound)
    {
        var relaxation = Relaxation.Solve(dual, Tolerance, near, withinBudgets: false);
        var firstYear = new FirstYear(dual, relaxation, Tolerance(relaxation.Bound));
        bound = Math.Max(bound, firstYear.Bound);
        foreach (var list in firstYear.Lists.Where(list => !IsWithin(bound, _targetGap) && !_tried.Exists(list.SequenceEqual)))
        {
            Complete(list, relaxation, dual.Cohorts);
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

    private void Complete(int[] list, Relaxation near, Cohorts like)
    {
        _tried.Add(list);
        var dual = new Dual(new Cohorts(_network, list, like), _workshop);
        if (Best is not null && dual.Bound([0, .. near.Prices.AsSpan(1)]) >= Best.Outcome.Objective)
        {
            return;
        }

        var candidate = Follow(dual, near, Tolerance);
        if (Best is null || candidate.Outcome.Objective < Best.Outcome.Objective)
        {
            Best = candidate;
        }
    }

    /// <summary>Prices the years after a fixed list, and evaluates the plan that results.</summary>
    private Candidate Follow(Dual dual, Relaxation near, Func<double, double> tolerance)
    {
        var relaxation = Relaxation.Solve(dual, tolerance, near with { Tariff = near.Tariff with { Prices = [0, .. near.Tariff.Prices.AsSpan(1)] } }, withinBudgets: true);
        return new Candidate(dual, relaxation, new Outcome(Policy.Under(relaxation.Tariff, dual.Cohorts, _workshop), Rationing.Evenly, _workshop));
    }

    /// <summary>With few assets the bound is nearly flat over a range of prices, so a gap that suits the objective leaves them rough.</summary>
    private void Refine()
    {
        var step = (Best.Dual.Cohorts.Blocks.Length * Workshop.SweepSeconds(_network.Years, _network.States, _network.Menu.Choices)) + Workshop.NewtonSeconds(_network.Years);
        if (step < CheapStep)
        {
            var fine = Follow(Best.Dual, Best.Relaxation, objective => (FineGap * Math.Max(Math.Abs(objective), Best.Outcome.PresentSpending)) + LaneMath.Tiny);
            Best = new Candidate(
                Best.Dual,
                fine.Relaxation.Bound >= Best.Relaxation.Bound ? fine.Relaxation : Best.Relaxation,
                fine.Outcome.Objective <= Best.Outcome.Objective ? fine.Outcome : Best.Outcome);
        }
    }

    /// <summary>Its parent's decisions, with one more.</summary>
    private sealed record Branch(int[] Decisions, int Asset, int Decision, Relaxation Near);
}
