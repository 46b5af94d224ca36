namespace InfraMaint.Domain.HazardModels;

/// <summary>The design of every state, and the place of each one's parameters in θ. The worst state is last, with rate 0.</summary>
internal sealed class HazardDesign
{
    public HazardDesign(IEnumerable<StateDesign> states)
    {
        States = [.. states];
        Offsets = new int[States.Length + 1];
        for (var state = 0; state < States.Length; state++)
        {
            Offsets[state + 1] = Offsets[state] + States[state].ParameterCount;
        }
    }

    public StateDesign[] States { get; }

    /// <summary>The parameters of state k are θ[Offsets[k]..Offsets[k + 1]], the intercept first.</summary>
    public int[] Offsets { get; }

    public int ParameterCount => Offsets[^1];

    public int RateCount => States.Length - 1;

    public HazardDesign With(int state, StateDesign design) => new(States.Select((old, at) => at == state ? design : old));

    /// <summary>Spreads numbers that belong to one state's parameters over the whole of θ.</summary>
    public double[] Embed(int state, ReadOnlySpan<double> values)
    {
        var whole = new double[ParameterCount];
        values.CopyTo(whole.AsSpan(Offsets[state]));
        return whole;
    }

    /// <summary>A state's rate at the mean of all observations.</summary>
    public double RateAtMeans(int state, double[] theta) =>
        States[state].RateAt(States[state].AtMeans.Select((z, a) => z * theta[Offsets[state] + a]).Sum());
}
