namespace InfraMaint.Application.Intake;

/// <summary>Asks for a list of the assets as well as the observations.</summary>
internal sealed record AssetRequest
{
    /// <summary>False when no fit is needed: a rating column alone is then enough.</summary>
    public bool NeedsPairs { get; init; } = true;

    /// <summary>Further columns to read for each asset, each with the field at which a file that lacks it is refused.</summary>
    public IReadOnlyList<(string Field, string Reference)> Columns { get; init; } = [];

    /// <summary>Whether to read <see cref="InspectedAsset.Particulars"/>.</summary>
    public bool Particulars { get; init; }

    /// <summary>Whether to keep <see cref="InspectedAsset.History"/>.</summary>
    public bool WithHistories { get; init; }

    /// <summary>Whether to look for columns of <see cref="RatedInspection.Others"/>. Named ones are among <see cref="Columns"/>.</summary>
    public bool FindsOtherRatings { get; init; }

    /// <inheritdoc cref="IntakeOptions.OverallCondition"/>
    public bool OverallCondition { get; init; }
}
