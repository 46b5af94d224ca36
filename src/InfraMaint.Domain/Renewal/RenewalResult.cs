namespace InfraMaint.Domain.Renewal;

/// <summary>The cheapest repair threshold, and what other thresholds cost.</summary>
public sealed record RenewalResult : SolverResult
{
    /// <summary>The threshold with the least cost rate from 0 to <c>maxThreshold</c>.</summary>
    public required RenewalOutcome Optimum { get; init; }

    /// <summary>No preventive repair: the threshold is the failure level.</summary>
    public required RenewalOutcome RunToFailure { get; init; }

    /// <summary>The request's <c>threshold</c>; null when it gave none.</summary>
    public required RenewalOutcome? Evaluated { get; init; }

    /// <summary>Cost rate against threshold from 0 to <c>maxThreshold</c>, in rising order, the optimum included.</summary>
    public required IReadOnlyList<RenewalCurvePoint> Curve { get; init; }

    /// <summary>How the answer was computed, and how accurate it is.</summary>
    public required RenewalDiagnostics Diagnostics { get; init; }
}

/// <summary>The long-run outcome of one threshold.</summary>
public sealed record RenewalOutcome
{
    /// <summary>Repair at the first inspection that finds more damage than this.</summary>
    public required double Threshold { get; init; }

    /// <summary>Expected cost, in money a year, not discounted.</summary>
    public required double CostRate { get; init; }

    /// <summary>Mean years from one renewal to the next.</summary>
    public required double MeanCycleLength { get; init; }

    /// <summary>How a cycle ends.</summary>
    public required RenewalProbabilities Probabilities { get; init; }
}

/// <summary>The chances of the three ways in which a cycle ends. They sum to 1.</summary>
public sealed record RenewalProbabilities
{
    /// <summary>Repaired before failure, 0 to 1.</summary>
    public required double Preventive { get; init; }

    /// <summary>Found above the failure level, 0 to 1.</summary>
    public required double Corrective { get; init; }

    /// <summary>Struck by a disaster, 0 to 1.</summary>
    public required double Disaster { get; init; }
}

/// <summary>One point of the cost curve.</summary>
public sealed record RenewalCurvePoint
{
    /// <summary>The threshold, in the unit of the damage.</summary>
    public required double Threshold { get; init; }

    /// <summary>Expected cost, in money a year.</summary>
    public required double CostRate { get; init; }
}

/// <summary>How a renewal answer was computed.</summary>
public sealed record RenewalDiagnostics
{
    /// <summary><c>closedForm</c> for exponential laws with at most a linear damage cost, otherwise <c>renewalEquation</c>.</summary>
    public required RenewalMethod Method { get; init; }

    /// <summary>
    /// The largest estimated error in the optimum, run-to-failure and evaluated outcomes: relative for cost rates and lengths,
    /// absolute for probabilities. 0 for the closed form.
    /// </summary>
    public required double ErrorEstimate { get; init; }
}

/// <summary>The ways of solving a renewal problem.</summary>
public enum RenewalMethod
{
    /// <summary>Exact formulas.</summary>
    ClosedForm,

    /// <summary>The renewal equation, on grids refined until they agree.</summary>
    RenewalEquation,
}
