namespace InfraMaint.Domain.Plans;

/// <summary>One whole repair of year 1.</summary>
public sealed record PlanWork
{
    /// <summary>The id of the asset.</summary>
    public required string Asset { get; init; }

    /// <summary>The name of the asset, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>Its condition state before the work.</summary>
    public required int State { get; init; }

    /// <summary>Its size, as given.</summary>
    public required double Size { get; init; }

    /// <summary>The name of the repair.</summary>
    public required string Repair { get; init; }

    /// <summary>Its condition state after the work.</summary>
    public required int StateAfter { get; init; }

    /// <summary>The cost of the work, in money: size times unit cost.</summary>
    public required double Cost { get; init; }

    /// <summary>What doing it now saves over waiting, after paying for it, in money at present value.</summary>
    public required double Benefit { get; init; }

    /// <summary>Whether the work was given as a commitment.</summary>
    public required bool Committed { get; init; }
}

/// <summary>A repair that is worth doing in year 1, on an asset for which that year's budget has no room.</summary>
public sealed record PlanDeferral
{
    /// <summary>The id of the asset.</summary>
    public required string Asset { get; init; }

    /// <summary>The name of the asset, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>Its condition state today.</summary>
    public required int State { get; init; }

    /// <summary>Its size, as given.</summary>
    public required double Size { get; init; }

    /// <summary>The name of the repair that would save most.</summary>
    public required string Repair { get; init; }

    /// <summary>The money that it would take.</summary>
    public required double Cost { get; init; }

    /// <summary>
    /// What waiting costs, in money at present value: the fall in the objective if extra money paid for the repair now,
    /// with later budgets valued at their shadow prices.
    /// </summary>
    public required double CostOfWaiting { get; init; }
}
