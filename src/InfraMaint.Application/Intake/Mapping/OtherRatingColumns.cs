using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Mapping;

/// <summary>The columns that may hold what else an inspection rated, such as a bridge's other parts or a street's cracks.</summary>
internal static class OtherRatingColumns
{
    public const string Field = "otherRatingColumns";

    /// <summary>The most that a forecast uses.</summary>
    public const int MaxUsed = 4;

    /// <summary>The most that are read in order to find those.</summary>
    private const int MaxCandidates = 10;

    /// <summary>A longer heading is no name to show in a result.</summary>
    private const int MaxNameLength = 80;

    /// <summary>Of a candidate's first values, this share must be on the rating's own scale.</summary>
    private const double MinShareOnScale = 0.8;

    /// <summary>The columns whose first values are on the rating's scale. An export keeps its ratings together, so the nearest come first.</summary>
    public static IEnumerable<string> Candidates(MappedColumns mapped, TableColumns table)
    {
        List<int> PositionsOf(IEnumerable<CellColumn?> columns) => [.. columns.OfType<CellColumn>().SelectMany(column => table.Alternatives(column.Reference))];

        var rating = PositionsOf([mapped.State, .. mapped.WorstOf, .. mapped.Marks]);
        var taken = PositionsOf(mapped.All.Except(mapped.WorstOf));
        return rating.Count == 0 ? [] : Enumerable.Range(0, table.Width)
            .Except(taken)
            .OrderBy(column => rating.Min(own => Math.Abs(own - column)))
            .Where(column => table.Names[column].Length > 0 && IsOnScale(mapped, table, column))
            .Select(column => NameOf(table, column))
            .OfType<string>()
            .Take(MaxCandidates);
    }

    /// <summary>Null unless the name means this column alone. A position will not do, since the next file may have another order.</summary>
    private static string? NameOf(TableColumns table, int column)
    {
        var name = table.Names[column].ReplaceLineEndings(" ");
        return name.Length <= MaxNameLength && TableColumns.PositionOf(name) is null && table.Matches(name) is [var only] && only == column ? name : null;
    }

    private static bool IsOnScale(MappedColumns mapped, TableColumns table, int column)
    {
        var values = table.Body.Select(row => row.At(column)).Where(CellText.HasValue).ToList();
        return values.Count > 0 && values.Count(value => mapped.Rule.StateOf(value) >= 1) >= MinShareOnScale * values.Count;
    }
}
