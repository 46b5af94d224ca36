using FluentValidation;

namespace InfraMaint.Domain.Validation;

internal static class IntervalRules
{
    /// <summary>Checks a list of intervals to choose among: each positive, and none twice.</summary>
    public static void AreIntervals<T>(this IRuleBuilder<T, IReadOnlyList<double>> rule, int maxCount) =>
        rule.Required().Numbers(1, maxCount, Rules.Smallest).Custom((intervals, context) =>
        {
            var seen = new Dictionary<double, int>();
            for (var i = 0; intervals?.Count <= maxCount && i < intervals.Count; i++)
            {
                if (intervals[i] > 0 && !seen.TryAdd(intervals[i], i))
                {
                    context.Fail($"[{i}]", $"Repeats intervals[{seen[intervals[i]]}]. List each interval once.");
                }
            }
        });
}
