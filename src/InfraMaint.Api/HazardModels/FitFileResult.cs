using System.Diagnostics.CodeAnalysis;
using InfraMaint.Api.Intake;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Api.HazardModels;

/// <summary>A hazard fit, with an account of the files that it came from.</summary>
internal sealed record FitFileResult : HazardFitResult
{
    public FitFileResult()
    {
    }

    [SetsRequiredMembers]
    public FitFileResult(HazardFitResult fit, InspectionData data)
        : base(fit)
    {
        States = data.States;
        Intake = data.Intake;
        Warnings = [.. data.Warnings, .. data.FitWarnings, .. fit.Warnings];
    }

    /// <summary>The ratings of each state, best first, as `states` gives them.</summary>
    public required IReadOnlyList<string> States { get; init; }

    /// <summary>What was read from the files, and what was left out.</summary>
    public required IntakeSummary Intake { get; init; }
}
