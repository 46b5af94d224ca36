using System.Runtime.CompilerServices;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>The terms on which every asset plans for itself, by year.</summary>
/// <param name="Prices">What a unit of spending is charged on top of its present value.</param>
/// <param name="Widths">How far a repair's gain per unit of cost must be from 0 for a firm choice. 0 makes every choice firm.</param>
/// <param name="Limits">The most that one repair may cost.</param>
internal sealed record Tariff(double[] Prices, double[] Widths, double[] Limits)
{
    public static Tariff Firm(double[] prices, double[] limits) => new(prices, new double[prices.Length], limits);
}

/// <summary>
/// max(0, gain), rounded off between −width and width so that it has two continuous derivatives.
/// Each function takes the lean: gain/width, held between −1 and 1.
/// </summary>
internal static class SoftChoice
{
    /// <summary>The first derivative, which is the probability of taking the repair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Share(Lanes lean) => Vector(0.5) + (lean * (Vector(0.75) - (lean * lean * 0.25)));

    /// <summary>The second derivative, times the width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Bend(Lanes lean) => (Lanes.One - (lean * lean)) * 0.75;

    /// <summary>The function itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Worth(Lanes lean, Lanes gain, double width)
    {
        var inside = Lanes.One - (lean * lean);
        return (Share(lean) * gain) + (inside * inside * (width * (3.0 / 16)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Vector(double value) => System.Runtime.Intrinsics.Vector512.Create(value);
}
