using InfraMaint.Application.Intake.Doubts;

namespace InfraMaint.Application.Intake;

/// <summary>One dated rating of an asset.</summary>
/// <param name="Date">In years, such as 2021.5.</param>
/// <param name="State">From 1.</param>
/// <param name="Score">Finer than the state where the file is, as an index or merged ratings are. Higher is worse.</param>
internal readonly record struct RatedInspection(double Date, int State, double Score)
{
    /// <summary>When the asset that was rated had been built, by this row or else the last earlier one that says so.</summary>
    public double? Built { get; init; }

    /// <summary>The first size that its rows give, so that a later survey in another unit changes nothing.</summary>
    public double? Size { get; init; }

    /// <summary>What else the inspection rated. Higher is worse, and NaN is unknown.</summary>
    public double[] Others { get; init; } = [];
}

/// <summary>One asset as the files last show it.</summary>
internal sealed record InspectedAsset
{
    /// <summary>Its id; `file:line` where there is no asset column.</summary>
    public required string Id { get; init; }

    public required string? Name { get; init; }

    /// <summary>Its latest rating as a state from 1, or null if it has none.</summary>
    public required int? State { get; init; }

    /// <summary>The product of the size columns, or null unless each is above 0.</summary>
    public required double? Size { get; init; }

    /// <summary>In the order of <see cref="InspectionData.CovariateNames"/>.</summary>
    public required double[] Covariates { get; init; }

    /// <summary>Whether a covariate is missing, or has a value that the fit never saw, and stands at the fit's mean.</summary>
    public required bool CovariatesImputed { get; init; }

    /// <summary>Whether a row that may be later than its rating says otherwise: a later one with no rating, or an undated one with another.</summary>
    public bool RatingInDoubt { get; init; }

    /// <summary>Whether a newer export of the same network lacks it.</summary>
    public bool Dropped { get; init; }

    public required string File { get; init; }

    public required int Line { get; init; }

    /// <summary>The year of its latest rating, or null if that has no date.</summary>
    public int? RatedYear { get; init; }

    /// <summary>Its latest value in each of <see cref="AssetRequest.Columns"/>; null where it has none.</summary>
    public IReadOnlyList<string?> Values { get; init; } = [];

    /// <summary>Null unless they are asked for and the export is a known one.</summary>
    public AssetParticulars? Particulars { get; init; }

    /// <summary>Its dated ratings in order, one for each date, improvements included. Empty unless asked for.</summary>
    public IReadOnlyList<RatedInspection> History { get; init; } = [];

    /// <summary>When it was built, in years, where the fit uses that.</summary>
    public double? Built { get; init; }

    /// <summary>When it was built by its latest row that says so, in years, whether or not the fit uses that. Null unless histories are asked for.</summary>
    public double? YearBuilt { get; init; }

    /// <summary>Whether the export marks it as deleted.</summary>
    public bool Deleted { get; init; }

    /// <summary>Whether the export says that its owner means to remove it.</summary>
    public bool RemovalIntended { get; init; }

    /// <summary>Whether it was last rated long before the rest.</summary>
    public bool NotSeenLately { get; init; }

    /// <summary>The id that it has had since, where the files show that.</summary>
    public string? NewId { get; init; }

    /// <summary>Whether its rows seem to be those of several assets.</summary>
    public bool IdNotUnique { get; init; }

    /// <summary>Whether its year built or its size changed while the other stayed. That is warned of, but is no reason to leave it out.</summary>
    public bool RecordChanged { get; init; }

    /// <summary>The codes of the warnings that give a reason to leave it out.</summary>
    public IReadOnlyList<string> Doubts => AssetDoubts.CodesOf(this);
}
