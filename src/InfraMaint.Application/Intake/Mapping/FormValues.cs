using System.Text;
using System.Text.Json;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.TableLayouts;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Application.Json;
using InfraMaint.Domain;
using InfraMaint.Domain.HazardModels;
using InfraMaint.Domain.Messages;

namespace InfraMaint.Application.Intake.Mapping;

/// <summary>Reads the form's text fields, and makes the checks that need no file.</summary>
internal static class FormValues
{
    private const int MaxSizeColumns = 5;
    private const int MaxIdParts = 10;
    private const int MaxWorstOfColumns = 50;
    private const int MaxYearColumns = 200;

    public static IReadOnlyList<InputFault> Faults(InspectionFileForm form)
    {
        IEnumerable<(string Key, string? Text)> texts = Layouts.Given(form).Select(field => (field.Key, (string?)field.Value)).Concat(
            [
                ("states", form.States), ("stateBounds", form.StateBounds), ("covariates", form.Covariates),
                ("categoricalCovariates", form.CategoricalCovariates), ("nameColumn", form.NameColumn), ("sizeColumns", form.SizeColumns),
            ]);
        List<InputFault> faults = [.. texts.Where(field => field.Text?.Length > IntakeLimits.MaxFieldLength)
            .Select(field => new InputFault(field.Key, FormMessages.FieldTooLong.With(IntakeLimits.MaxFieldLength)))];
        if (faults.Count > 0)
        {
            return faults;
        }

        faults.AddRange(Layouts.Mixed(form));
        faults.AddRange(ListFaults(form));
        Func<InspectionFileForm, object?>[] readers = [PresetOf, RatingRule.Of, FileYears.Of, DatePatternOf, EncodingOf, f => SeparatorOf(f), f => DecimalMarkOf(f)];
        foreach (var read in readers)
        {
            try
            {
                read(form);
            }
            catch (InvalidProblemException invalid)
            {
                faults.AddRange(invalid.Faults);
            }
        }

        return faults;
    }

    /// <summary>The items of a field that is separated by commas, or is a JSON array.</summary>
    public static string[] Items(string? field)
    {
        if (field?.Trim() is ['[', .., ']'])
        {
            try
            {
                using var array = JsonDocument.Parse(field);
                return [.. array.RootElement.EnumerateArray().Select(item => item.ToString().Trim())];
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                // A column may be named [km].
            }
        }

        return field?.Split([',', '，', '、'], StringSplitOptions.TrimEntries) ?? [];
    }

    public static Preset? PresetOf(InspectionFileForm form) => form.Preset is null
        ? null
        : Preset.Named(form.Preset) ?? throw UnknownPreset(CellText.Excerpt(form.Preset));

    public static RatingScale? ScaleOf(InspectionFileForm form) => form.States is null ? null : new RatingScale(Items(form.States));

    public static DatePattern? DatePatternOf(InspectionFileForm form) => form.DateFormat is null ? null : new DatePattern(CellText.Excerpt(form.DateFormat.Trim()));

    public static Encoding? EncodingOf(InspectionFileForm form) => form.Encoding is null
        ? null
        : TextEncodings.Named(CellText.Excerpt(form.Encoding.Trim())) ?? throw Unknown("encoding", FormMessages.UnknownEncoding, form.Encoding);

    public static char? SeparatorOf(InspectionFileForm form) => form.Separator?.Trim().ToLowerInvariant() switch
    {
        null => null,
        "comma" => ',',
        "semicolon" => ';',
        "tab" or "\\t" => '\t',
        "space" => ' ',
        [var mark] when !char.IsLetterOrDigit(mark) && mark is not ('"' or '\'') => mark,
        _ => throw Unknown("separator", FormMessages.UnknownSeparator, form.Separator),
    };

    public static DecimalMarks DecimalMarkOf(InspectionFileForm form) => form.DecimalMark?.Trim().ToLowerInvariant() switch
    {
        null => DecimalMarks.None,
        "point" or "." => DecimalMarks.Point,
        "comma" or "," => DecimalMarks.Comma,
        _ => throw Unknown("decimalMark", FormMessages.UnknownDecimalMark, form.DecimalMark),
    };

    private static IEnumerable<InputFault> ListFaults(InspectionFileForm form)
    {
        (string Field, string? Text, int Max, bool TakesRepeats)[] lists =
        [
            ("covariates", form.Covariates, HazardFitLimits.MaxCovariates, false),
            ("beforeColumns", form.BeforeColumns, HazardFitLimits.MaxStates, true),
            ("afterColumns", form.AfterColumns, HazardFitLimits.MaxStates, true),
            ("sizeColumns", form.SizeColumns, MaxSizeColumns, true),
            ("assetColumns", form.AssetColumns, MaxIdParts, false),
            ("markColumns", form.MarkColumns, HazardFitLimits.MaxStates, false),
            ("quantityColumns", form.QuantityColumns, HazardFitLimits.MaxStates, false),
            ("worstOfColumns", form.WorstOfColumns, MaxWorstOfColumns, false),
            ("yearColumns", form.YearColumns, MaxYearColumns, false),
        ];
        foreach (var (field, text, max, takesRepeats) in lists.Where(list => list.Text is not null))
        {
            if (ListFault(Items(text), max, takesRepeats, mayBeEmpty: field is "covariates" or "sizeColumns") is { } fault)
            {
                yield return new(field, fault);
            }
        }

        var covariates = Items(form.Covariates).Select(CellText.Key).ToList();
        foreach (var stray in Items(form.CategoricalCovariates).Where(name => !covariates.Contains(CellText.Key(name))).Take(1))
        {
            yield return new("categoricalCovariates", FormMessages.NotACovariate.With(CellText.Excerpt(stray)));
        }
    }

    public static Message? ListFault(string[] names, int max, bool takesRepeats, bool mayBeEmpty)
    {
        if (names.Length > max)
        {
            return FormMessages.TooManyColumns.With(max, names.Length);
        }

        if (names.Contains(""))
        {
            return FormMessages.EmptyName;
        }

        if (names.Length == 0 && !mayBeEmpty)
        {
            return FormMessages.NoColumns;
        }

        var repeated = takesRepeats ? null : names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key;
        return repeated is null ? null : FormMessages.RepeatedColumn.With(CellText.Excerpt(repeated));
    }

    private static InvalidProblemException UnknownPreset(string name)
    {
        var names = Preset.All.Select(preset => preset.Name).ToList();
        return new("preset", FormMessages.UnknownPreset.With(name, names, Spelling.Nearest(name, names)));
    }

    private static InvalidProblemException Unknown(string field, Template<string> fault, string value) => new(field, fault.With(CellText.Excerpt(value)));
}
