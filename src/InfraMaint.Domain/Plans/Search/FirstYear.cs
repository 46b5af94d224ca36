using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>Turns a relaxation's first year into lists of whole repairs, with the later budgets valued at its prices.</summary>
internal sealed class FirstYear
{
    private readonly Cohorts _cohorts;
    private readonly Menu _menu;
    private readonly int[] _assets;
    private readonly Offer[][] _offers;
    private readonly double[][] _shares;

    public FirstYear(Dual dual, Relaxation relaxation, double tolerance)
    {
        (_cohorts, _menu) = (dual.Cohorts, dual.Cohorts.Network.Menu);
        var worth = new FirstYearWorth(dual, relaxation.Prices);
        var open = Enumerable.Range(0, _cohorts.Decisions.Length).Where(i => _cohorts.Decisions[i] == Decision.Open)
            .Select(i => (Asset: i, Offers: worth.Offers(i, _cohorts.Limits[0]))).Where(entry => entry.Offers.Length > 1).ToList();
        _assets = [.. open.Select(entry => entry.Asset)];
        _offers = [.. open.Select(entry => entry.Offers)];
        _shares = Shares(dual, relaxation.Tariff);

        // The relaxation's bound credits the first year with its divisible gain; whole repairs can gain only this much.
        var knapsack = new Knapsack(_offers, _cohorts.Limits[0], tolerance / 10);
        var price = relaxation.Prices[0];
        var divisibleGain = (price * _cohorts.Left[0]) + _offers.Sum(offers => offers.Max(offer => offer.Gain - (price * offer.Cost)));
        Bound = relaxation.Bound + Math.Max(0, divisibleGain - knapsack.MostGain);
        dual.Workshop.Spend((knapsack.Work * 1e-7) + (_cohorts.Decisions.Length * 2e-6));

        // Where many repairs tie, the knapsack is blind to the mix of them that the later budgets need; rounding keeps it.
        var rounded = knapsack.Fill(Round());
        int[][] lists = knapsack.Gain(rounded) >= knapsack.Gain(knapsack.Choices) - (tolerance / 10) ? [rounded, knapsack.Choices] : [knapsack.Choices, rounded];
        Lists = [.. lists.Select(Decisions)];
        Split = ChooseSplit(knapsack.Choices);
    }

    /// <summary>No plan that keeps the decisions made so far costs less.</summary>
    public double Bound { get; }

    /// <summary>Complete decisions within the budget, the most promising first.</summary>
    public int[][] Lists { get; }

    /// <summary>The asset on which the relaxation and the knapsack disagree most, with what it could have. Null if no asset has a choice.</summary>
    public (int Asset, Offer[] Offers)? Split { get; }

    /// <summary>The relaxation's probability of each offer.</summary>
    private double[][] Shares(Dual dual, Tariff tariff)
    {
        var leans = new Lanes[_cohorts.Blocks.Length][];
        dual.Workshop.Sum(leans.Length, 0, 0.5, (index, sweep, _) =>
        {
            sweep.Backward(_cohorts.Blocks[index], tariff);
            leans[index] = sweep.Lean(0).ToArray();
        });
        return [.. _offers.Select((offers, g) =>
        {
            var (block, lane) = Math.DivRem(_cohorts.Of[_assets[g]].Position, Block.Width);
            var shares = new double[offers.Length];
            shares[0] = 1;
            for (var o = offers.Length - 1; o > 0; o--)
            {
                shares[0] -= shares[o] = shares[0] * SoftChoice.Share(leans[block][offers[o].Decision])[lane];
            }

            return shares;
        })];
    }

    /// <summary>From the largest asset down, gives each the offer that is owed the most size, so that each repair keeps its total.</summary>
    private int[] Round()
    {
        var assets = _cohorts.Network.Assets;
        var owed = new double[_menu.Choices + _cohorts.Network.States];
        var (choices, room) = (new int[_offers.Length], _cohorts.Limits[0]);
        foreach (var g in Enumerable.Range(0, _offers.Length).OrderBy(g => _shares[g].Max() < 1).ThenByDescending(g => assets[_assets[g]].Size))
        {
            var (asset, most) = (assets[_assets[g]], double.NegativeInfinity);
            for (var o = 0; o < _offers[g].Length; o++)
            {
                var due = owed[Account(o)] += asset.Size * _shares[g][o];
                if (_shares[g][o] > 0 && _offers[g][o].Cost <= room && due > most)
                {
                    (choices[g], most) = (o, due);
                }
            }

            owed[Account(choices[g])] -= asset.Size;
            room -= _offers[g][choices[g]].Cost;

            int Account(int offer) => offer == 0 ? _menu.Choices + asset.State - 1 : _offers[g][offer].Decision;
        }

        return choices;
    }

    private int[] Decisions(int[] choices)
    {
        var decisions = Array.ConvertAll(_cohorts.Decisions, decision => decision == Decision.Open ? Decision.Nothing : decision);
        for (var g = 0; g < choices.Length; g++)
        {
            decisions[_assets[g]] = _offers[g][choices[g]].Decision;
        }

        return decisions;
    }

    private (int, Offer[])? ChooseSplit(int[] choices)
    {
        if (_offers.Length == 0)
        {
            return null;
        }

        var split = Enumerable.Range(0, _offers.Length).MaxBy(g => (1 + 1e-9 - _shares[g][choices[g]]) * _offers[g][^1].Cost);
        return (_assets[split], _offers[split]);
    }
}
