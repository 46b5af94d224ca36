using System.Text;

namespace InfraMaint.Application.Intake.Formats.Text;

/// <summary>How a CSV or TSV file is written.</summary>
/// <param name="Encoding">Its encoding.</param>
/// <param name="GivenSeparator">The separator that the form names, if any.</param>
/// <param name="Separator">The one in use.</param>
/// <param name="HasDeclaration">Whether its first line is one such as `sep=;`.</param>
internal sealed record TextDialect(Encoding Encoding, char? GivenSeparator, char Separator, bool HasDeclaration)
{
    public static TextDialect Of(UploadedFile file, Encoding encoding, char? givenSeparator)
    {
        var buffer = GC.AllocateUninitializedArray<char>(Separators.SampleLength);
        using var sample = DelimitedFile.Text(file.Open(), encoding);
        var start = new string(buffer, 0, sample.ReadBlock(buffer));
        var declared = Separators.Declared(start);
        return new(encoding, givenSeparator, givenSeparator ?? declared ?? Separators.Detect(start), declared is not null);
    }
}
