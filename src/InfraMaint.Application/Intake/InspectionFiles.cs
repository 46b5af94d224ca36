using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Doubts;
using InfraMaint.Application.Intake.Formats;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.Records;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain;

namespace InfraMaint.Application.Intake;

/// <summary>
/// The one reader of uploaded tables. Each file is streamed once into the columns in use; their different values are then
/// parsed, and the rows become histories, observations and assets.
/// </summary>
internal static class InspectionFiles
{
    /// <summary>The checks that need no file.</summary>
    public static IReadOnlyList<InputFault> Validate(InspectionFileForm form) => FormValues.Faults(form);

    /// <summary>Checks the form against the first rows of each file.</summary>
    /// <returns>Roughly how many rows the files have; with a column for each year, how many ratings they may have.</returns>
    /// <exception cref="InvalidProblemException">A file is not a table, or lacks a column.</exception>
    public static double Check(InspectionFileForm form, IReadOnlyList<UploadedFile> files, AssetRequest? assets = null, IntakeOptions? options = null)
    {
        var sources = SourceTables.Map(form, files, assets, options ?? IntakeOptions.None, CancellationToken.None);
        var rows = 0.0;
        sources.ForEach(new ReadBudget(CancellationToken.None), source =>
        {
            var ratings = sources.Columns.Years?.In(source.Columns, CellText.HasValue).Length ?? 1;
            rows += ratings * source.Columns.Table.ExpectedRows;
        });
        return Math.Min(rows, IntakeLimits.MaxRows);
    }

    /// <summary>Roughly how long <see cref="Read"/> takes.</summary>
    public static double Seconds(IReadOnlyList<UploadedFile> files) => Archives.Unpack(files, new ReadBudget(CancellationToken.None)).Sum(TableFile.Seconds);

    /// <summary>The name of the preset that is given, or recognised from the first rows. Null if there is none.</summary>
    public static string? PresetOf(InspectionFileForm form, IReadOnlyList<UploadedFile> files, IntakeOptions? options = null)
    {
        var budget = new ReadBudget(CancellationToken.None);
        using var first = Open(form, Archives.Unpack(files, budget)[0], budget);
        return MappedColumns.PresetFor(form, SheetChoice.Candidates(first, form.Sheet), needsPairs: true, options?.OverallCondition == true)?.Name;
    }

    public static TableFile Open(InspectionFileForm form, UploadedFile file, ReadBudget budget) => SourceTables.Open(form, file, budget);

    /// <exception cref="InvalidProblemException">A file is not a table, lacks a column, is ambiguous or is past a limit.</exception>
    public static InspectionData Read(
        InspectionFileForm form,
        IReadOnlyList<UploadedFile> files,
        AssetRequest? assets,
        IProgress<double>? progress,
        CancellationToken cancellationToken,
        IntakeOptions? options = null)
    {
        var sources = SourceTables.Map(form, files, assets, options ?? IntakeOptions.None, cancellationToken);
        var store = new RowStore(cancellationToken);
        var ofFiles = Load(sources, store, progress);
        var rows = new InspectionRows(sources.Columns, store);
        var covariates = new Covariates(rows);
        var pairs = new PairList(rows, covariates);
        var histories = Layouts.IsDated(rows.Columns.Layout) ? Histories.Of(rows) : null;
        if (histories is null)
        {
            new RowPairs(rows).AddPairs(pairs);
        }
        else
        {
            new HistoryPairs(rows, histories).AddPairs(pairs);
        }

        var observations = pairs.Observations();
        var intake = Summary(rows, observations.Count);
        var doubts = IntakeDoubts.Judge(rows, pairs, intake.Rows);
        var flags = AssetFlags.Find(rows, histories, sources, isPlanned: assets is not null);
        var ratings = assets?.WithHistories == true ? RatedHistories.Of(rows, histories) : null;
        var listed = new AssetList(rows, histories, flags, ratings).Build(covariates, observations, assets);
        var ofAssets = AssetDoubts.Warnings(listed).ToList();
        return new InspectionData
        {
            States = rows.Columns.Rule.Labels,
            Observations = observations,
            PlaceOf = PlacesOf(pairs, store),
            Changes = pairs.Changes,
            TypicalInterval = histories?.IntervalQuantile(0.5),
            CovariatesByState = covariates.Expand(form.CovariatesByState),
            Assets = assets is null ? [] : listed,
            OtherRatings = ratings?.Others.Names ?? [],
            HasSizes = rows.HasSizes,
            Intake = intake,
            Warnings = [.. ofFiles, .. doubts.Warnings, .. ofAssets, .. ConditionDoubts.Warnings(rows, histories, assets is not null)],
            FitWarnings = doubts.FitWarnings,
            Refusal = AssetDoubts.WithCause(doubts.Refusal, ofAssets),
            LooksReversed = doubts.LooksReversed,
        };
    }

    /// <returns>The warnings about the files as wholes.</returns>
    private static List<SolverWarning> Load(SourceTables sources, RowStore store, IProgress<double>? progress)
    {
        var budget = new ReadBudget(store.CancellationToken);
        var loader = new TableLoader(sources.Columns, store, budget);
        var total = sources.Files.Sum(file => (double)file.Length);
        var done = 0.0;
        var tables = new List<Table>();
        sources.ForEach(budget, source =>
        {
            var before = sources.Files.Take(source.File).Sum(file => (double)file.Length);
            var length = sources.Files[source.File].Length;
            loader.Load(source, share => progress?.Report(done = Math.Clamp((before + (share * length)) / total, done, 1)));
            tables.Add(source.Columns.Table);
        });
        return [.. PagesOfResults.Warnings(tables.Select(table => table.Page))];
    }

    /// <summary>Holds on to the rows' places alone, and not to their cells.</summary>
    private static Func<int, (string File, int Line)> PlacesOf(PairList pairs, RowStore store)
    {
        var kept = pairs.Kept;
        var rows = GC.AllocateUninitializedArray<int>(kept.Length);
        for (var i = 0; i < rows.Length; i++)
        {
            rows[i] = kept[i].Row;
        }

        return index => store.Place(rows[index]);
    }

    private static IntakeSummary Summary(InspectionRows rows, int pairs)
    {
        var files = rows.Store.Tables.ConvertAll(table => table.Summary);
        return new IntakeSummary
        {
            Rows = files.Sum(file => file.Rows),
            Pairs = pairs,
            Assets = rows.Assets.Count,
            Encoding = string.Join(", ", files.Select(file => file.Encoding).Distinct()),
            Preset = rows.Columns.Preset?.Name,
            Layout = rows.Columns.Layout,
            LeftOut = rows.Store.LeftOut.Summary(),
            Files = files,
        };
    }
}
