using InfraMaint.Domain;
using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Messages;

namespace InfraMaint.Application.Intake;

/// <summary>Everything that one read of the files gives.</summary>
internal sealed record InspectionData
{
    /// <summary>The states' labels, best first.</summary>
    public required IReadOnlyList<string> States { get; init; }

    public required HazardRows Observations { get; init; }

    /// <summary>The file and line of an observation, by its index: the row that gave its covariates.</summary>
    public required Func<int, (string File, int Line)> PlaceOf { get; init; }

    /// <summary>How many pairs of real inspections get better, get worse, and stay.</summary>
    public (int Better, int Worse, int Same) Changes { get; init; }

    /// <summary>The median of the years between an asset's successive inspections, or null if there are none.</summary>
    public double? TypicalInterval { get; init; }

    /// <summary>The covariates as the model names them: a text column's indicators are `column=value`.</summary>
    public IReadOnlyList<string> CovariateNames => Observations.CovariateNames;

    /// <summary>The form's `covariatesByState` in those names.</summary>
    public required IReadOnlyList<IReadOnlyList<string>>? CovariatesByState { get; init; }

    /// <summary>Every asset in the files' order. Empty without an <see cref="AssetRequest"/>.</summary>
    public required IReadOnlyList<InspectedAsset> Assets { get; init; }

    /// <summary>The columns of <see cref="RatedInspection.Others"/>.</summary>
    public IReadOnlyList<string> OtherRatings { get; init; } = [];

    /// <summary>Whether the form or its preset names size columns.</summary>
    public required bool HasSizes { get; init; }

    public required IntakeSummary Intake { get; init; }

    /// <summary>Doubts about the reading.</summary>
    public required IReadOnlyList<SolverWarning> Warnings { get; init; }

    /// <summary>Doubts that hold only if the observations are fitted.</summary>
    public required IReadOnlyList<SolverWarning> FitWarnings { get; init; }

    /// <summary>Why the observations must not be fitted, or null.</summary>
    public required Message? Refusal { get; init; }

    /// <summary>Whether ratings get better with time more than they get worse.</summary>
    public required bool LooksReversed { get; init; }
}
