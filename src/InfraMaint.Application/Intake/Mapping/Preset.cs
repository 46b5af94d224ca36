using System.Text.Json;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Mapping;

/// <summary>One value in one column.</summary>
internal sealed record RowFilter(string Column, string Value);

/// <summary>A known export, from `Presets/presets.json`.</summary>
internal sealed record Preset
{
    /// <summary>In the order in which they are tried.</summary>
    public static IReadOnlyList<Preset> All { get; } = Load();

    public required string Name { get; init; }

    /// <summary>An earlier preset that supplies what this one leaves out.</summary>
    public string? BasedOn { get; init; }

    /// <summary>A header with all of these columns is this export's.</summary>
    public required IReadOnlyList<string> RecognisedBy { get; init; }

    public required InspectionFileForm Fields { get; init; }

    /// <summary>Those of its columns that an export may lack.</summary>
    public IReadOnlyList<string>? Optional { get; init; }

    /// <summary>How the name ends of a column whose ids hold for all years, and so come before the preset's own.</summary>
    public string? LastingIdEndsWith { get; init; }

    /// <summary>The column within whose values an asset id is unique.</summary>
    public string? AssetsWithin { get; init; }

    /// <summary>Keeps only these rows.</summary>
    public RowFilter? OnlyRows { get; init; }

    /// <summary>What marks a routine inspection, in an export whose ratings stand beside a list of inspections.</summary>
    public RowFilter? RoutineInspection { get; init; }

    /// <summary>The preset that reads the same export by its overall condition. It is not inherited.</summary>
    public string? Overall { get; init; }

    public ParticularColumns? Particulars { get; init; }

    public static Preset? Named(string? name) => All.FirstOrDefault(preset => preset.Name.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase));

    public static Preset? Recognise(IEnumerable<Table> tables) => All.FirstOrDefault(preset => preset.Matches(tables));

    /// <summary>Whether a reference is to the column that a preset names.</summary>
    public static bool IsSame(string? reference, string? own) => reference is not null && own is not null && CellText.Key(reference) == CellText.Key(own);

    public bool Matches(IEnumerable<Table> tables) => tables.Any(table => table.Head.HasRowWith(RecognisedBy));

    public bool MayLack(string reference) => Optional?.Any(own => IsSame(reference, own)) == true;

    /// <summary>This preset, with the column of lasting ids if the tables have one.</summary>
    public Preset For(IEnumerable<Table> tables)
    {
        if (LastingIdEndsWith is null)
        {
            return this;
        }

        var names = tables.SelectMany(table => new TableColumns(table, RecognisedBy).Names);
        var lasting = names.Where(name => name.EndsWith(LastingIdEndsWith, StringComparison.OrdinalIgnoreCase)).Max(StringComparer.Ordinal);
        return lasting is null ? this : this with { Fields = Fields with { AssetColumn = $"{lasting}|{Fields.AssetColumn}" } };
    }

    /// <summary>The form, with this preset's fields where it gives none and its layout has a use for them.</summary>
    public InspectionFileForm Fill(InspectionFileForm form)
    {
        var layout = Layouts.Of(form);
        var needsId = (form.AssetColumn ?? form.AssetColumns) is null;
        var needsDate = layout is IntakeLayout.Inspections or IntakeLayout.Quantities && !Layouts.NamesDate(form);
        var needsRating = layout is IntakeLayout.Inspections or IntakeLayout.Ages && !Layouts.NamesRating(form);
        var hasOwnStates = form.StateBounds is not null || (layout == IntakeLayout.Quantities && Fields.QuantityColumns is null);
        var hasOwnDates = form.FileYears is null && (form.DateColumn is null || IsSame(form.DateColumn, Fields.DateColumn));
        return form with
        {
            States = form.States ?? (hasOwnStates ? null : Fields.States),
            AssetColumn = needsId ? Fields.AssetColumn : form.AssetColumn,
            AssetColumns = needsId ? Fields.AssetColumns : form.AssetColumns,
            NameColumn = form.NameColumn ?? Fields.NameColumn,
            SizeColumns = form.SizeColumns ?? Fields.SizeColumns,
            StateColumn = needsRating ? Fields.StateColumn : form.StateColumn,
            WorstOfColumns = needsRating ? Fields.WorstOfColumns : form.WorstOfColumns,
            QuantityColumns = needsRating && layout == IntakeLayout.Inspections ? Fields.QuantityColumns : form.QuantityColumns,
            DateColumn = needsDate ? Fields.DateColumn : form.DateColumn,
            BuiltColumn = form.BuiltColumn ?? (Layouts.IsDated(layout) ? Fields.BuiltColumn : null),
            DateFormat = form.DateFormat ?? (hasOwnDates ? Fields.DateFormat : null),
        };
    }

    private static List<Preset> Load()
    {
        using var json = typeof(Preset).Assembly.GetManifestResourceStream("presets/presets.json")!;
        var presets = new List<Preset>();
        foreach (var preset in JsonSerializer.Deserialize<List<Preset>>(json, JsonSerializerOptions.Web)!)
        {
            presets.Add(preset.BasedOn is null ? preset : preset.Inherit(presets.Single(basis => basis.Name == preset.BasedOn)));
        }

        return presets;
    }

    private Preset Inherit(Preset basis) => basis with
    {
        Name = Name,
        BasedOn = BasedOn,
        RecognisedBy = RecognisedBy,
        Fields = basis.Fill(Fields),
        Optional = [.. basis.Optional ?? [], .. Optional ?? []],
        Overall = Overall,
    };
}
