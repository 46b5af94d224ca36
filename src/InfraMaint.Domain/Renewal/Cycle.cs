namespace InfraMaint.Domain.Renewal;

/// <summary>The expected cost and length of one cycle between renewals, and the chances that a failure or a disaster ends it.</summary>
internal readonly record struct Cycle(double Cost, double Length, double Corrective, double Disaster)
{
    /// <summary>The long-run cost a year, by the renewal-reward theorem.</summary>
    public double Rate => Math.Max(0, Cost) / Length;

    public static Cycle operator +(Cycle a, Cycle b) =>
        new(a.Cost + b.Cost, a.Length + b.Length, a.Corrective + b.Corrective, a.Disaster + b.Disaster);

    public RenewalOutcome ToOutcome(double threshold, double failureLevel)
    {
        var disaster = Math.Clamp(Disaster, 0, 1);
        var corrective = threshold >= failureLevel ? 1 - disaster : Math.Clamp(Corrective, 0, 1 - disaster);
        return new RenewalOutcome
        {
            Threshold = threshold,
            CostRate = Rate,
            MeanCycleLength = Length,
            Probabilities = new() { Preventive = 1 - disaster - corrective, Corrective = corrective, Disaster = disaster },
        };
    }
}
