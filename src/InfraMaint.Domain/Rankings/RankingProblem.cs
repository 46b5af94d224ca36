using InfraMaint.Domain.Functions;

namespace InfraMaint.Domain.Rankings;

/// <summary>Which alternative is best over many criteria, with no weights? The one with the least total of −ln E[satisfaction].</summary>
public sealed record RankingProblem
{
    /// <summary>What the alternatives are judged on. At least one.</summary>
    public required IReadOnlyList<RankingCriterion> Criteria { get; init; }

    /// <summary>The alternatives to rank. At least one.</summary>
    public required IReadOnlyList<RankingAlternative> Alternatives { get; init; }
}

/// <summary>One criterion, with exactly one of <c>satisfaction</c> and <c>designRange</c>.</summary>
public sealed record RankingCriterion
{
    /// <summary>A name that no other criterion has: the key in each alternative's <c>values</c>.</summary>
    public required string Name { get; init; }

    /// <summary>How satisfying each value is, from 0 (unacceptable) to 1 (fully).</summary>
    public Curve? Satisfaction { get; init; }

    /// <summary>The values that are fully satisfying; all others are unacceptable.</summary>
    public RankingDesignRange? DesignRange { get; init; }
}

/// <summary>A range of acceptable values, bounds included.</summary>
public sealed record RankingDesignRange
{
    /// <summary>The least acceptable value, in the criterion's unit. Default: no lower bound.</summary>
    public double? Min { get; init; }

    /// <summary>The greatest acceptable value, in the criterion's unit. Default: no upper bound.</summary>
    public double? Max { get; init; }
}

/// <summary>One alternative.</summary>
public sealed record RankingAlternative
{
    /// <summary>A name that no other alternative has.</summary>
    public required string Name { get; init; }

    /// <summary>Its value on every criterion, by the criterion's name. A <c>fixed</c> distribution gives a certain value.</summary>
    public required IReadOnlyDictionary<string, Distribution> Values { get; init; }
}
