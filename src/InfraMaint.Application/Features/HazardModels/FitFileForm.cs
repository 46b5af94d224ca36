using System.Collections.Concurrent;
using FluentValidation;
using InfraMaint.Application.Intake;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Application.Features.HazardModels;

/// <summary>How to read inspection files, and what is known of their assets' decay and repair beforehand. A column is given by its name, or as `#3` by its position.</summary>
internal record FitFileForm : InspectionFileForm
{
    /// <summary>As JSON: repairs that happen between inspections, such as `{"estimate": true}`. Pairs that improve are then fitted too. Default: the profile's, or none.</summary>
    public UnseenRepairs? UnseenRepairs { get; init; }

    /// <summary>As JSON: M − 1 beliefs such as `{"rate": 0.09, "spread": 0.5}`, one for each rate. Default: the profile's, or none.</summary>
    public IReadOnlyList<RatePrior>? Prior { get; init; }

    /// <summary>
    /// `japan-bridges`, `us-bridges` or `none`. It supplies `unseenRepairs`, `prior`, and the decade built where the year is unknown.
    /// Default: `none`, but for a schedule or a forecast that of the recognised preset.
    /// </summary>
    public string? Profile { get; init; }
}

internal sealed class FitFileFormValidator : AbstractValidator<FitFileForm>
{
    /// <summary>Building the rules costs far more than applying them. A count that is not known is 0.</summary>
    private static readonly ConcurrentDictionary<int, FitFileFormValidator> ByStateCount = new();

    private FitFileFormValidator(int? stateCount)
    {
        RuleFor(form => form.Prior).Custom((prior, context) => PriorAndRepairRules.CheckPrior(prior, stateCount, context));
        RuleFor(form => form.UnseenRepairs).Custom((repairs, context) => PriorAndRepairRules.CheckRepairs(repairs, stateCount, context));
    }

    /// <param name="stateCount">The number of states, once it is known.</param>
    public static FitFileFormValidator For(int? stateCount) => ByStateCount.GetOrAdd(stateCount ?? 0, _ => new(stateCount));
}
