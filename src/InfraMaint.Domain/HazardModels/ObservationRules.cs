using System.Runtime.CompilerServices;
using InfraMaint.Domain.Messages;
using InfraMaint.Domain.Validation;
using static InfraMaint.Domain.HazardModels.HazardFitLimits;

namespace InfraMaint.Domain.HazardModels;

/// <summary>The checks on observations, whether they come as records or as <see cref="HazardRows"/>.</summary>
/// <param name="stateCount">The number of states, or null when the problem gives no valid one.</param>
/// <param name="names">The covariates that each observation must give.</param>
/// <param name="repairs">The repairs that may explain an improvement.</param>
/// <param name="fail">Takes a path suffix, such as `[3].to`, and a message.</param>
internal sealed class ObservationRules(int? stateCount, string[] names, UnseenRepairs? repairs, Action<string, Message> fail)
{
    private readonly int _worst = stateCount ?? MaxStates;
    private readonly bool[,] _reaches = (repairs ?? new()).Reachability(stateCount ?? MaxStates);
    private int _index;
    private int _faults;
    private bool _anyWeight;

    public void Check(IReadOnlyList<HazardObservation> observations)
    {
        // The areas need counting only if they could make the problem too large.
        var mayBeTooLarge = Size(0, observations.Count, stateCount ?? 1, names.Length) > MaxSize;
        var areas = mayBeTooLarge ? HazardColumns.AreaCount(observations) : 0;
        var size = Size(observations.Count - areas, areas, stateCount ?? 1, names.Length);
        if (size > MaxSize)
        {
            fail("", FitFaults.TooLarge.With(size, MaxSize));
            return;
        }

        if (observations is HazardRows rows && rows.Suits(_worst, names))
        {
            CheckRows(rows);
        }
        else
        {
            CheckRecords(observations);
        }

        if (_faults == 0 && !_anyWeight)
        {
            fail("", FitFaults.NoWeight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAmount(double value) => value is 0 or (>= MinWeight and <= MaxWeight);

    private static Message AmountMessage(double value) => FitFaults.NotAnAmount.With(MinWeight, MaxWeight, value);

    private static bool IsInterval(double years) => years is >= MinInterval and <= MaxInterval;

    private void CheckRows(HazardRows rows)
    {
        var span = rows.Span;
        for (var index = 0; index < span.Length && _faults < FieldPath.MaxFaults; index++)
        {
            _index = index;
            ref readonly var row = ref span[index];
            CheckExposure(row.Interval, row.Weight);
            if (row.IsPair)
            {
                CheckPair(row.From, row.To);
            }
            else
            {
                CheckAreas(rows.Before(row.Areas), rows.After(row.Areas));
            }

            for (var c = 0; c < names.Length; c++)
            {
                CheckCovariate(c, rows.Covariates(index)[c]);
            }
        }
    }

    private void CheckRecords(IReadOnlyList<HazardObservation> observations)
    {
        var count = observations.Count;
        for (_index = 0; _index < count && _faults < FieldPath.MaxFaults; _index++)
        {
            CheckRecord(observations[_index]);
        }
    }

    private void CheckRecord(HazardObservation? observation)
    {
        if (observation is null)
        {
            Fail("", RuleMessages.IsRequired);
            return;
        }

        CheckExposure(observation.Interval, observation.Weight);
        if (observation is { From: { } from, To: { } to, Before: null, After: null })
        {
            CheckPair(from, to);
        }
        else
        {
            CheckOtherKind(observation);
        }

        if (observation.Asset is { } asset && !Rules.IsName(asset))
        {
            Fail(".asset", FitFaults.NotAnAsset.With(Rules.MaxNameLength));
        }

        for (var c = 0; c < names.Length; c++)
        {
            if (observation.Covariates is { } values && values.TryGetValue(names[c], out var value))
            {
                CheckCovariate(c, value);
            }
            else
            {
                Fail(CovariatePath(c), FitFaults.CovariateRequired);
            }
        }
    }

    private void CheckOtherKind(HazardObservation observation)
    {
        switch (observation)
        {
            case { From: null, To: null, Before: { } before, After: { } after }:
                if (HasEveryState(before.Count, ".before") & HasEveryState(after.Count, ".after"))
                {
                    CheckAreas([.. before], [.. after]);
                }

                break;
            case { Before: null, After: null } when (observation.From ?? observation.To) is not null:
                Fail(observation.From is null ? ".from" : ".to", FitFaults.HalfAPair);
                break;
            case { From: null, To: null } when (observation.Before ?? observation.After) is not null:
                Fail(observation.Before is null ? ".before" : ".after", FitFaults.HalfOfAreas);
                break;
            default:
                Fail("", FitFaults.NoKind);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckExposure(double interval, double weight)
    {
        _anyWeight |= weight > 0;
        if (!IsInterval(interval) || !IsAmount(weight))
        {
            FailExposure(interval, weight);
        }
    }

    private void FailExposure(double interval, double weight)
    {
        if (!IsInterval(interval))
        {
            Fail(".interval", FitFaults.NotAnInterval.With(MinInterval, MaxInterval, interval));
        }

        if (!IsAmount(weight))
        {
            Fail(".weight", AmountMessage(weight));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckPair(int from, int to)
    {
        if (!(IsState(from) && IsState(to) && _reaches[from - 1, to - 1]))
        {
            FailPair(from, to);
        }
    }

    private void FailPair(int from, int to)
    {
        if (IsState(from, ".from") & IsState(to, ".to"))
        {
            Fail(".to", FitFaults.Improves.With(from, to, _worst));
        }
    }

    private void CheckAreas(ReadOnlySpan<double> before, ReadOnlySpan<double> after)
    {
        if (!(AreAreas(before, ".before") & AreAreas(after, ".after")))
        {
            return;
        }

        int bestBefore = before.IndexOfAnyExcept([0.0, -0.0]), bestAfter = after.IndexOfAnyExcept([0.0, -0.0]);
        if (!_reaches[bestBefore, bestAfter])
        {
            Fail($".after[{bestAfter}]", FitFaults.AreaImproves.With(new(bestAfter + 1), new(bestBefore + 1)));
        }
    }

    private bool AreAreas(ReadOnlySpan<double> areas, string path)
    {
        bool valid = true, any = false;
        for (var i = 0; i < areas.Length; i++)
        {
            valid &= IsAmount(areas[i]) || Fail($"{path}[{i}]", AmountMessage(areas[i]));
            any |= areas[i] > 0;
        }

        return valid && (any || Fail(path, FitFaults.NoArea));
    }

    private void CheckCovariate(int column, double value)
    {
        if (!(Math.Abs(value) <= MaxCovariate))
        {
            Fail(CovariatePath(column), Rules.RangeMessage(-MaxCovariate, MaxCovariate, value));
        }
    }

    private bool IsState(int state) => state >= 1 && state <= _worst;

    private bool IsState(int state, string path) => IsState(state) || Fail(path, RuleMessages.NotAState.With(_worst, state));

    private string CovariatePath(int column) => $".covariates.{FieldPath.Key(names[column])}";

    private bool HasEveryState(int count, string path) =>
        stateCount is not null && (count == stateCount || Fail(path, FitFaults.WrongAreaCount.With(stateCount.Value, count)));

    private bool Fail(string path, Message message)
    {
        fail($"[{_index}]{path}", message);
        _faults++;
        return false;
    }
}
