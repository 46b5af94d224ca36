using System.Runtime.CompilerServices;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.TableLayouts;

namespace InfraMaint.Application.Intake.Records;

/// <summary>One rated row. Ordered by date, and within a date the worst first.</summary>
internal readonly record struct Inspection(double Date, int State, int Row) : IComparable<Inspection>
{
    public int CompareTo(Inspection other) =>
        Date.CompareTo(other.Date) is not 0 and var order ? order : State != other.State ? other.State - State : Row - other.Row;
}

/// <summary>Each asset's rated rows, in order. Every layout with dates ends in these.</summary>
/// <param name="inspections">One asset's after another's.</param>
/// <param name="ends">Where each asset's end.</param>
internal sealed class Histories(Inspection[] inspections, int[] ends)
{
    /// <summary>A quantile is taken over evenly spaced assets, about this many at most.</summary>
    private const int MaxSampled = 5_000;

    private double[]? _intervals;

    public int AssetCount => ends.Length;

    /// <summary>Where the files have no dates, each is NaN.</summary>
    public ReadOnlySpan<Inspection> this[int asset]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => inspections.AsSpan((asset == 0 ? 0 : ends[asset - 1])..ends[asset]);
    }

    /// <summary>Sorts the rows, and counts those that cannot be used as left out.</summary>
    public static Histories Of(InspectionRows rows)
    {
        // A counting sort by asset keeps the time linear, however the rows are ordered.
        var assetOf = rows.Assets.OfRow;
        var dates = rows.DatesByRow;
        ReadOnlySpan<short> states = rows.Ratings?.States;
        var isUsable = new bool[assetOf.Length];
        var next = new int[rows.Assets.Count + 1];
        for (var row = 0; row < assetOf.Length; row++)
        {
            var isWhole = assetOf[row] != AssetIndex.None && !states.IsEmpty && states[row] >= 1 && !double.IsNaN(dates[row]) && !rows.IsOtherInspection(row);
            if (isWhole || IsUsable(rows, row))
            {
                isUsable[row] = true;
                next[assetOf[row] + 1]++;
            }
        }

        for (var asset = 1; asset < next.Length; asset++)
        {
            next[asset] += next[asset - 1];
        }

        var inspections = GC.AllocateUninitializedArray<Inspection>(next[^1]);
        for (var row = 0; row < assetOf.Length; row++)
        {
            if (isUsable[row])
            {
                inspections[next[assetOf[row]]++] = new Inspection(dates[row], states.IsEmpty ? RatingScale.Missing : states[row], row);
            }
        }

        for (int asset = 0, start = 0; asset < rows.Assets.Count; start = next[asset++])
        {
            rows.Store.CancellationToken.ThrowIfCancellationRequested();
            Sort(inspections.AsSpan(start..next[asset]));
        }

        return new Histories(inspections, next[..^1]);
    }

    /// <summary>The inspection that counts as an asset's latest: the worst on its last date. Null if it has none.</summary>
    public Inspection? Latest(int asset)
    {
        var history = this[asset];
        var at = history.Length - 1;
        while (at > 0 && history[at - 1].Date.Equals(history[at].Date))
        {
            at--;
        }

        return at < 0 ? null : history[at];
    }

    /// <summary>A quantile of the years between successive inspections, or null if there are none.</summary>
    public double? IntervalQuantile(double share) => Quantiles.Of(_intervals ??= SampledIntervals(), share);

    /// <summary>A quantile of the dates on which the assets were last rated, or null if none was.</summary>
    public double? LatestDateQuantile(double share) =>
        Quantiles.Of([.. Sampled().Select(asset => Latest(asset)?.Date ?? double.NaN).Where(double.IsFinite)], share);

    /// <summary>Most files list an asset's inspections in order of time.</summary>
    private static void Sort(Span<Inspection> history)
    {
        var ordered = 1;
        while (ordered < history.Length && history[ordered - 1].Date < history[ordered].Date)
        {
            ordered++;
        }

        if (ordered < history.Length)
        {
            history.Sort();
        }
    }

    private static bool IsUsable(InspectionRows rows, int row)
    {
        if (rows.Assets.OfRow[row] == AssetIndex.None)
        {
            rows.Store.LeaveOut(Reason.MissingAsset, row, RowText.Of(rows.Columns.Asset, row));
            return false;
        }

        if (rows.IsOtherInspection(row))
        {
            rows.Store.LeaveOut(Reason.OtherInspection, row, rows.Columns.Date?[row]);
            return false;
        }

        var rated = rows.IsRated(row, rows.Ratings);
        if (rated && rows.Columns.Date is { } dates && double.IsNaN(rows.Date(row)))
        {
            rows.Store.LeaveOut(row, dates, Reason.MissingDate, Reason.UnreadableDate);
            return false;
        }

        return rated;
    }

    private double[] SampledIntervals()
    {
        var intervals = GC.AllocateUninitializedArray<double>(Sampled().Sum(asset => Math.Max(0, this[asset].Length - 1)));
        var count = 0;
        foreach (var asset in Sampled())
        {
            var history = this[asset];
            for (var at = 1; at < history.Length; at++)
            {
                if (history[at].Date - history[at - 1].Date is > 0 and var interval)
                {
                    intervals[count++] = interval;
                }
            }
        }

        Array.Resize(ref intervals, count);
        return intervals;
    }

    private IEnumerable<int> Sampled()
    {
        var step = 1 + (AssetCount / MaxSampled);
        for (var asset = 0; asset < AssetCount; asset += step)
        {
            yield return asset;
        }
    }
}
