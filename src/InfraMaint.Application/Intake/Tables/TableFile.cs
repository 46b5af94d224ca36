using System.Text;
using InfraMaint.Application.Intake.Formats;
using InfraMaint.Application.Intake.Formats.Documents;
using InfraMaint.Application.Intake.Formats.Text;
using InfraMaint.Application.Intake.Formats.Workbooks;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>An uploaded file as its tables: one for a text file, one for each sheet or list of records. Its content, not its name, says which.</summary>
internal sealed class TableFile : IDisposable
{
    private readonly Stream _stream;
    private IDisposable? _workbook;

    public TableFile(UploadedFile file, Encoding? encoding, char? separator, ReadBudget budget)
    {
        Name = file.Name;
        _stream = file.Open();
        try
        {
            Tables = FindTables(file, encoding, separator, budget);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Name { get; }

    public IReadOnlyList<Table> Tables { get; }

    public static bool IsZip(ReadOnlySpan<byte> start) => FileStart.IsZip(start);

    /// <summary>Roughly how long it takes to read a file.</summary>
    public static double Seconds(UploadedFile file)
    {
        using var stream = file.Open();
        return file.Length / FileStart.Of(file, stream).Format switch
        {
            FileFormat.Zip => 4e6,
            FileFormat.Compound => 10e6,
            FileFormat.Xml => 15e6,
            FileFormat.Json => 25e6,
            _ => 40e6,
        };
    }

    public void Dispose()
    {
        _workbook?.Dispose();
        _stream.Dispose();
    }

    private List<Table> FindTables(UploadedFile file, Encoding? encoding, char? separator, ReadBudget budget)
    {
        var start = FileStart.Of(file, _stream);
        UnreadFormats.Check(Name, start);
        switch (start.Format)
        {
            case FileFormat.Zip:
                var xlsx = new XlsxWorkbook(Name, _stream, budget);
                _workbook = xlsx;
                return xlsx.Tables();
            case FileFormat.Compound:
                var xls = new XlsWorkbook(Name, _stream, encoding, budget.CancellationToken);
                _workbook = xls;
                return xls.Tables();
            case FileFormat.Json or FileFormat.Xml:
                return RecordDocument.Tables(file, start, encoding, budget.CancellationToken);
            default:
                return [DelimitedFile.Table(file, _stream, start.Marked ?? encoding, separator, budget.CancellationToken)];
        }
    }
}
