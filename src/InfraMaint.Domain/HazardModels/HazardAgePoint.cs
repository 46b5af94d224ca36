namespace InfraMaint.Domain.HazardModels;

/// <summary>The condition expected at one age of an asset that starts in state 1 and is never repaired.</summary>
public sealed record HazardAgePoint
{
    /// <summary>Years since the asset was new.</summary>
    public required double Age { get; init; }

    /// <summary>The mean state at that age, between 1 and M.</summary>
    public required double ExpectedState { get; init; }

    /// <summary>The lower (better) end of a 95% confidence band for the mean state. Single assets vary far more: see shares.</summary>
    public required double Lower { get; init; }

    /// <summary>The upper (worse) end of that band.</summary>
    public required double Upper { get; init; }

    /// <summary>The chance of being in each of the M states at that age.</summary>
    public required IReadOnlyList<double> Shares { get; init; }
}
