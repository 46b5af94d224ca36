using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.TableLayouts;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain;

namespace InfraMaint.Application.Intake.Records;

/// <summary>Numbers the assets from 0, in the order in which they first appear. With no asset column each row of a file is an asset.</summary>
internal sealed partial class AssetIndex
{
    public const int None = -1;

    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ");

    private readonly RowStore _rows;
    private readonly List<string>? _ids;

    public AssetIndex(MappedColumns columns, RowStore rows)
    {
        _rows = rows;
        OfRow = [.. Enumerable.Range(0, rows.Count)];
        if (columns.Asset is not [var first, .. var rest])
        {
            _ids = columns.Years is null ? null : NumberLines();
            return;
        }

        var numbers = new Dictionary<string, int>(first.Values.Count);
        var byCode = first.Map(text => IdOf(text) is { } id ? Number(numbers, id) : None);
        var codes = first.Codes;
        for (var row = 0; row < codes.Length; row++)
        {
            OfRow[row] = byCode[codes[row]];
        }

        Lookalikes = FindLookalikes(numbers.Keys, numbers.ContainsKey);
        _ids = rest.Length == 0 ? [.. numbers.Keys] : Divide(numbers.Keys, rest);
        foreach (var part in rest)
        {
            var texts = part.Map(IdOf).OfType<string>().ToHashSet();
            Lookalikes ??= FindLookalikes(texts, texts.Contains);
        }

        if (columns.Within is not null)
        {
            _ids = Qualify(columns.Within, _ids);
        }
    }

    /// <summary>Each row's asset, or <see cref="None"/>.</summary>
    public int[] OfRow { get; }

    public bool HasIds => _ids is not null;

    public int Count => _ids?.Count ?? OfRow.Length;

    /// <summary>Two ids that differ only in case, blanks or leading zeros, if there are any.</summary>
    public (string, string)? Lookalikes { get; }

    /// <summary>Null for no id, for a ditto mark, for a spreadsheet's error value, and for a long number that it has rounded to 1.23E+11.</summary>
    public static string? IdOf(string cell)
    {
        if (IsPlainId(cell))
        {
            return cell;
        }

        var id = CellText.WithoutZeroFraction(CellText.Fold(cell));
        var isMissing = !CellText.HasValue(id) && id is not ("N" or "n");
        var isDitto = id is "〃" or "々" or "同上" or "同" or "\"" or "ditto";
        return isMissing || isDitto || (id.Contains('+') && Rounded().IsMatch(id)) ? null : id;
    }

    public string Id(int asset) => _ids?[asset] ?? LineId(asset);

    /// <summary>Capitals, hyphens and digits, ending in a digit, as most ids are: no word for "none", and nothing to respell.</summary>
    private static bool IsPlainId(string cell) => cell is [.., >= '0' and <= '9'] && !cell.AsSpan().ContainsAnyExcept(PlainCharacters);

    private static int Number<TKey>(Dictionary<TKey, int> numbers, TKey key)
        where TKey : notnull
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out var exists);
        return exists ? number : number = numbers.Count - 1;
    }

    private static (string, string)? FindLookalikes(IEnumerable<string> ids, Func<string, bool> isId)
    {
        var others = new Dictionary<string, string>();
        foreach (var id in ids)
        {
            var plain = !id.StartsWith('0') && IsPlainId(id) ? id : id.Replace(" ", "", StringComparison.Ordinal).TrimStart('0').ToUpperInvariant();
            if (plain != id && (isId(plain) || !others.TryAdd(plain, id)))
            {
                return (id, others.GetValueOrDefault(plain, plain));
            }
        }

        return null;
    }

    private string LineId(int row) => _rows.Place(row) is var (file, line) ? $"{file}:{line}" : "";

    /// <summary>With a column for each year, the stored rows of one line are one asset.</summary>
    private List<string> NumberLines()
    {
        var ids = new List<string>();
        for (var table = 0; table < _rows.Tables.Count; table++)
        {
            foreach (var row in _rows.RowsOf(table))
            {
                if (row == _rows.Tables[table].FirstRow || _rows.Lines[row] != _rows.Lines[row - 1])
                {
                    ids.Add(LineId(row));
                }

                OfRow[row] = ids.Count - 1;
            }
        }

        return ids;
    }

    private List<string> Divide(IEnumerable<string> firstParts, CellColumn[] rest)
    {
        var ids = firstParts.Select(id => (Id: id, Parts: 1)).ToList();
        foreach (var (index, part) in rest.Index())
        {
            ids = AssetColumns.Divide(part, ids, index + 1, OfRow);
        }

        return ids.ConvertAll(id => id.Id);
    }

    /// <summary>Makes ids unique over several groups, such as the states of a national file, as `group:id`.</summary>
    private List<string> Qualify(CellColumn within, List<string> ids)
    {
        var lacking = Enumerable.Range(0, within.PartCount).Where(table => within.Part(table).Header is null).ToList();
        if (lacking.Count > 0 && lacking.Count < within.PartCount)
        {
            throw new InvalidProblemException(UploadedFile.Field, RecordMessages.GroupColumnLacking.With(_rows.Tables[lacking[0]].Summary.Name, within.Reference));
        }

        var groups = within.Map(cell => CellText.IsError(cell) ? null : RatingScale.Meaning(cell));
        if (groups.OfType<string>().Distinct().Count() <= 1)
        {
            return ids;
        }

        var numbers = new Dictionary<(string Group, int Id), int>();
        for (var row = 0; row < OfRow.Length; row++)
        {
            OfRow[row] = OfRow[row] != None && groups[within.Codes[row]] is { } group ? Number(numbers, (group, OfRow[row])) : None;
        }

        return [.. numbers.Keys.Select(key => $"{key.Group}:{ids[key.Id]}")];
    }

    [GeneratedRegex(@"^[0-9](?:[.,][0-9]{1,5})?E\+[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex Rounded();
}
