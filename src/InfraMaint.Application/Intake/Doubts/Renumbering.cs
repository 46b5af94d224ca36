using System.Text.RegularExpressions;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.Records;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Doubts;

/// <summary>
/// Finds the new id of an asset whose history stops. It is that of an asset whose history starts no earlier,
/// where a cell in a row of either holds the other's id, or where the two alone share a name and a year built or size.
/// </summary>
internal sealed partial class Renumbering(InspectionRows rows, Histories histories)
{
    /// <summary>A shorter number could be a length or a year, so it counts only under a name that speaks of an id.</summary>
    private const int MinTellingDigits = 7;

    private readonly HashSet<(int Old, int New)> _links = [];

    /// <returns>For each asset that has one clear successor, that successor.</returns>
    public Dictionary<int, int> Successors(HashSet<int> unseen, SourceTables sources)
    {
        var firstStop = unseen.Min(asset => histories[asset][^1].Date);
        var newcomers = Enumerable.Range(0, histories.AssetCount)
            .Where(asset => histories[asset] is [var first, ..] && first.Date >= firstStop && !unseen.Contains(asset))
            .ToList();
        if (newcomers.Count == 0)
        {
            return [];
        }

        LinkByCells(unseen, newcomers, sources);
        if (_links.Count == 0)
        {
            LinkByName(unseen, newcomers);
        }

        return OneToOne([.. _links.Where(link => histories[link.Old][^1].Date <= histories[link.New][0].Date)]);
    }

    /// <summary>The links whose two assets are in no other.</summary>
    public static Dictionary<int, int> OneToOne(List<(int Old, int New)> links)
    {
        var olds = links.CountBy(link => link.Old).ToDictionary();
        var news = links.CountBy(link => link.New).ToDictionary();
        return links.Where(link => olds[link.Old] == 1 && news[link.New] == 1).ToDictionary();
    }

    [GeneratedRegex(@"(?<![a-z])(?:id|no|number|code|key|ref)(?![a-z])|BID03|番号|コード|[新旧]", RegexOptions.IgnoreCase)]
    private static partial Regex IdName();

    private static bool IsTelling(string id, string header) =>
        id.Length >= MinTellingDigits || !NumberCell.Parse(id).IsNumber || SpeaksOfId(header);

    /// <summary>Most columns of a wide export are codes that many assets share, and their first rows show that.</summary>
    private static List<int> MayHoldIds(TableColumns table, int own)
    {
        bool IsShared(int column)
        {
            var cells = table.Body.Select(row => (Asset: row.At(Math.Max(0, own)), Value: row.At(column))).Where(cell => CellText.HasValue(cell.Value));
            var byAsset = cells.DistinctBy(cell => cell.Asset).ToList();
            return 2 * byAsset.DistinctBy(cell => cell.Value).Count() < byAsset.Count;
        }

        return [.. Enumerable.Range(0, table.Width).Where(column => column != own && (SpeaksOfId(table.Names[column]) || !IsShared(column)))];
    }

    private static bool SpeaksOfId(string header) => IdName().IsMatch(CellText.Fold(CellText.Excerpt(header)));

    private int LastRow(int asset) => histories[asset][^1].Row;

    private ILookup<string, int> ById(IEnumerable<int> assets) => assets.ToLookup(asset => AssetIndex.IdOf(rows.Columns.Asset[0][LastRow(asset)])!);

    /// <summary>Reads the last line of each of these assets again, with all its cells.</summary>
    private void LinkByCells(HashSet<int> unseen, List<int> newcomers, SourceTables sources)
    {
        var oldIds = ById(unseen);
        var newIds = ById(newcomers);
        var byTable = unseen.Concat(newcomers).ToLookup(asset => rows.Store.TableOf(LastRow(asset)));
        var index = 0;
        var shortestOld = oldIds.Min(id => id.Key.Length);
        var shortestNew = newIds.Min(id => id.Key.Length);
        sources.ForEach(new ReadBudget(rows.Store.CancellationToken), source =>
        {
            var table = source.Columns;
            var others = MayHoldIds(table, table.Alternatives(rows.Columns.Asset[0].Reference).FirstOrDefault(-1));
            var byLine = byTable[index].GroupBy(asset => rows.Store.Lines[LastRow(asset)]).ToDictionary(line => line.Key, line => line.ToArray());
            using var reader = table.Table.Open(table.Table.Separator is null ? 0 : table.Width);
            while (reader.Read())
            {
                rows.Store.CancellationToken.ThrowIfCancellationRequested();
                foreach (var asset in byLine.GetValueOrDefault(reader.Line, []))
                {
                    var isOld = unseen.Contains(asset);
                    var filled = others.Where(column => reader[column].Length >= (isOld ? shortestNew : shortestOld));
                    foreach (var other in filled.SelectMany(column => Named(reader[column], table.Names[column], isOld ? newIds : oldIds)))
                    {
                        _links.Add(isOld ? (asset, other) : (other, asset));
                    }
                }

                SkipOtherLines(reader, byLine);
            }

            index++;
        });
    }

    private static void SkipOtherLines(RowReader reader, Dictionary<int, int[]> wanted)
    {
        var ahead = reader.PlainRowsAhead();
        var count = 0;
        while (count < ahead.Count && !wanted.ContainsKey(ahead.FirstLine + count))
        {
            count++;
        }

        reader.Skip(ahead.First(count));
    }

    private static IEnumerable<int> Named(ReadOnlySpan<char> cell, string header, ILookup<string, int> assets) =>
        AssetIndex.IdOf(CellText.Clean(cell.ToString())) is { } id && assets.Contains(id) && IsTelling(id, header) ? assets[id] : [];

    private void LinkByName(HashSet<int> unseen, List<int> newcomers)
    {
        if (rows.Columns.Extra is not { Name: { } names } extra)
        {
            return;
        }

        // The blocks of one street share its name, so without a year built their sizes must agree.
        string Detail(int row) => extra.Built?[row] is { } built && CellText.HasValue(built) ? built : string.Join('×', extra.Sizes.Select(size => size[row]));
        (string Name, string Detail) Key(int asset) => (names[LastRow(asset)], Detail(LastRow(asset)));

        var starting = newcomers.ToHashSet();
        var rated = Enumerable.Range(0, histories.AssetCount).Where(asset => histories[asset].Length > 0);
        foreach (var alike in rated.GroupBy(Key).Where(alike => CellText.HasValue(alike.Key.Name)))
        {
            if (alike.OrderByDescending(unseen.Contains).ToList() is [var old, var next] && unseen.Contains(old) && starting.Contains(next))
            {
                _links.Add((old, next));
            }
        }
    }
}
