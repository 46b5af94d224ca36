using System.Text.RegularExpressions;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Mapping;

/// <summary>
/// The columns that no field asks for, but that describe an asset or show a fault in the files.
/// A file may lack any of them, and nothing in them makes a request fail.
/// </summary>
internal sealed partial class ExtraColumns
{
    /// <summary>A fit needs names only for its warnings, which is not worth their time in a large file.</summary>
    private const int MaxRowsForNames = 20_000;

    private readonly List<CellColumn> _all = [];
    private readonly MappedColumns _mapped;
    private readonly TableColumns _table;

    /// <param name="mapped">The columns that the fields name.</param>
    /// <param name="table">The first table.</param>
    /// <param name="assets">What is asked about the assets.</param>
    public ExtraColumns(MappedColumns mapped, TableColumns table, AssetRequest? assets)
    {
        _mapped = mapped;
        _table = table;
        var export = mapped.Preset ?? Preset.Recognise([table.Table]);
        Style = export?.Particulars;
        InspectionKind = Use(mapped.Preset?.RoutineInspection?.Column);
        Name = mapped.Name;
        if (mapped.Asset.Length > 0 && Layouts.IsDated(mapped.Layout))
        {
            Built = mapped.Built ?? Use(Style?.Columns.GetValueOrDefault(Particular.Built)) ?? Find(BuiltName());
            Sizes = SizesToCompare();
            FormerId = Find(FormerIdName());
            Name ??= assets is null && table.Table.ExpectedRows <= MaxRowsForNames ? Use(Layouts.UnlessOff(mapped.Form.NameColumn)) : null;
        }

        if (Preset.Named(mapped.Preset?.Overall) is { } overall && Preset.IsSame(mapped.Form.StateColumn, mapped.Preset!.Fields.StateColumn))
        {
            Components = [.. FormValues.Items(overall.Fields.WorstOfColumns).Select(Use).OfType<CellColumn>()];
        }

        if (assets?.FindsOtherRatings == true && mapped is { Layout: IntakeLayout.Inspections, Asset.Length: > 0 })
        {
            var candidates = OtherRatingColumns.Candidates(mapped, table).Select(Use).OfType<CellColumn>();
            OtherRatings = [.. candidates.Except([Built, .. Sizes])!];
        }

        if (assets is not null)
        {
            // These marks count even in an extract that is no longer recognised as its export.
            var marking = Preset.All.Select(preset => preset.Particulars).First(style => style?.Deleted is not null)!;
            DeletedWord = marking.Deleted!.Value;
            Deleted = UseInAnyFile(marking.Deleted.Column);
            Removal = UseInAnyFile(marking.Removal);
        }

        if (assets?.Particulars == true && Style is not null)
        {
            Particulars = Style.Columns.ToDictionary(column => column.Key, column => UseInAnyFile(column.Value)!);
        }
    }

    public IReadOnlyList<CellColumn> All => _all;

    /// <summary>How the export writes its particulars, if it is a known one.</summary>
    public ParticularColumns? Style { get; }

    /// <summary>Null unless they are asked for and the export is a known one.</summary>
    public IReadOnlyDictionary<Particular, CellColumn>? Particulars { get; }

    public CellColumn? Name { get; }

    /// <summary>The year built, by which to tell two assets with one id apart.</summary>
    public CellColumn? Built { get; }

    /// <summary>The sizes by which to tell them apart.</summary>
    public CellColumn[] Sizes { get; } = [];

    /// <summary>The id that an asset had before it was renumbered.</summary>
    public CellColumn? FormerId { get; }

    /// <summary>The ratings that make up a bridge's overall condition, where its deck alone is in use.</summary>
    public CellColumn[] Components { get; } = [];

    /// <summary>The candidates for what else an inspection rated.</summary>
    public CellColumn[] OtherRatings { get; } = [];

    public CellColumn? InspectionKind { get; }

    public CellColumn? Deleted { get; }

    public string? DeletedWord { get; }

    public CellColumn? Removal { get; }

    [GeneratedRegex(
        """
        ^(?:架設|架橋|建設|竣工|完成|布設|敷設|設置|供用開始)年(?!数) | ^[0-9]*(?:YEAR|YR)?BUILT(?:YEAR)?[0-9]*$
        | ^(?:CONSTRUCTION|INSTALL(?:ATION)?)YEAR$ | ^YEAR(?:CONSTRUCTED|INSTALLED|OFCONSTRUCTION)$ | ^BAUJAHR$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex BuiltName();

    [GeneratedRegex("^旧(?:橋梁|施設|管理|整理|台帳)*(?:番号|コード|ID)$|^(?:OLD|FORMER|PREVIOUS|PREV|LEGACY)(?:ASSET|BRIDGE|STRUCTURE)?(?:ID|NO|NUMBER)$|^BID03$")]
    private static partial Regex FormerIdName();

    /// <summary>The length of the asset itself, and not that of a crack.</summary>
    [GeneratedRegex(@"^[0-9]*(?:橋長|延長|橋面積|SIZE|DECKAREA|(?:STRUCTURE|BRIDGE|DECK|TOTAL|SEGMENT|SECTION|PIPE)?LENGTH)(?:K?M2?|FT|\(.*\))?$")]
    private static partial Regex SizeName();

    private CellColumn[] SizesToCompare()
    {
        CellColumn[] named = [.. FormValues.Items(Layouts.UnlessOff(_mapped.Form.SizeColumns)).Select(Use).OfType<CellColumn>()];
        return named.Length > 0 ? named : Find(SizeName()) is { } found ? [found] : [];
    }

    private CellColumn? Find(Regex name)
    {
        var found = _table.Names.FirstOrDefault(header => name.IsMatch(CellText.Key(CellText.Excerpt(header))));
        return Use(found);
    }

    private CellColumn? Use(string? reference) => reference is not null && _table.Alternatives(reference).Length > 0 ? UseInAnyFile(reference) : null;

    private CellColumn? UseInAnyFile(string? reference)
    {
        if (reference is null)
        {
            return null;
        }

        if (_mapped.All.Concat(_all).FirstOrDefault(column => column.Reference == reference) is { } known)
        {
            return known;
        }

        _all.Add(new CellColumn("preset", reference, isOptional: true));
        return _all[^1];
    }
}
