using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.Records;

namespace InfraMaint.Application.Intake.Doubts;

/// <summary>The assets whose ids are in doubt, by their numbers.</summary>
/// <param name="Disagreeing">Those whose rows do not look like one asset's.</param>
/// <param name="NotSeenLately">Those that were last rated long before the rest, or that go on under a new id.</param>
/// <param name="Successors">For some of the latter, the asset under whose id their history goes on.</param>
internal sealed record AssetFlags(Dictionary<int, IdEvidence> Disagreeing, HashSet<int> NotSeenLately, Dictionary<int, int> Successors)
{
    /// <summary>The time between inspections where the files do not show it: Japan's five years.</summary>
    private const double UsualCycle = 5;

    /// <summary>The share of a cycle after which an asset's turn has come, as the month of its inspection varies.</summary>
    private const double Due = 0.9;

    private const int MaxRowsReadAgain = 50_000;

    public static AssetFlags Find(InspectionRows rows, Histories? histories, SourceTables sources, bool isPlanned)
    {
        if (histories is null)
        {
            return new([], [], []);
        }

        // The files' present is the date by which nine assets in ten were last rated, so that a mistyped year does not move it.
        var disagreeing = new SharedIds(rows).Find(histories);
        if (histories.LatestDateQuantile(0.9) is not { } present)
        {
            return new(disagreeing, [], []);
        }

        // An asset is not seen lately once it has missed its turn by half a cycle, and by three years at least.
        var cycle = histories.IntervalQuantile(0.75) ?? UsualCycle;
        var unseen = LastRatedBy(histories, present - cycle - Math.Max(cycle / 2, 3));
        if (rows.Columns.Asset.Length != 1)
        {
            return new(disagreeing, unseen, []);
        }

        var successors = unseen.Count > 0 && (isPlanned || IsWorthReadingAgain(rows)) ? new Renumbering(rows, histories).Successors(unseen, sources) : [];
        var overdue = RecentRenumbering.HasEvidence(rows) ? LastRatedBy(histories, present - (Due * cycle)) : [];
        foreach (var (old, next) in new RecentRenumbering(rows, histories, cycle).Successors(overdue))
        {
            unseen.Add(old);
            successors.TryAdd(old, next);
        }

        return new(disagreeing, unseen, successors);
    }

    public bool Names(int asset) => Disagreeing.ContainsKey(asset) || NotSeenLately.Contains(asset);

    /// <summary>Searching every column for new ids takes a second pass. A fit can do without it for many rows, and for a known export's own ids.</summary>
    private static bool IsWorthReadingAgain(InspectionRows rows) =>
        rows.Store.Count <= MaxRowsReadAgain && !Preset.IsSame(rows.Columns.Asset[0].Reference, rows.Columns.Preset?.Fields.AssetColumn);

    private static HashSet<int> LastRatedBy(Histories histories, double date)
    {
        var assets = new HashSet<int>();
        for (var asset = 0; asset < histories.AssetCount; asset++)
        {
            if (histories[asset] is [.., var last] && last.Date <= date)
            {
                assets.Add(asset);
            }
        }

        return assets;
    }
}
