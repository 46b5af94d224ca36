using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// Observations held in columns, at 32 bytes a pair and 8 for each covariate. Given as
/// <see cref="HazardFitProblem.Observations"/>, they meet the usual checks and no object is made per row.
/// </summary>
/// <param name="stateCount">The problem's number of states.</param>
/// <param name="covariateNames">The problem's covariates, in its order.</param>
/// <param name="capacity">The number of rows expected.</param>
internal sealed class HazardRows(int stateCount, IReadOnlyList<string> covariateNames, int capacity = 0) : IReadOnlyList<HazardObservation>
{
    /// <summary>The asset number of an observation that names none.</summary>
    public const int NoAsset = -1;

    private readonly List<double> _covariates = new(capacity * covariateNames.Count);
    private readonly List<double> _areas = [];
    private HazardRow[] _rows = GC.AllocateUninitializedArray<HazardRow>(capacity);

    public int StateCount { get; } = stateCount;

    public IReadOnlyList<string> CovariateNames { get; } = covariateNames;

    public int CovariateCount { get; } = covariateNames.Count;

    public int Count { get; private set; }

    /// <summary>How many of the rows are areas rather than pairs.</summary>
    public int AreaCount { get; private set; }

    /// <summary>Whether the rows were made from records, and some of those gave further covariates.</summary>
    public bool OmitsCovariates { get; set; }

    public ReadOnlySpan<HazardRow> Span => _rows.AsSpan(0, Count);

    public HazardObservation this[int index]
    {
        get
        {
            var row = Span[index];
            return new HazardObservation
            {
                Interval = row.Interval,
                Weight = row.Weight,
                Asset = row.Asset < 0 ? null : row.Asset.ToString(CultureInfo.InvariantCulture),
                From = row.IsPair ? row.From : null,
                To = row.IsPair ? row.To : null,
                Before = row.IsPair ? null : Before(row.Areas).ToArray(),
                After = row.IsPair ? null : After(row.Areas).ToArray(),
                Covariates = CovariateNames.Zip(Covariates(index).ToArray()).ToDictionary(),
            };
        }
    }

    /// <summary>Adds a pair of states, numbered from 1. Assets are numbered from 0, or <see cref="NoAsset"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddPair(int from, int to, double interval, int asset, ReadOnlySpan<double> covariates, double weight = 1) =>
        Add(covariates) = new HazardRow(interval, weight, from, to, asset, Areas: -1);

    /// <summary>Adds the area in each state after the last repair, and as found.</summary>
    public void AddAreas(ReadOnlySpan<double> before, ReadOnlySpan<double> after, double interval, int asset, ReadOnlySpan<double> covariates, double weight = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(before.Length, StateCount);
        ArgumentOutOfRangeException.ThrowIfNotEqual(after.Length, StateCount);
        Add(covariates) = new HazardRow(interval, weight, 0, 0, asset, AreaCount);
        _areas.AddRange(before);
        _areas.AddRange(after);
        AreaCount++;
    }

    /// <summary>A copy with some covariate values changed.</summary>
    public HazardRows WithCovariates(IEnumerable<(int Row, int Column, double Value)> changes)
    {
        var copy = new HazardRows(StateCount, CovariateNames, Count) { Count = Count, AreaCount = AreaCount };
        Span.CopyTo(copy._rows);
        copy._covariates.AddRange(_covariates);
        copy._areas.AddRange(_areas);
        foreach (var (row, column, value) in changes)
        {
            copy._covariates[(row * CovariateCount) + column] = value;
        }

        return copy;
    }

    /// <summary>Whether the columns are those of a problem with these states and covariates.</summary>
    public bool Suits(int states, IEnumerable<string> names) => StateCount == states && CovariateNames.SequenceEqual(names);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Covariates(int row) => CollectionsMarshal.AsSpan(_covariates).Slice(row * CovariateCount, CovariateCount);

    /// <summary>The areas after the last repair, by <see cref="HazardRow.Areas"/>.</summary>
    public ReadOnlySpan<double> Before(int areas) => CollectionsMarshal.AsSpan(_areas).Slice(2 * areas * StateCount, StateCount);

    /// <summary>The areas as found, by <see cref="HazardRow.Areas"/>.</summary>
    public ReadOnlySpan<double> After(int areas) => CollectionsMarshal.AsSpan(_areas).Slice(((2 * areas) + 1) * StateCount, StateCount);

    public IEnumerator<HazardObservation> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Adds a row's covariates, and gives the place of the rest, so that it is written once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref HazardRow Add(ReadOnlySpan<double> covariates)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(covariates.Length, CovariateCount);
        if (!covariates.IsEmpty)
        {
            _covariates.AddRange(covariates);
        }

        if (Count == _rows.Length)
        {
            Array.Resize(ref _rows, Math.Max(4, 2 * Count));
        }

        return ref _rows[Count++];
    }
}

/// <summary>One observation of <see cref="HazardRows"/>. <c>Areas</c> is its position among the area rows, or −1 for a pair.</summary>
internal readonly record struct HazardRow(double Interval, double Weight, int From, int To, int Asset, int Areas)
{
    public bool IsPair => Areas < 0;
}
