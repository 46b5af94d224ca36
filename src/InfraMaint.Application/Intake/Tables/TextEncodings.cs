using System.Buffers;
using System.Text;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>Tells UTF-8, UTF-16, code page 932 and code page 1252 apart.</summary>
internal static class TextEncodings
{
    private const int ChunkLength = 64 * 1024;

    public static Encoding Japanese { get; } = CodePagesEncodingProvider.Instance.GetEncoding(932, EncoderFallback.ReplacementFallback, new CutCharacterFallback())!;

    public static Encoding Western { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The encoding with a name such as `shift_jis`, `cp932` or `932`; null if there is none.</summary>
    public static Encoding? Named(string name)
    {
        name = name.ToLowerInvariant() switch
        {
            "utf8" or "utf-8-sig" => "utf-8",
            "utf16" => "utf-16",
            "windows-31j" or "ms932" => "932",
            ['c', 'p', .. var page] => page,
            var other => other,
        };
        var codePage = int.TryParse(name, out var number) && number is > 0 and < 65_536
            ? CodePagesEncodingProvider.Instance.GetEncoding(number)
            : CodePagesEncodingProvider.Instance.GetEncoding(name);
        return codePage?.CodePage == Japanese.CodePage ? Japanese
            : codePage ?? new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 }.FirstOrDefault(e => e.WebName.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The encoding that a file's first bytes prove: by a byte-order mark, or by the zero bytes of UTF-16.</summary>
    public static Encoding? Marked(ReadOnlySpan<byte> start)
    {
        switch (start)
        {
            case [0xEF, 0xBB, 0xBF, ..]:
                return Encoding.UTF8;
            case [0xFF, 0xFE, 0, 0, ..]:
                return Encoding.UTF32;
            case [0xFF, 0xFE, ..]:
                return Encoding.Unicode;
            case [0xFE, 0xFF, ..]:
                return Encoding.BigEndianUnicode;
        }

        Span<int> zeros = [0, 0];
        for (var i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }

        return zeros[0] + zeros[1] <= start.Length / 20 ? null
            : zeros[1] > 4 * zeros[0] ? Encoding.Unicode
            : zeros[0] > 4 * zeros[1] ? Encoding.BigEndianUnicode
            : null;
    }

    /// <summary>Weighs every byte of an unmarked file, since its only accent may be on the last line.</summary>
    public static Encoding Detect(Stream stream)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(ChunkLength);
        var (goodUtf8, badUtf8, japanese, held) = (0L, 0L, 0L, 0);
        for (var last = false; !last;)
        {
            var length = held + stream.ReadAtLeast(buffer.AsSpan(held), buffer.Length - held, throwOnEndOfStream: false);
            last = length < buffer.Length;

            // No byte below 0x30 is part of a longer character, so a chunk may end after one.
            var end = !last && buffer.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)0x2F) is >= 0 and var at ? at + 1 : length;
            var chunk = buffer.AsSpan(0, end);
            if (!Ascii.IsValid(chunk))
            {
                var (good, bad) = CountUtf8(chunk);
                (goodUtf8, badUtf8) = (goodUtf8 + good, badUtf8 + bad);
                japanese += bad > 0 ? JapaneseLead(chunk) : 0;
            }

            held = length - end;
            buffer.AsSpan(end, held).CopyTo(buffer);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return goodUtf8 >= 2 * badUtf8 ? Encoding.UTF8 : japanese > 0 ? Japanese : Western;
    }

    /// <summary>Such bytes come in runs, so the first is tried before a search is set up.</summary>
    private static int NextOutsideAscii(ReadOnlySpan<byte> bytes) => bytes is [>= 0x80, ..] ? 0 : bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF);

    /// <summary>The bytes outside ASCII that are part of a valid UTF-8 character, and those that are not.</summary>
    private static (int Good, int Bad) CountUtf8(ReadOnlySpan<byte> bytes)
    {
        var (good, bad) = (0, 0);
        while (NextOutsideAscii(bytes) is >= 0 and var at)
        {
            var valid = Rune.DecodeFromUtf8(bytes[at..], out _, out var used) == OperationStatus.Done;
            (good, bad) = valid ? (good + used, bad) : (good, bad + used);
            bytes = bytes[(at + used)..];
        }

        return (good, bad);
    }

    /// <summary>Signs of code page 932 less signs of 1252. Western text has its accents and curly quotes singly, beside ASCII.</summary>
    private static int JapaneseLead(ReadOnlySpan<byte> bytes)
    {
        var lead = 0;
        while (NextOutsideAscii(bytes) is >= 0 and var at)
        {
            var (first, second) = (bytes[at], at + 1 < bytes.Length ? bytes[at + 1] : 0);
            var afterLetter = at > 0 && char.IsAsciiLetter((char)bytes[at - 1]);
            var isPair = first is >= 0x81 and <= 0x9F or >= 0xE0 and <= 0xFC && second is >= 0x40 and <= 0xFC and not 0x7F;
            var isWesternSign = first is 0x85 or 0x8A or 0x8C or 0x8E or >= 0x91 && second < 0x80;
            if (isPair)
            {
                var isNumeral = !afterLetter && (first, second) is (0xFA, >= 0x40 and <= 0x53) or (0xEE, >= 0xEF and <= 0xF8);
                lead += isNumeral || (!isWesternSign && first <= 0x9F) ? 2 : afterLetter || first >= 0xE0 ? -1 : 0;
            }
            else
            {
                var isKanaRun = first is >= 0xA6 and <= 0xDF && second is >= 0xA6 and <= 0xDF && !afterLetter;
                lead += isKanaRun ? 1 : first is >= 0xA1 and <= 0xDF && !afterLetter && !char.IsAsciiLetter((char)second) ? 0 : -1;
            }

            bytes = bytes[(at + (isPair ? 2 : 1))..];
        }

        return lead;
    }
}
