using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Records;

/// <summary>Each asset's dated ratings as a forecast takes them: with what their rows say of the asset at the time.</summary>
internal sealed class RatedHistories(InspectionRows rows, Histories histories)
{
    private readonly double?[]? _builtByCode = rows.Columns.Extra.Built?.Map(YearIn);
    private readonly (CellColumn Column, double[] ByCode)[] _sizes =
        [.. rows.Columns.Extra.Sizes.Where(InspectionRows.IsInAnyTable).Select(column => (column, rows.NumbersIfClear(column)))];

    public OtherRatings Others { get; } = new(rows, histories);

    /// <summary>Null where the files give no such histories.</summary>
    public static RatedHistories? Of(InspectionRows rows, Histories? histories) =>
        histories is not null && rows is { Dates: not null, Ratings: not null } ? new(rows, histories) : null;

    /// <summary>One for each date, in order.</summary>
    public List<RatedInspection> Of(int asset)
    {
        var history = new List<RatedInspection>(histories[asset].Length);
        foreach (var (date, state, row) in histories[asset])
        {
            if (history.Count == 0 || history[^1].Date != date)
            {
                history.Add(new RatedInspection(date, state, rows.Ratings!.Score(row))
                {
                    Built = BuiltAt(row) ?? history.LastOrDefault().Built,
                    Size = history.LastOrDefault().Size ?? SizeAt(row),
                    Others = Others.At(row),
                });
            }
        }

        return history;
    }

    public double? BuiltAt(int row) => _builtByCode?[rows.Columns.Extra.Built!.Codes[row]];

    /// <summary>A cell that is no clear year is none, and never a fault.</summary>
    private static double? YearIn(string cell)
    {
        var year = DateCell.Parse(cell, DateColumn.NextYear) is { Kind: DateKind.Plain } date ? date.First : YearRange.Parse(cell)?.Middle;
        return year < DateColumn.NextYear + 1 ? year : null;
    }

    private double? SizeAt(int row)
    {
        var size = _sizes.Aggregate(1.0, (product, part) => product * Math.Max(0, part.ByCode[part.Column.Codes[row]]));
        return _sizes.Length > 0 && size is > 0 and < double.PositiveInfinity ? size : null;
    }
}
