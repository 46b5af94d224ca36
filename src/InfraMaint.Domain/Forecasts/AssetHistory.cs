namespace InfraMaint.Domain.Forecasts;

/// <summary>One dated rating.</summary>
/// <param name="Date">In years, such as 2021.5.</param>
/// <param name="State">From 0.</param>
/// <param name="Score">Finer than the state where the records are, as an index or merged ratings are. Higher is worse.</param>
internal readonly record struct Rating(double Date, int State, double Score)
{
    /// <summary>When the asset that was rated had been built, in years. A replacement starts anew.</summary>
    public double? Built { get; init; }

    /// <summary>The size of the asset that was rated, above 0.</summary>
    public double? Size { get; init; }

    /// <summary>What else the inspection rated, such as the asset's other parts. Higher is worse, and NaN is unknown.</summary>
    public double[] Others { get; init; } = [];

    public int Year => (int)Math.Floor(Date);

    public double Other(int index) => index < Others.Length ? Others[index] : double.NaN;
}

/// <summary>What is known of one asset.</summary>
/// <param name="Ratings">At least one, at rising dates.</param>
internal sealed record AssetHistory(IReadOnlyList<Rating> Ratings)
{
    /// <summary>When it was in state 1, where a fit takes it from there to its first rating.</summary>
    public double? NewAt { get; init; }

    /// <summary>In the order of <see cref="ForecastProblem.Covariates"/>.</summary>
    public double[] Covariates { get; init; } = [];

    public double? Size { get; init; }

    public Origin Latest => new(this, Ratings.Count - 1);

    /// <summary>Each rating with the next.</summary>
    public IEnumerable<Outcome> Steps => Enumerable.Range(1, Ratings.Count - 1).Select(index => new Outcome(new(this, index - 1), Ratings[index]));

    /// <summary>The history as it was known at the end of a year, or null if it had not begun.</summary>
    public AssetHistory? Through(int year) => Ratings[0].Year > year ? null : this with { Ratings = [.. Ratings.TakeWhile(rating => rating.Year <= year)] };
}

/// <summary>The rating from which a forecast starts. It may use that rating and earlier ones.</summary>
internal readonly record struct Origin(AssetHistory Asset, int Index)
{
    public Rating Rating => Asset.Ratings[Index];
}

/// <summary>An origin, and a later rating of its asset.</summary>
internal readonly record struct Outcome(Origin Origin, Rating Found)
{
    public int From => Origin.Rating.State;

    public int To => Found.State;

    public double Years => Found.Date - Origin.Rating.Date;
}
