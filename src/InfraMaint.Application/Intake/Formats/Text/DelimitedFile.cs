using System.Text;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Formats.Text;

/// <summary>A CSV or TSV file as a table.</summary>
internal static class DelimitedFile
{
    /// <param name="file">The file.</param>
    /// <param name="stream">Its bytes, from which the encoding is detected if none is known.</param>
    /// <param name="encoding">The encoding that a byte-order mark or the form gives, if any.</param>
    /// <param name="givenSeparator">The separator that the form gives, if any.</param>
    /// <param name="cancellationToken">Stops the reading of the first rows.</param>
    public static Table Table(UploadedFile file, Stream stream, Encoding? encoding, char? givenSeparator, CancellationToken cancellationToken)
    {
        var notes = file.Notes ?? new FileNotes(keepsHead: false);
        var dialect = notes.Dialect(file, encoding ?? notes.DetectedEncoding(stream), givenSeparator);
        Stream? current = null;
        return new Table(Open, cancellationToken)
        {
            File = file.Name,
            Format = "csv",
            Bytes = file.Length,
            Encoding = dialect.Encoding.WebName,
            Separator = dialect.Separator,
            ShareRead = () => current is { CanSeek: true } ? (double)current.Position / file.Length : 0,
            RecallHead = read => notes.Head(dialect, read),
        };

        RowReader Open(int width)
        {
            current = file.Open();
            var rows = new DelimitedReader(file.Name, Text(current, dialect.Encoding), dialect.Separator, width);
            if (dialect.HasDeclaration)
            {
                rows.Read();
            }

            return rows;
        }
    }

    public static StreamReader Text(Stream stream, Encoding encoding) => new(stream, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 16_384);
}
