namespace InfraMaint.Domain.Rankings;

/// <summary>The alternatives, ranked by integrated information: less is better.</summary>
public sealed record RankingResult : SolverResult
{
    /// <summary>The name of the best alternative (the first, on a tie); null when each fails some criterion outright.</summary>
    public required string? Best { get; init; }

    /// <summary>Every alternative, in the order given.</summary>
    public required IReadOnlyList<RankedAlternative> Alternatives { get; init; }
}

/// <summary>How one alternative fared.</summary>
public sealed record RankedAlternative
{
    /// <summary>Its name, as given.</summary>
    public required string Name { get; init; }

    /// <summary>The sum over criteria, in nats. 0 is full satisfaction; null is infinite: some criterion cannot be met.</summary>
    public required double? Information { get; init; }

    /// <summary>1 plus the number of better alternatives. Ties share a rank, and those with infinite information share the last.</summary>
    public required int Rank { get; init; }

    /// <summary>−ln E[satisfaction] by criterion name, in nats; null is infinite.</summary>
    public required IReadOnlyDictionary<string, double?> ByCriterion { get; init; }
}
