using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Records;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Doubts;

/// <summary>What the years built and sizes in the rows of one id show.</summary>
internal enum IdEvidence
{
    /// <summary>They agree, or the asset was rebuilt.</summary>
    OneAsset,

    /// <summary>One of the two changed for good while the other stayed, as after a widening or a correction.</summary>
    Changed,

    SeveralAssets,
}

/// <summary>Finds ids that several assets share, by their differing years built or sizes; failing those, by differing ratings on one date.</summary>
internal sealed class SharedIds(InspectionRows rows)
{
    /// <summary>Between inspections, records are corrected and assets are measured again, by up to about this much.</summary>
    private const int MaxYearsCorrected = 2;
    private const double MaxSizeRatio = 1.1;

    /// <summary>Two rows of one survey differ only by rounding.</summary>
    private const double MaxSizeRatioInSurvey = 1.001;

    private readonly CellColumn? _built = rows.Columns.Extra.Built;
    private readonly CellColumn[] _sizes = rows.Columns.Extra.Sizes;

    private YearRange?[] Years => field ??= _built!.Map(YearsOf);

    private double[][] Sizes => field ??= Array.ConvertAll(_sizes, rows.NumbersIfClear);

    /// <summary>The assets whose rows do not agree.</summary>
    public Dictionary<int, IdEvidence> Find(Histories histories)
    {
        var found = new Dictionary<int, IdEvidence>();
        for (var asset = 0; asset < histories.AssetCount && rows.Columns.Asset.Length > 0; asset++)
        {
            if (histories[asset] is { Length: > 1 } history && Judge(history) is not IdEvidence.OneAsset and var evidence)
            {
                found[asset] = evidence;
            }
        }

        foreach (var asset in RatedTwice(histories))
        {
            found[asset] = IdEvidence.SeveralAssets;
        }

        return found;
    }

    private static YearRange? YearsOf(string cell) =>
        DateCell.Parse(cell, DateColumn.NextYear) is { Kind: DateKind.Plain } date ? new YearRange((int)date.First, (int)date.First) : YearRange.Parse(cell);

    private static int Gap(YearRange one, YearRange other) => Math.Max(one.First - other.Last, other.First - one.Last);

    private static bool Varies(CellColumn column, ReadOnlySpan<Inspection> history)
    {
        var codes = column.Codes;
        foreach (var inspection in history[1..])
        {
            if (codes[inspection.Row] != codes[history[0].Row])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A quick test, since most assets have the same cells in every row.</summary>
    private bool Varies(ReadOnlySpan<Inspection> history)
    {
        var varies = _built is not null && Varies(_built, history);
        foreach (var column in _sizes)
        {
            varies = varies || Varies(column, history);
        }

        return varies;
    }

    /// <summary>
    /// The ids with two rows in every survey, or in several, whose ratings differ and of which nothing else is known.
    /// One such date in a longer history is a correction. Where most ids repeat, a row is a part of an asset.
    /// </summary>
    private List<int> RatedTwice(Histories histories)
    {
        var found = new List<int>();
        var repeating = 0;
        for (var asset = 0; asset < histories.AssetCount; asset++)
        {
            var history = histories[asset];
            var (dates, doubled, differs) = Repeats(history);
            repeating += doubled > 0 ? 1 : 0;
            if (differs && doubled >= Math.Min(2, dates) && BuiltIn(history[0]) is null && SizeIn(history[0]) is not > 0)
            {
                found.Add(asset);
            }
        }

        return 2 * repeating < histories.AssetCount ? found : [];
    }

    /// <summary>How many dates a history has, on how many one table has several rows, and whether the ratings of such rows ever differ.</summary>
    private (int Dates, int Doubled, bool Differs) Repeats(ReadOnlySpan<Inspection> history)
    {
        var dates = Math.Min(1, history.Length);
        var doubled = 0;
        var lastDoubled = 0;
        var differs = false;
        for (var at = 1; at < history.Length; at++)
        {
            if (!history[at].Date.Equals(history[at - 1].Date))
            {
                dates++;
            }
            else if (IsOneSurvey(history[at - 1], history[at]))
            {
                doubled += lastDoubled == dates ? 0 : 1;
                lastDoubled = dates;
                differs |= history[at].State != history[at - 1].State;
            }
        }

        return (dates, doubled, differs);
    }

    /// <summary>With a column for each year, a table has one line for each asset.</summary>
    private bool HasTwoLines(ReadOnlySpan<Inspection> history)
    {
        var places = history.ToArray().Select(inspection => (Table: rows.Store.TableOf(inspection.Row), Line: rows.Store.Lines[inspection.Row]));
        return places.Distinct().CountBy(place => place.Table).Any(table => table.Value > 1);
    }

    /// <summary>Compares each row with the last that had a value. An asset that was rebuilt between two inspections starts afresh.</summary>
    private IdEvidence Judge(ReadOnlySpan<Inspection> history)
    {
        if (rows.Columns.Years is not null && HasTwoLines(history))
        {
            return IdEvidence.SeveralAssets;
        }

        if (!Varies(history))
        {
            return IdEvidence.OneAsset;
        }

        Inspection? dated = null, sized = null;
        int builtChanges = 0, sizeChanges = 0;
        foreach (var inspection in history)
        {
            if (WasRebuilt(dated, inspection))
            {
                dated = sized = null;
            }

            var builtDiffers = BuiltDiffers(dated, inspection);
            var sizeDiffers = SizeDiffers(sized, inspection);
            builtChanges += builtDiffers == true ? 1 : 0;
            sizeChanges += sizeDiffers == true ? 1 : 0;
            if (builtDiffers == true || sizeDiffers == true)
            {
                var otherAgrees = builtDiffers == false || sizeDiffers == false;
                if (!otherAgrees || Math.Max(builtChanges, sizeChanges) > 1 || IsOneSurvey((builtDiffers == true ? dated : sized)!.Value, inspection))
                {
                    return IdEvidence.SeveralAssets;
                }
            }

            dated = BuiltIn(inspection) is null ? dated : inspection;
            sized = SizeIn(inspection) > 0 ? inspection : sized;
        }

        return builtChanges + sizeChanges > 0 ? IdEvidence.Changed : IdEvidence.OneAsset;
    }

    private bool WasRebuilt(Inspection? earlier, Inspection later) =>
        earlier is { } before && before.Date < later.Date && BuiltIn(before) is { } first && BuiltIn(later) is { } second
        && second.First > first.Last && second.Last + 1 + MaxYearsCorrected > before.Date;

    /// <summary>Null where either is not known.</summary>
    private bool? BuiltDiffers(Inspection? earlier, Inspection later) =>
        earlier is { } before && BuiltIn(before) is { } first && BuiltIn(later) is { } second
            ? Gap(first, second) > (IsOneSurvey(before, later) ? 0 : MaxYearsCorrected)
            : null;

    /// <summary>Null where either is not known.</summary>
    private bool? SizeDiffers(Inspection? earlier, Inspection later) =>
        earlier is { } before && SizeIn(later) / SizeIn(before) is > 0 and var ratio
            ? Math.Max(ratio, 1 / ratio) > (IsOneSurvey(before, later) ? MaxSizeRatioInSurvey : MaxSizeRatio)
            : null;

    private bool IsOneSurvey(Inspection one, Inspection other) =>
        one.Date.Equals(other.Date) && rows.Store.TableOf(one.Row) == rows.Store.TableOf(other.Row);

    private YearRange? BuiltIn(Inspection inspection) => _built is null ? null : Years[_built.Codes[inspection.Row]];

    private double SizeIn(Inspection inspection)
    {
        var size = _sizes.Length > 0 ? 1.0 : 0;
        for (var i = 0; i < _sizes.Length; i++)
        {
            size *= Sizes[i][_sizes[i].Codes[inspection.Row]];
        }

        return size;
    }
}
