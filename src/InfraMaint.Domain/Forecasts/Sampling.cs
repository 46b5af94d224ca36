namespace InfraMaint.Domain.Forecasts;

/// <summary>Takes part of a long list, the same part on every run.</summary>
internal static class Sampling
{
    /// <summary>Multiples of the golden ratio spread evenly, and keep step with no pattern in a file.</summary>
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>All the items, or as many as have about the given size in all.</summary>
    public static IReadOnlyList<T> Thin<T>(IReadOnlyList<T> items, Func<T, double> size, int maxSize)
    {
        var share = maxSize / items.Sum(size);
        return share >= 1 ? items : [.. items.Where((_, index) => Takes(index, share))];
    }

    /// <summary>Whether an item is among this share of a list.</summary>
    public static bool Takes(int index, double share) => index * GoldenRatio % 1 < share;
}
