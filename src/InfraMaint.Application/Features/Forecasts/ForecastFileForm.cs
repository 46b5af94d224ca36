using System.Globalization;
using InfraMaint.Application.Features.HazardModels;
using InfraMaint.Application.Intake;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Domain;
using InfraMaint.Domain.Forecasts;
using InfraMaint.Domain.Messages;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Application.Features.Forecasts;

/// <summary>How to read inspection files, and the years for which to forecast their assets.</summary>
internal sealed record ForecastFileForm : FitFileForm
{
    /// <summary>1 to 100 calendar years, each meaning its middle, as `2030,2035` or `[2030, 2035]`.</summary>
    public required string Years { get; init; }

    /// <summary>The model to use. Default: `givenRepairs` where `unseenRepairs` is given, and otherwise the one that scores best on the files' latest years.</summary>
    public ForecastModel? Model { get; init; }

    /// <summary>
    /// Up to 4 columns of what else each inspection rated or measured, such as a bridge's other parts. They help to set each asset's own rates.
    /// `-` is none. Default: those that are found in the files.
    /// </summary>
    public string? OtherRatingColumns { get; init; }
}

/// <summary>The rules of a forecast's own fields.</summary>
internal static class ForecastFileRules
{
    private const int MaxYears = 100;
    private const int MinYear = 1900;
    private const int MaxYear = 2300;

    /// <summary>The years of a valid form, in its order.</summary>
    public static int[] YearsOf(ForecastFileForm form) => [.. Items(form.Years).Select(item => Year(item)!.Value)];

    /// <summary>What a valid form needs to know of each asset.</summary>
    public static AssetRequest AssetsOf(ForecastFileForm form) => new()
    {
        WithHistories = true,
        FindsOtherRatings = form.OtherRatingColumns is null && MayHaveOwnRates(form),
        Columns = [.. OtherRatingsOf(form).Select(reference => (OtherRatingColumns.Field, reference))],
    };

    public static IEnumerable<InputFault> Faults(ForecastFileForm form)
    {
        var items = Items(form.Years ?? "");
        if (items.Length is 0 or > MaxYears)
        {
            yield return new("years", ForecastMessages.YearCount.With(MaxYears, items.Length));
        }
        else if (Array.Find(items, item => Year(item) is null) is { } unread)
        {
            yield return new("years", ForecastMessages.NotAYear.With(MinYear, MaxYear, FieldPath.Shorten(unread)));
        }
        else if (items.GroupBy(Year).FirstOrDefault(same => same.Count() > 1) is { Key: { } repeated })
        {
            yield return new("years", ForecastMessages.RepeatedYear.With(repeated));
        }

        if (form is { UnseenRepairs: not null, Model: ForecastModel.NoRepairs or ForecastModel.EstimatedRepairs })
        {
            yield return new("model", ForecastMessages.ModelIgnoresRepairs);
        }

        if (OtherRatingsFault(form) is { } fault)
        {
            yield return new(OtherRatingColumns.Field, fault);
        }
    }

    private static bool MayHaveOwnRates(ForecastFileForm form) => form.Model is null ? form.UnseenRepairs is null : ModelChoice.HasOwnRates(form.Model);

    private static string[] OtherRatingsOf(ForecastFileForm form) => FormValues.Items(Layouts.UnlessOff(form.OtherRatingColumns));

    private static Message? OtherRatingsFault(ForecastFileForm form)
    {
        if (form.OtherRatingColumns?.Length > IntakeLimits.MaxFieldLength)
        {
            return FormMessages.FieldTooLong.With(IntakeLimits.MaxFieldLength);
        }

        var named = OtherRatingsOf(form);
        return named.Length == 0 ? null
            : !MayHaveOwnRates(form) ? ForecastMessages.ModelIgnoresOtherRatings
            : Layouts.Of(form) != IntakeLayout.Inspections ? (Message)ForecastMessages.OtherRatingsNeedInspections
            : FormValues.ListFault(named, OtherRatingColumns.MaxUsed, takesRepeats: false, mayBeEmpty: true);
    }

    private static string[] Items(string years) =>
        CellText.Fold(years).Trim().TrimStart('[').TrimEnd(']').Split([',', '、'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static int? Year(string item) =>
        int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out var year) && year is >= MinYear and <= MaxYear ? year : null;
}
