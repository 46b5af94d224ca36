using System.Runtime.CompilerServices;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.TableLayouts;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain;

namespace InfraMaint.Application.Intake.Records;

/// <summary>The stored rows with their cells understood: assets, states and times. From here on, the layouts of ratings are alike.</summary>
internal sealed class InspectionRows
{
    private readonly double[] _intervals;
    private readonly DateColumn? _built;
    private readonly bool[]? _otherInspections;

    public InspectionRows(MappedColumns columns, RowStore store)
    {
        Columns = columns;
        Store = store;
        DecimalMark = FormValues.DecimalMarkOf(columns.Form);
        Assets = new AssetIndex(columns, store);
        _intervals = columns.Interval is null ? [] : Numbers(columns.Interval);
        Quantities = columns.Quantities.Length > 0 ? new QuantityColumns(columns.Quantities, Numbers) : null;
        Ratings = ReadRatings();
        FromRatings = columns.From is null ? null : columns.Rule.Read(columns.From, Numbers);

        var pattern = FormValues.DatePatternOf(columns.Form);
        Dates = columns.Date is null ? null : new DateColumn(columns.Date, store, columns.Form.DateColumn is null ? null : pattern, isBuilt: false);
        _built = IsInAnyTable(columns.Built) ? new DateColumn(columns.Built!, store, pattern, isBuilt: true) : null;
        _otherInspections = columns.Preset?.RoutineInspection is { } routine ? LatestInspections.Others(this, routine.Value) : null;
    }

    public MappedColumns Columns { get; }

    public RowStore Store { get; }

    public DecimalMarks DecimalMark { get; }

    public AssetIndex Assets { get; }

    /// <summary>In a pair, the later ones. Null for areas, which have none.</summary>
    public RowRatings? Ratings { get; }

    public RowRatings? FromRatings { get; }

    public QuantityColumns? Quantities { get; }

    public DateColumn? Dates { get; }

    public RowDates DatesByRow => Dates is null ? default : new(Columns.Date!.Codes, Dates.Years);

    public bool HasBuilt => _built is not null;

    /// <summary>Whether there are size columns, or quantities to stand for them.</summary>
    public bool HasSizes => Columns.Sizes.Any(IsInAnyTable) || Quantities is not null;

    public static bool IsInAnyTable(CellColumn? column) =>
        column is not null && Enumerable.Range(0, column.PartCount).Any(table => column.Part(table).Header is not null);

    /// <summary>The state from 1, or <see cref="RatingScale.Missing"/> or <see cref="RatingScale.Unknown"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int State(int row) => Ratings is null ? RatingScale.Missing : Ratings.States[row];

    public int From(int row) => FromRatings?.States[row] ?? 1;

    public double Interval(int row) => _intervals[Columns.Interval!.Codes[row]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Date(int row) => Dates is null ? double.NaN : Dates.Years[Columns.Date!.Codes[row]];

    public double Built(int row) => _built!.Years[Columns.Built!.Codes[row]];

    /// <summary>Whether a row only repeats its asset's ratings, beside an inspection that did not give them.</summary>
    public bool IsOtherInspection(int row) => _otherInspections is not null && _otherInspections[row];

    /// <summary>A column's numbers by code; NaN where there is none.</summary>
    public double[] Numbers(CellColumn column) => new NumberColumn(column, Store).Values(DecimalMark);

    /// <summary>The same for a column that no field asks for, where an ambiguous decimal mark must not refuse the request.</summary>
    public double[] NumbersIfClear(CellColumn column)
    {
        try
        {
            return Numbers(column);
        }
        catch (InvalidProblemException)
        {
            return column.Map(_ => double.NaN);
        }
    }

    /// <summary>Whether a row's state is on the scale. If not, the row is counted as left out.</summary>
    public bool IsRated(int row, RowRatings? ratings)
    {
        if (ratings is null || ratings.States[row] >= 1)
        {
            return true;
        }

        Store.LeaveOut(ratings.States[row] == RatingScale.Missing ? Reason.MissingRating : ratings.Unreadable, row, ratings.Text(row));
        return false;
    }

    private RowRatings? ReadRatings()
    {
        if (Columns.Marks.Length > 0)
        {
            return MarkColumns.Read(Columns.Marks, Columns.Rule, Store.Count);
        }

        if (Columns.WorstOf.Length > 0)
        {
            return WorstOfColumns.Read([.. Columns.WorstOf.Select(column => Columns.Rule.Read(column, Numbers))]);
        }

        return Columns.State is null ? Quantities?.Ratings(Store.Count) : Columns.Rule.Read(Columns.State, Numbers);
    }
}
