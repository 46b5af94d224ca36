using System.Text;
using InfraMaint.Application.Intake.Formats.Text;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Formats;

/// <summary>
/// What one request has found out about a file. The request opens the file to recognise it, to check the form and to read it,
/// and weighs its bytes and parses its first rows only the first time.
/// </summary>
/// <param name="keepsHead">Whether the first rows are kept too.</param>
internal sealed class FileNotes(bool keepsHead)
{
    private FileStart? _start;
    private Encoding? _detected;
    private TextDialect? _dialect;
    private NotedHead? _head;

    /// <summary>The files with empty notes. Only the first, which is opened most, keeps its head, so a waiting request holds little.</summary>
    public static IReadOnlyList<UploadedFile> AddedTo(IReadOnlyList<UploadedFile> files) =>
        [.. files.Select((file, index) => file with { Notes = new FileNotes(keepsHead: index == 0) })];

    public FileStart Start(Stream stream) => _start ??= FileStart.Of(stream);

    public Encoding DetectedEncoding(Stream stream) => _detected ??= TextEncodings.Detect(stream);

    public TextDialect Dialect(UploadedFile file, Encoding encoding, char? givenSeparator) =>
        _dialect is { } known && known.Encoding == encoding && known.GivenSeparator == givenSeparator
            ? known
            : _dialect = TextDialect.Of(file, encoding, givenSeparator);

    public TableHead Head(TextDialect dialect, Func<TableHead> read)
    {
        if (_head is { } known && known.Dialect == dialect)
        {
            return known.Head;
        }

        var head = read();
        _head = keepsHead ? new NotedHead(dialect, head) : null;
        return head;
    }

    private sealed record NotedHead(TextDialect Dialect, TableHead Head);
}
