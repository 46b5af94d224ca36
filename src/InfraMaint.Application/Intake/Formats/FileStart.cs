using System.Text;
using System.Text.RegularExpressions;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Formats;

internal enum FileFormat
{
    Delimited,
    Json,
    Xml,

    /// <summary>An xlsx workbook, or any other zip file.</summary>
    Zip,

    /// <summary>An xls workbook, or any other compound file.</summary>
    Compound,
}

/// <summary>A file's first bytes, and the format that they show.</summary>
internal sealed partial class FileStart
{
    private const int Length = 4_096;

    private FileStart(byte[] bytes)
    {
        Bytes = bytes;
        Marked = TextEncodings.Marked(bytes);
        Text = (Marked ?? Encoding.UTF8).GetString(bytes).TrimStart('\uFEFF', ' ', '\t', '\r', '\n');
    }

    public byte[] Bytes { get; }

    /// <summary>The encoding that these bytes prove, if any.</summary>
    public Encoding? Marked { get; }

    /// <summary>The bytes as text, from the first that is not blank. Only its ASCII is certain.</summary>
    public string Text { get; }

    public FileFormat Format => Bytes switch
    {
        _ when IsZip(Bytes) => FileFormat.Zip,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => FileFormat.Compound,
        _ when JsonStart().IsMatch(Text) => FileFormat.Json,
        _ when XmlStart().IsMatch(Text) => FileFormat.Xml,
        _ => FileFormat.Delimited,
    };

    /// <summary>Leaves the stream at its start.</summary>
    public static FileStart Of(Stream stream)
    {
        var buffer = new byte[Length];
        var length = stream.ReadAtLeast(buffer, Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return new FileStart(buffer[..length]);
    }

    /// <summary>The same, unless the request has noted it before.</summary>
    public static FileStart Of(UploadedFile file, Stream stream) => file.Notes?.Start(stream) ?? Of(stream);

    public static bool IsZip(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>A bracket alone is not enough: a CSV file may begin with a column named [km].</summary>
    [GeneratedRegex("""\A(?:\{\s*["}]|\[\s*[{\[]|\[\s*\]\s*\z)""")]
    private static partial Regex JsonStart();

    /// <summary>Nor is one tag, which may be a column's name or a title.</summary>
    [GeneratedRegex(@"\A<(?:\?xml|!--|!DOCTYPE|[^<>]+>\s*<|[^<>]+xmlns)", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex XmlStart();
}
