using System.Runtime.InteropServices;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// The terms gathered by their start: the state that they begin in, and their interval. Where no covariate acts, the terms of one
/// start are entries of one row of exp(Q·interval). Starts are in order of interval, and padding repeats the last with no weight.
/// </summary>
internal sealed class TermStarts
{
    /// <summary>Starts are summed on one thread, so with more than this the terms, which are shared out, may be quicker.</summary>
    private const int MaxCount = 4096;

    /// <summary>A start costs more than a term, and saves work only where it stands for several.</summary>
    private const int MinTermsEach = 3;

    private TermStarts(Dictionary<(double Interval, int From), double[]> found, int stateCount)
    {
        var starts = found.Keys.Order().ToList();
        var length = (starts.Count + Lanes.Count - 1) / Lanes.Count * Lanes.Count;
        var padded = starts.Concat(Enumerable.Repeat(starts[^1], length - starts.Count)).ToList();
        var states = Enumerable.Range(0, stateCount);
        Intervals = [.. padded.Select(start => start.Interval)];
        Shares = [.. states.Select(state => padded.Select(start => start.From == state ? 1.0 : 0).ToArray())];
        Weights = [.. states.Select(state => padded.Select((start, at) => at < starts.Count ? found[start][state] : 0).ToArray())];
    }

    public double[] Intervals { get; }

    /// <summary>[state][start]: 1 for the state that it begins in, and otherwise 0.</summary>
    public double[][] Shares { get; }

    /// <summary>[state][start]: the weight of its terms that end in the state.</summary>
    public double[][] Weights { get; }

    /// <summary>Null where any term begins in several states, or where gathering would save no work.</summary>
    public static TermStarts? Of(TermSet terms)
    {
        var limit = Math.Min(MaxCount, terms.Index.Count / MinTermsEach);
        var found = new Dictionary<(double Interval, int From), double[]>();
        foreach (var group in terms.Groups)
        {
            for (var term = group.Start; term < group.End && terms.Weights[term] > 0; term++)
            {
                ref var weights = ref CollectionsMarshal.GetValueRefOrAddDefault(found, (terms.Intervals[term], group.First), out _);
                weights ??= new double[terms.StateCount];
                weights[group.To] += terms.Weights[term];
                if (group.IsMixture || found.Count > limit)
                {
                    return null;
                }
            }
        }

        return found.Count == 0 ? null : new TermStarts(found, terms.StateCount);
    }
}
