using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Records;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Doubts;

/// <summary>
/// Finds the assets whose ids changed at the last round. Many sound assets miss one round, so the evidence must be firm:
/// a column of former ids, or a name that only the two share, with the same year built and size.
/// </summary>
/// <param name="rows">The rows.</param>
/// <param name="histories">Their histories.</param>
/// <param name="cycle">The years between inspections.</param>
internal sealed class RecentRenumbering(InspectionRows rows, Histories histories, double cycle)
{
    private IEnumerable<int> Rated => Enumerable.Range(0, histories.AssetCount).Where(asset => histories[asset].Length > 0);

    public static bool HasEvidence(InspectionRows rows) => rows.Columns.Extra is not { FormerId: null, Name: null };

    /// <returns>For each of the assets that has one clear successor, that successor.</returns>
    public Dictionary<int, int> Successors(HashSet<int> overdue) => overdue.Count == 0 ? [] : Renumbering.OneToOne(
        [.. ByFormerId(overdue).Union(ByDescription(overdue)).Where(link => histories[link.Old][^1].Date + (cycle / 2) <= histories[link.New][0].Date)]);

    private int LastRow(int asset) => histories[asset][^1].Row;

    private IEnumerable<(int Old, int New)> ByFormerId(HashSet<int> overdue)
    {
        if (rows.Columns.Extra.FormerId is not { } former)
        {
            return [];
        }

        var byId = overdue.ToLookup(asset => AssetIndex.IdOf(rows.Columns.Asset[0][LastRow(asset)]));
        return Rated.SelectMany(asset => byId[AssetIndex.IdOf(former[LastRow(asset)])].Select(old => (old, asset)));
    }

    private IEnumerable<(int Old, int New)> ByDescription(HashSet<int> overdue)
    {
        if (rows.Columns.Extra is not { Name: { } names } extra)
        {
            yield break;
        }

        CellColumn[] details = [.. extra.Sizes.Append(extra.Built).OfType<CellColumn>()];
        var wanted = overdue.Select(asset => names[LastRow(asset)]).Where(CellText.HasValue).ToHashSet();
        bool Agree(int one, int other) =>
            details.Any(column => CellText.HasValue(column[LastRow(one)])) && details.All(column => column[LastRow(one)] == column[LastRow(other)]);

        // The bridges of one road may be of one design and year, so a third with the name rules the pair out.
        foreach (var namesakes in Rated.Where(asset => wanted.Contains(names[LastRow(asset)])).GroupBy(asset => names[LastRow(asset)]))
        {
            if (namesakes.OrderBy(asset => histories[asset][0].Date).ToList() is [var old, var next] && overdue.Contains(old) && Agree(old, next))
            {
                yield return (old, next);
            }
        }
    }
}
