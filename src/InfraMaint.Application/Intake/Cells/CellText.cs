using System.Buffers;
using System.Collections.Frozen;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace InfraMaint.Application.Intake.Cells;

/// <summary>Removes the differences between cells that a person reading them would not see.</summary>
/// <remarks>The folding is spelled out because <see cref="string.Normalize()"/> does nothing under invariant globalization.</remarks>
internal static partial class CellText
{
    private const int ExcerptLength = 80;

    /// <summary>The full-width forms of U+FF61 to U+FF9F, in order.</summary>
    private const string WideKana =
        "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309A";

    private static readonly string[] Numerals = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

    private static readonly SearchValues<char> IgnoredInNames = SearchValues.Create(" \t\r\n_-");

    /// <summary>For each combining mark, the letters that take it and what they become.</summary>
    private static readonly FrozenDictionary<char, (string Plain, string Marked)> Marks = new Dictionary<char, (string, string)>
    {
        ['\u0300'] = ("AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ['\u0301'] = ("AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"),
        ['\u0302'] = ("AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
        ['\u0303'] = ("ANOano", "ÃÑÕãñõ"),
        ['\u0304'] = ("AEIOUaeiou", "ĀĒĪŌŪāēīōū"),
        ['\u0308'] = ("AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"),
        ['\u030A'] = ("Aa", "Åå"),
        ['\u0327'] = ("Cc", "Çç"),
        ['\u3099'] = ("かきくけこさしすせそたちつてとはひふへほウカキクケコサシスセソタチツテトハヒフヘホ", "がぎぐげござじずぜぞだぢづでどばびぶべぼヴガギグゲゴザジズゼゾダヂヅデドバビブベボ"),
        ['\u309A'] = ("はひふへほハヒフヘホ", "ぱぴぷぺぽパピプペポ"),
    }.ToFrozenDictionary();

    private static readonly FrozenSet<string> NoValue = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase, "", "N", "NA", "N/A", "N.A.", "#N/A", "NaN", "null", "unknown", "-", "--", "ー", "?", "不明", "不詳");

    /// <summary>A cell without its padding, and without the 'quotes' or ="quotes" that mark it as text.</summary>
    public static string Clean(string cell)
    {
        var text = Trim(cell);
        if (text is ['\'', _, .., '\''] or "''")
        {
            text = Trim(text[1..^1]);
        }
        else if (text is ['=', '"', .., '"'])
        {
            text = Trim(text[2..^1]);
        }

        return text.Length == cell.Length ? cell : text.ToString();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text.IsEmpty || (IsVisibleAscii(text[0]) && IsVisibleAscii(text[^1])) ? text : WithoutPadding(text);

    /// <summary>Text with one form for each width of letter, dash, blank, Roman numeral and accent.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var folded = new StringBuilder(text.Length);
        foreach (var original in text)
        {
            var c = FoldWidth(original);
            if (c is >= 'Ⅰ' and <= 'Ⅻ' or >= 'ⅰ' and <= 'ⅻ')
            {
                folded.Append(Numerals[(c - 'Ⅰ') % 16]);
            }
            else if (folded.Length > 0 && Marks.TryGetValue(c, out var letters) && letters.Plain.IndexOf(folded[^1]) is >= 0 and var at)
            {
                folded[^1] = letters.Marked[at];
            }
            else
            {
                folded.Append(c);
            }
        }

        return folded.ToString();
    }

    /// <summary>What is compared when a column or a sheet is looked up by name.</summary>
    public static string Key(string name)
    {
        var text = Fold(name).AsSpan().TrimStart('#');
        var key = text.Length <= ExcerptLength ? stackalloc char[ExcerptLength] : new char[text.Length];
        var length = 0;
        foreach (var c in text)
        {
            if (!IgnoredInNames.Contains(c))
            {
                key[length++] = char.ToUpperInvariant(c);
            }
        }

        return key[..length].SequenceEqual(name) ? name : new string(key[..length]);
    }

    /// <summary>A quick test that is false only where <see cref="Key"/> would not give this key.</summary>
    public static bool MayHaveKey(string name, string key) => name switch
    {
        [] => key.Length == 0,

        // A digit or an ideograph stays as it is. So does a letter, but for its case, unless an accent follows.
        [(>= '0' and <= '9') or (>= '\u4E00' and <= '\u9FFF'), ..] => key.StartsWith(name[0]),
        [_] or [_, < '\u0300', ..] when char.IsAsciiLetter(name[0]) => key.StartsWith(char.ToUpperInvariant(name[0])),
        _ => Key(name) == key,
    };

    /// <summary>Whether a cleaned cell says that there is no value.</summary>
    public static bool IsMissing(string text) => text.Length <= 7 && NoValue.Contains(Fold(text));

    /// <summary>Whether a cleaned cell is a spreadsheet's error value in any language, such as #REF!, #NAME?, #NV, Err:502 or ####.</summary>
    public static bool IsError(string text) => text is ['#' or '＃' or 'E' or 'エ', _, _, ..] && text.Length <= ExcerptLength && ErrorValue().IsMatch(Fold(text));

    /// <summary>Whether a cleaned cell is neither missing nor an error value.</summary>
    public static bool HasValue(string text) => !IsMissing(text) && !IsError(text);

    /// <summary>"12.0" as "12": what a program that keeps whole numbers as floating point writes.</summary>
    public static string WithoutZeroFraction(string text)
    {
        var mark = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        return mark > 0 && text[mark] is '.' or ',' && text.AsSpan(mark + 1) is "0" or "00" ? text[..mark] : text;
    }

    /// <summary>Text cut short enough to quote in a message.</summary>
    public static string Excerpt(ReadOnlySpan<char> text) =>
        text.Length <= ExcerptLength ? text.ToString() : $"{text[..(char.IsHighSurrogate(text[ExcerptLength - 1]) ? ExcerptLength - 1 : ExcerptLength)]}…";

    [GeneratedRegex(@"^(?:\#(?:[¡¿]?\p{L}[\p{L}/0_. ]*[!?]|N/[ADB]|NV|NA|I/T|Н/Д|SAKNAS|GETTING_DATA|\#{2,})|(?:Err|エラー): ?[0-9]{3})$", RegexOptions.IgnoreCase)]
    private static partial Regex ErrorValue();

    private static ReadOnlySpan<char> WithoutPadding(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsPadding(text[0]))
        {
            text = text[1..];
        }

        while (!text.IsEmpty && IsPadding(text[^1]))
        {
            text = text[..^1];
        }

        return text;
    }

    private static bool IsVisibleAscii(char c) => char.IsBetween(c, '!', '~');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPadding(char c) => c <= ' ' || (c > '~' && (char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B'));

    private static char FoldWidth(char c) => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
        >= '\uFF61' and <= '\uFF9F' => WideKana[c - 0xFF61],
        >= '\u2010' and <= '\u2015' or '\u2212' => '-',
        '\u2018' or '\u2019' => '\'',
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    };
}
