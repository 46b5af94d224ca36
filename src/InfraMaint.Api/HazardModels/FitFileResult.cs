using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;
using InfraMaint.Api.Intake;
using InfraMaint.Domain;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Api.HazardModels;

/// <summary>A hazard fit, with an account of the files that it came from.</summary>
internal sealed partial record FitFileResult : HazardFitResult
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
        Warnings = [.. data.Warnings, .. data.FitWarnings, .. fit.Warnings.Select(warning => Placed(warning, data))];
    }

    /// <summary>The ratings of each state, best first, as `states` gives them.</summary>
    public required IReadOnlyList<string> States { get; init; }

    /// <summary>What was read from the files, and what was left out.</summary>
    public required IntakeSummary Intake { get; init; }

    /// <summary>The fit points at an observation by its index, which means nothing to one who sent files.</summary>
    private static SolverWarning Placed(SolverWarning warning, InspectionData data) => warning.Code != "areas-improve" ? warning : warning with
    {
        Message = ObservationIndex().Replace(
            warning.Message, match => data.AreaPlaces[int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)] is var (file, line) ? $"line {line} of {file}" : ""),
    };

    [GeneratedRegex(@"observations\[([0-9]+)\]")]
    private static partial Regex ObservationIndex();
}
