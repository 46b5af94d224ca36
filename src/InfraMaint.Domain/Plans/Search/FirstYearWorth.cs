namespace InfraMaint.Domain.Plans;

/// <summary>What first-year work gains over waiting, after paying for it, with the later budgets valued at given prices.</summary>
internal sealed class FirstYearWorth(Dual dual, double[] prices)
{
    private readonly Network _network = dual.Cohorts.Network;
    private readonly double[] _costs = dual.FirstYearCosts(prices);

    public Offer Of(int asset, int decision)
    {
        var (work, size) = (_network.Menu.Works[decision], _network.Assets[asset].Size);
        var row = dual.Cohorts.Of[asset].Position * _network.States;
        return new Offer(decision, size * work.Cost, size * (_costs[row + work.From] - _costs[row + work.To] - (_network.Discount[0] * work.Cost)));
    }

    /// <summary>Doing nothing, and then each repair of the asset's state that costs no more than the limit, the cheapest first.</summary>
    public Offer[] Offers(int asset, double limit)
    {
        var state = _network.Assets[asset].State - 1;
        List<Offer> offers = [new Offer(Decision.Nothing, 0, 0)];
        for (var r = _network.Menu.First[state]; r < _network.Menu.First[state + 1]; r++)
        {
            if (Of(asset, r) is var offer && offer.Cost <= limit)
            {
                offers.Add(offer);
            }
        }

        return [.. offers];
    }
}
