namespace InfraMaint.Domain.Functions;

/// <summary>The probability law of one uncertain quantity, chosen by <c>type</c>.</summary>
public abstract record Distribution
{
    private protected Distribution()
    {
    }

    /// <summary>The rate, if this is an exponential law under any name.</summary>
    internal virtual double? MemorylessRate => null;

    internal abstract double ExpectedValue { get; }

    /// <summary>What <see cref="LogKernel"/> lacks to be the logarithm of the density.</summary>
    internal abstract double LogNormaliser { get; }

    /// <summary>P(X ≤ x), relatively accurate in the lower tail.</summary>
    internal abstract double Cdf(double x);

    /// <summary>P(X &gt; x), relatively accurate in the upper tail.</summary>
    internal abstract double Survival(double x);

    /// <summary>The logarithm of the density, up to an added constant.</summary>
    internal abstract double LogKernel(double x);

    /// <summary>E[X; X ≤ x].</summary>
    internal abstract double MeanBelow(double x);

    /// <summary>E[X; X &gt; x].</summary>
    internal abstract double MeanAbove(double x);

    /// <summary>A point roughly as far into the tail as z is for a standard normal law. It only places quadrature panels.</summary>
    internal abstract double Landmark(double z);

    /// <summary>P(from &lt; X ≤ to), taken from whichever tail loses fewer digits.</summary>
    internal double Between(double from, double to)
    {
        var below = Cdf(from);
        return Math.Max(0, below < 0.5 ? Cdf(to) - below : Survival(from) - Survival(to));
    }

    /// <summary>E[min(X, x)], which for a positive law is the integral of the survival function from 0 to x.</summary>
    internal double LimitedMean(double x) => MeanBelow(x) + (x * Survival(x));

    /// <summary>E[max(X − x, 0)], the integral of the survival function from x on.</summary>
    internal double Excess(double x) => Math.Max(0, MeanAbove(x) - (x * Survival(x)));
}
