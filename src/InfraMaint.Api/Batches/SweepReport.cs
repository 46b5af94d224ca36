using InfraMaint.Api.Reports;
using InfraMaint.Api.Reports.Charts;

namespace InfraMaint.Api.Batches;

/// <summary>How the selected values move with the varied ones.</summary>
internal sealed class SweepReport : Presenter<SweepRequest, SweepResult>
{
    private const int MostCharts = 6;

    public override IReadOnlyList<string> TableNames { get; } = ["rows", "errors"];

    protected override Report Describe(SweepRequest input, SweepResult result, ReportText text)
    {
        var rows = Table.Of(result.Rows)
            .Columns(result.Columns.Count, column => result.Columns[column], (row, column) => Cell.Of(row[column]))
            .Named("rows", text["sweep.table.rows"]);
        var errors = Table.Of(result.Errors)
            .Column(text["sweep.column.row"], error => Cell.Ordinal(error.Row + 1))
            .Column(text["batch.column.error"], error => error.Error.Detail)
            .Named("errors", text["sweep.table.errors"]);
        var numeric = rows.Columns.Skip(result.VariedColumns).Where(column => Cells(rows, column).Any(cell => cell.IsNumeric)).ToList();
        var varied = rows.Columns.Take(result.VariedColumns).ToList();
        var (names, count) = (text.Some([.. varied.Select(column => column.Header)], 4), Cell.Count(rows.RowCount));
        var values = numeric.Take(1).SelectMany(column => Cells(rows, column)).Where(cell => cell.IsNumeric).Select(cell => cell.Value).ToList();
        var moreCharts = numeric.Count > MostCharts ? new Paragraph(text["sweep.moreCharts", MostCharts, numeric.Count]) : null;
        return new Report
        {
            Title = text["sweep.title"],
            Decision = values.Count == 0 ? text["sweep.decision.plain", count, names] : text["sweep.decision", count, names, numeric[0].Header, values.Min(), values.Max()],
            Sections =
            [
                new(text["sweep.section"], [.. numeric.Take(MostCharts).Select(column => Lines(rows, varied, column, text)), moreCharts]),
                new(rows.Title, rows with { ShownColumns = 8 }),
                new(errors.Title, errors),
            ],
            Tables = [rows, errors],
        };
    }

    private static IEnumerable<Cell> Cells(Table table, TableColumn column) => Enumerable.Range(0, table.RowCount).Select(column.At);

    /// <summary>The varied number with the most values runs across, and each combination of the other varied fields is a line.</summary>
    private static Chart Lines(Table table, List<TableColumn> varied, TableColumn measure, ReportText text)
    {
        var across = varied.MaxBy(column => (Cells(table, column).All(cell => cell.IsNumeric), Cells(table, column).Distinct().Count()))!;
        var others = varied.Where(column => !ReferenceEquals(column, across)).ToList();
        var lines = Enumerable.Range(0, table.RowCount).GroupBy(row => text.List(others.Select(column => $"{column.Header} = {Words(column.At(row))}"))).ToList();
        var isNumber = Cells(table, across).All(cell => cell.IsNumeric);

        // Values that are not numbers stand at 1, 2, 3 and so on, in the order given.
        var positions = Cells(table, across).Distinct().Index().ToDictionary(value => value.Item, value => value.Index + 1.0);
        double X(int row) => isNumber ? across.At(row).Value : positions[across.At(row)];
        var marks = CommonCharts.Thin(lines, Palette.Size).Select((line, index) => new LineMark(
            others.Count == 0 ? null : line.Key,
            Palette.Series(index),
            CommonCharts.Points([.. line.OrderBy(X)], X, row => measure.At(row) is { IsNumeric: true } cell ? cell.Value : null))
        { Style = Palette.Dash(index), Dotted = positions.Count <= 40 });
        var axis = isNumber ? new ChartAxis(across.Header) : new ChartAxis(text["sweep.axis.position", across.Header]) { Kind = CellKind.Ordinal };
        var note = lines.Count > Palette.Size ? text["sweep.moreLines", Palette.Size, Cell.Count(lines.Count)] : "";
        return new Chart(text["sweep.chart", measure.Header, across.Header], axis, new(measure.Header), [.. marks]) { Note = text["sweep.units", note] };
    }

    private static string Words(Cell cell) => cell.IsNumeric ? Numbers.Exact(cell.Value) : Numbers.Show(cell);
}
