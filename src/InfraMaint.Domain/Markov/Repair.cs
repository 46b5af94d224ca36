namespace InfraMaint.Domain.Markov;

/// <summary>Work that takes an asset from one condition state to one that is no worse. Doing nothing is always allowed too.</summary>
public record Repair
{
    /// <summary>What the results call it. Repairs of the same state need different names.</summary>
    public required string Name { get; init; }

    /// <summary>The state in which it can be done, from 1 (best) to M (worst).</summary>
    public required int From { get; init; }

    /// <summary>The state that it leaves the asset in, from 1 to `from`.</summary>
    public required int To { get; init; }

    /// <summary>Its cost in money; per unit of size or area where assets have one.</summary>
    public required double Cost { get; init; }
}
