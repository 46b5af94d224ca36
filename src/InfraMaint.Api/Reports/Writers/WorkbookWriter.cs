using System.Drawing;
using InfraMaint.Api.Reports.Charts;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using SheetCell = SpreadCheetah.Cell;

namespace InfraMaint.Api.Reports.Writers;

/// <summary>Streams tables as an xlsx workbook, a sheet each. Numbers keep every digit and are rounded only by their cell format.</summary>
internal sealed class WorkbookWriter(Spreadsheet book)
{
    private const int MostRows = 1_048_575;
    private const int MostColumns = 16_384;
    private const int SampledRows = 200;
    private const double WidestColumn = 80;

    private readonly Dictionary<(CellKind Kind, int Decimals, bool AmongWords), StyleId> _styles = [];

    public static async Task WriteAsync(IEnumerable<Table> tables, Stream stream, CancellationToken cancellationToken)
    {
        var options = new SpreadCheetahOptions { DefaultDateTimeFormat = null, DocumentProperties = null };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options, cancellationToken);
        var writer = new WorkbookWriter(book);
        foreach (var table in tables)
        {
            // A table longer than a sheet goes on over further sheets.
            for (var part = 0; part == 0 || part * MostRows < table.RowCount; part++)
            {
                await writer.WriteSheetAsync(table, part, cancellationToken);
            }
        }

        await book.FinishAsync(cancellationToken);
    }

    private static WorksheetOptions Layout(List<TableColumn> columns, List<Cell[]> samples)
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        for (var index = 0; index < columns.Count; index++)
        {
            var characters = samples[index].Select(cell => Numbers.Show(cell)).Append(columns[index].Header).Max(words => SvgCanvas.WidthOf(words, 2));
            layout.Column(index + 1).Width = Math.Clamp(characters + 2, 9, WidestColumn);
        }

        return layout;
    }

    private async Task WriteSheetAsync(Table table, int part, CancellationToken cancellationToken)
    {
        var columns = table.Columns.Take(MostColumns).ToList();
        var samples = columns.Select(column => Enumerable.Range(0, Math.Min(table.RowCount, SampledRows)).Select(column.At).ToArray()).ToList();
        var decimals = samples.Select(sample => Numbers.DecimalsFor([.. sample.Where(cell => cell.Kind == CellKind.Number).Select(cell => cell.Value)])).ToList();
        var amongWords = samples.Select(sample => sample.Count(cell => cell.Kind == CellKind.Text) * 2 > sample.Length).ToList();
        await book.StartWorksheetAsync(part == 0 ? table.Title : $"{table.Title} {part + 1}", Layout(columns, samples), cancellationToken);

        var header = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xE4, 0xE8, 0xEC) } });
        await book.AddHeaderRowAsync(columns.Select(column => Escaping.Workbook(column.Header)).ToArray(), header, cancellationToken);
        var cells = new SheetCell[columns.Count];
        for (var row = part * MostRows; row < Math.Min(table.RowCount, (part + 1) * MostRows); row++)
        {
            for (var index = 0; index < cells.Length; index++)
            {
                cells[index] = Convert(columns[index].At(row), decimals[index], amongWords[index]);
            }

            await book.AddRowAsync(cells, cancellationToken);
        }
    }

    private SheetCell Convert(Cell cell, int decimals, bool amongWords)
    {
        var places = cell.Kind == CellKind.Number ? Numbers.Places(cell.Value, decimals) : 0;
        return cell.Kind switch
        {
            CellKind.Empty => new SheetCell((string?)null),
            CellKind.Text => new SheetCell(Escaping.Workbook(cell.Words), StyleOf(cell.Kind, 0, amongWords: true)),
            _ => new SheetCell(cell.Value, StyleOf(cell.Kind, places, amongWords)),
        };
    }

    private StyleId StyleOf(CellKind kind, int decimals, bool amongWords)
    {
        if (!_styles.TryGetValue((kind, decimals, amongWords), out var style))
        {
            // The text format keeps a cell as text even after someone edits it.
            var format = kind switch
            {
                CellKind.Text => "@",
                CellKind.Ordinal => "0",
                CellKind.Share => "0.0%",
                _ => decimals == 0 ? "#,##0" : "#,##0." + new string('0', decimals),
            };
            var alignment = new Alignment { WrapText = kind == CellKind.Text, Vertical = VerticalAlignment.Top, Horizontal = amongWords ? HorizontalAlignment.Left : HorizontalAlignment.Right };
            _styles[(kind, decimals, amongWords)] = style = book.AddStyle(new Style { Format = NumberFormat.Custom(format), Alignment = alignment });
        }

        return style;
    }
}
