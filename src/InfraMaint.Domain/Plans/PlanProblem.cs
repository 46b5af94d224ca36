using System.Diagnostics.CodeAnalysis;
using InfraMaint.Domain.Markov;

namespace InfraMaint.Domain.Plans;

/// <summary>Which assets get which work in which year, within each year's budget?</summary>
public sealed record PlanProblem : PlanTerms
{
    /// <summary>Starts a problem, whose properties follow.</summary>
    public PlanProblem()
    {
    }

    [SetsRequiredMembers]
    internal PlanProblem(PlanTerms terms, IReadOnlyList<PlanAsset> assets)
        : base(terms) => Assets = assets;

    /// <summary>The assets that share the budgets.</summary>
    public required IReadOnlyList<PlanAsset> Assets { get; init; }
}

/// <summary>One bridge, road section or pipe of the network.</summary>
public sealed record PlanAsset
{
    /// <summary>What the asset is known by. No two assets may share it.</summary>
    public required string Id { get; init; }

    /// <summary>A name to show beside the id. Default: none.</summary>
    public string? Name { get; init; }

    /// <summary>Today's condition state, from 1 (best) to the number of states.</summary>
    public required int State { get; init; }

    /// <summary>Its size, above 0, in the unit that costs are given for (such as square metres of deck).</summary>
    public required double Size { get; init; }

    /// <summary>How fast it decays.</summary>
    public required Deterioration Deterioration { get; init; }

    /// <summary>What its expected losses are multiplied by, 0 or more. Default: 1.</summary>
    public double Importance { get; init; } = 1;
}
