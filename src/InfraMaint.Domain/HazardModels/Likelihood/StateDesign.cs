namespace InfraMaint.Domain.HazardModels;

/// <summary>What the data can say about a state's rate.</summary>
internal enum StateRole
{
    Estimated,
    NeverVisited,

    /// <summary>The likelihood is greatest at rate 0.</summary>
    NeverLeft,

    /// <summary>The likelihood is greatest at an infinite rate.</summary>
    NeverStayed,

    /// <summary>The likelihood is the same over a range of this rate, alone or together with others.</summary>
    Confounded,
}

/// <summary>A covariate as it acts on one state: z = (value − centre)/scale lies in [−1, 1] over that state's terms.</summary>
/// <param name="Column">The column of <see cref="TermSet.Covariates"/>.</param>
/// <param name="Centre">Its mean over the state's terms.</param>
/// <param name="Scale">Its greatest distance from that mean.</param>
/// <param name="Deviation">The standard deviation of z.</param>
internal readonly record struct StateSlope(int Column, double Centre, double Scale, double Deviation)
{
    /// <summary>z at the mean of all observations.</summary>
    public double AtMeans => -Centre / Scale;
}

/// <summary>
/// How one state's rate follows from its parameters. With η = θ₀ + Σ θₐzₐ it is Rate·exp(η), or Rate·(1 + η) when linear,
/// so every search starts from θ = 0.
/// </summary>
internal sealed record StateDesign(StateRole Role, double Rate)
{
    /// <summary>Whether the state has parameters. If not, its rate is <see cref="Rate"/>, which may be 0 or infinite.</summary>
    public bool IsFree { get; init; } = Role == StateRole.Estimated;

    /// <summary>Whether the identity link was asked for.</summary>
    public bool IsIdentity { get; init; }

    public StateSlope[] Slopes { get; init; } = [];

    /// <summary>With no slopes the two links are one model, and the logarithm is the easier to search.</summary>
    public bool IsLinear => IsIdentity && Slopes.Length > 0;

    public bool IsInstant => double.IsPositiveInfinity(Rate);

    public int ParameterCount => IsFree ? 1 + Slopes.Length : 0;

    /// <summary>∂η/∂θ at the mean of all observations.</summary>
    public double[] AtMeans => IsFree ? [1, .. Slopes.Select(slope => slope.AtMeans)] : [];

    public double RateAt(double eta) => Rate * (IsLinear ? 1 + eta : Math.Exp(eta));
}
