using InfraMaint.Application.Intake.Formats;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>A sheet of a workbook, or one of several lists in a JSON or XML file.</summary>
internal sealed record Sheet(string Name, bool IsHidden);

/// <summary>A text file, a sheet or a list of records: how it is written, and a way to go through its rows.</summary>
/// <param name="open">Opens the rows, given the number of cells that each should have (0 if unknown).</param>
/// <param name="cancellationToken">Stops the reading of the first rows.</param>
internal class Table(Func<int, RowReader> open, CancellationToken cancellationToken)
{
    private const double PackedBytesPerCell = 5;

    public required string File { get; init; }

    /// <summary>`csv`, `xlsx`, `xls`, `json` or `xml`.</summary>
    public required string Format { get; init; }

    /// <summary>The encoding's name; for a workbook, its format.</summary>
    public required string Encoding { get; init; }

    /// <summary>Null unless it is delimited text.</summary>
    public char? Separator { get; init; }

    public Sheet? Sheet { get; init; }

    /// <summary>The size of the whole file.</summary>
    public required long Bytes { get; init; }

    /// <summary>Whether every row is a record, numbered from 1, under a header that is on no line.</summary>
    public virtual bool IsRecordList => false;

    /// <summary>What a JSON or XML file says of the list that its records are part of.</summary>
    public PageOfResults? Page { get; init; }

    /// <summary>The values that a JSON or XML file holds outside its lists, by their dotted names.</summary>
    public IReadOnlyList<(string Name, string Value)> Metadata { get; init; } = [];

    /// <summary>Roughly how many rows there are, if all are like the first.</summary>
    public virtual double ExpectedRows => Bytes / Head.Rows.Select(BytesOf).DefaultIfEmpty(Bytes).Average();

    public TableHead Head => field ??= RecallHead(ReadHead);

    /// <summary>Gives the head from an earlier opening of the file, or else has it read.</summary>
    public Func<Func<TableHead>, TableHead> RecallHead { get; init; } = read => read();

    /// <summary>The share of the file that the latest reader has passed, where that is known.</summary>
    public Func<double> ShareRead { get; init; } = () => 0;

    /// <summary>This table, and the same with a row for each item of a list that is nested in its records.</summary>
    public virtual IReadOnlyList<Table> Unnestings => [this];

    /// <summary>The one of <see cref="Unnestings"/> that has a row for each value of these columns, counted from 0.</summary>
    public virtual Table UnnestedFor(IEnumerable<int> wanted) => this;

    public RowReader Open(int width) => open(width);

    private double BytesOf(HeadRow row) => Separator is null ? PackedBytesPerCell * row.Filled : row.Characters + row.Cells.Length;

    private TableHead ReadHead()
    {
        using var rows = open(0);
        return new TableHead(File, rows, cancellationToken);
    }
}
