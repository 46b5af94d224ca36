using MathNet.Numerics.Statistics;

namespace InfraMaint.Application.Intake.Records;

/// <summary>Quantiles of values that are often equal, as the years between inspections are.</summary>
internal static class Quantiles
{
    private const int SampleSize = 33;

    /// <summary>The value at a share of the way through the sorted values, or null if there are none. It may reorder them.</summary>
    public static double? Of(double[] values, double share)
    {
        if (values.Length == 0)
        {
            return null;
        }

        // Where many are equal, a small sample's quantile is usually that of all, and counting proves it.
        double[] sample = [.. Enumerable.Range(0, SampleSize).Select(i => values[(long)i * values.Length / SampleSize])];
        var guess = Select(sample, share);
        var below = 0;
        var notAbove = 0;
        foreach (var value in values)
        {
            below += value < guess ? 1 : 0;
            notAbove += value <= guess ? 1 : 0;
        }

        var rank = RankOf(values, share);
        return below < rank && rank <= notAbove ? guess : Select(values, share);
    }

    /// <summary>From 1.</summary>
    private static int RankOf(double[] values, double share) => 1 + (int)(share * (values.Length - 1));

    private static double Select(double[] values, double share) => ArrayStatistics.OrderStatisticInplace(values, RankOf(values, share));
}
