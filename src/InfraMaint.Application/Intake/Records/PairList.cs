using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using InfraMaint.Application.Intake.TableLayouts;
using InfraMaint.Domain;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Application.Intake.Records;

/// <summary>One observation, and the row that gives its asset and covariates. For areas, the states are 0.</summary>
internal readonly record struct InspectionPair(double Interval, int Row, short From, short To);

/// <summary>The pairs that a fit can use, and what the others say about the direction of the scale.</summary>
internal sealed class PairList(InspectionRows rows, Covariates covariates)
{
    /// <summary>How many standard errors below 0 the correlation of age and state must be to cast doubt on the scale.</summary>
    private const double TrendThreshold = 3;

    /// <summary>Each pair ends in a row of its own.</summary>
    private readonly InspectionPair[] _pairs = GC.AllocateUninitializedArray<InspectionPair>(rows.Store.Count);
    private readonly Func<int, int, bool>? _explains = rows.Columns.Options.ExplainsImprovement;
    private readonly bool _hasCovariates = covariates.All.Count > 0;
    private readonly int _states = rows.Columns.Rule.Labels.Count;
    private readonly double[] _before = new double[rows.Columns.Rule.Labels.Count];
    private readonly double[] _after = new double[rows.Columns.Rule.Labels.Count];

    /// <summary>For each observation of areas, those before and then those after.</summary>
    private readonly List<double> _areas = [];
    private int _count;
    private int _better;
    private int _worse;
    private int _same;
    private (double N, double X, double Y, double XX, double XY, double YY) _ages;

    public ReadOnlySpan<InspectionPair> Kept => _pairs.AsSpan(0, _count);

    /// <summary>Pairs of real inspections that get better, get worse, and stay.</summary>
    public (int Better, int Worse, int Same) Changes => (_better, _worse, _same);

    /// <summary>Whether any pair takes the asset to have been in state 1 when new.</summary>
    public bool RestsOnAge => _ages.N > 0;

    /// <summary>Whether older assets have clearly better ratings.</summary>
    public bool OlderAreBetter =>
        _ages is var (n, x, y, xx, xy, yy) && ((n * xx) - (x * x)) * ((n * yy) - (y * y)) is var spread && spread > 1e-6 * n * n * xx
        && ((n * xy) - (x * y)) / Math.Sqrt(spread) * Math.Sqrt(n) < -TrendThreshold;

    /// <summary>Adds two inspections: the rows of the earlier and the later, which may be one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddInspected(int earlier, int later, int from, int to, double interval)
    {
        if (!HasTime(later, interval))
        {
            return;
        }

        Count(to - from);
        if (to >= from || _explains?.Invoke(from, to) == true)
        {
            Keep(earlier, interval, from, to);
        }
        else
        {
            LeaveOutImproving(earlier, later);
        }
    }

    /// <summary>Adds a rating at an age; or, where the row has quantities, all of them in state 1 when new.</summary>
    public void AddAged(int row, int state, double age)
    {
        if (HasTime(row, age) && (rows.Quantities is null ? Keep(row, age, from: 1, state) : KeepSinceNew(row, age)))
        {
            _ages = (_ages.N + 1, _ages.X + age, _ages.Y + state, _ages.XX + (age * age), _ages.XY + (age * state), _ages.YY + (state * state));
        }
    }

    /// <summary>Adds a row of areas: those before, then those after.</summary>
    public void AddAreas(int row, double interval, ReadOnlySpan<double> areas)
    {
        if (!HasTime(row, interval))
        {
            return;
        }

        areas[.._states].CopyTo(_before);
        areas[_states..].CopyTo(_after);
        Count(new AreaChange(_before, _after, explains: null).IsImpossible ? -1 : 1);
        if (new AreaChange(_before, _after, _explains).IsImpossible)
        {
            rows.Store.LeaveOut(Reason.Improving, row, RecordMessages.AreaImproves);
        }
        else
        {
            KeepAreas(row, interval);
        }
    }

    /// <summary>Adds the quantities of two successive inspections as an observation of areas.</summary>
    public void AddQuantities(int earlier, int later, double interval)
    {
        if (!HasTime(later, interval))
        {
            return;
        }

        rows.Quantities!.Copy(earlier, _before);
        rows.Quantities.Copy(later, _after);
        var change = new AreaChange(_before, _after, _explains);
        Count(change.Direction(QuantityColumns.MaxImprovedShare));
        if (change.IsExplained(QuantityColumns.MaxImprovedShare))
        {
            change.MakePossible();
            KeepAreas(earlier, interval);
        }
        else
        {
            LeaveOutImproving(earlier, later);
        }
    }

    /// <summary>The pairs as a fit takes them, with their assets and covariates.</summary>
    /// <exception cref="InvalidProblemException">They are more than one fit takes.</exception>
    public HazardRows Observations()
    {
        var names = covariates.Settle(Kept);
        var count = Kept.Length;
        var hasAreas = _areas.Count > 0;
        if (HazardFitLimits.Size(hasAreas ? 0 : count, hasAreas ? count : 0, _states, names.Count) > HazardFitLimits.MaxSize)
        {
            throw new InvalidProblemException("covariates", RecordMessages.FitTooLarge.With(count, names.Count));
        }

        var observations = new HazardRows(_states, names, count);
        var encoded = new double[names.Count];
        var areas = CollectionsMarshal.AsSpan(_areas);
        var assetOf = rows.Assets.HasIds ? rows.Assets.OfRow : null;
        foreach (ref readonly var pair in Kept)
        {
            var asset = assetOf is not null && assetOf[pair.Row] is >= 0 and var number ? number : HazardRows.NoAsset;
            if (encoded.Length > 0)
            {
                covariates.Encode(pair.Row, encoded);
            }

            if (hasAreas)
            {
                observations.AddAreas(areas[.._states], areas.Slice(_states, _states), pair.Interval, asset, encoded);
                areas = areas[(2 * _states)..];
            }
            else
            {
                observations.AddPair(pair.From, pair.To, pair.Interval, asset, encoded);
            }
        }

        return observations;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasTime(int row, double interval)
    {
        if (interval < HazardFitLimits.MinInterval)
        {
            LeaveOutTimeless(row);
        }

        return interval >= HazardFitLimits.MinInterval;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void LeaveOutTimeless(int row) => rows.Store.LeaveOut(Reason.NoTimeBetween, row, (rows.Columns.Interval ?? rows.Columns.Date)![row]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void LeaveOutImproving(int earlier, int later) =>
        rows.Store.LeaveOut(Reason.Improving, later, $"{(rows.FromRatings ?? rows.Ratings)!.Text(earlier)} → {rows.Ratings!.Text(later)}");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int change)
    {
        _better += change < 0 ? 1 : 0;
        _worse += change > 0 ? 1 : 0;
        _same += change == 0 ? 1 : 0;
    }

    private bool KeepSinceNew(int row, double age)
    {
        rows.Quantities!.Copy(row, _after);
        Array.Clear(_before);
        _before[0] = Math.Min(_after.Sum(), HazardFitLimits.MaxWeight);
        return KeepAreas(row, age);
    }

    private bool KeepAreas(int row, double interval)
    {
        var isKept = Keep(row, interval, from: 0, to: 0);
        if (isKept)
        {
            _areas.AddRange(_before);
            _areas.AddRange(_after);
        }

        return isKept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Keep(int row, double interval, int from, int to)
    {
        var complete = !_hasCovariates || covariates.AreComplete(row);
        if (complete)
        {
            _pairs[_count++] = new InspectionPair(interval, row, (short)from, (short)to);
        }

        return complete;
    }
}
