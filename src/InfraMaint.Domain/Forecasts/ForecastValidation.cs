namespace InfraMaint.Domain.Forecasts;

/// <summary>A back-test: the model fitted without the latest years, and tried on them.</summary>
internal sealed record ForecastValidation
{
    /// <summary>The last year whose ratings were fitted.</summary>
    public required int FittedThrough { get; init; }

    /// <summary>The year of the latest rating that it was tried on.</summary>
    public required int TestedThrough { get; init; }

    /// <summary>How many later ratings it foretold, each from its asset's last rating in the fitted years.</summary>
    public required int Ratings { get; init; }

    /// <summary>The mean of the years between the two.</summary>
    public required double MeanYearsAhead { get; init; }

    /// <summary>The mean ranked probability score, summed over the M − 1 thresholds. 0 is perfect.</summary>
    public required double Score { get; init; }

    /// <summary>The score of the forecast that nothing changes, which is the mean number of states by which the assets moved.</summary>
    public required double NoChangeScore { get; init; }

    /// <summary>How many of the later ratings were expected in each state.</summary>
    public required IReadOnlyList<double> Predicted { get; init; }

    /// <summary>How many were found in each state.</summary>
    public required IReadOnlyList<double> Observed { get; init; }

    /// <summary>The expected counts [from][to].</summary>
    public required IReadOnlyList<IReadOnlyList<double>> PredictedCounts { get; init; }

    /// <summary>The counts [from][to] that were found.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> ObservedCounts { get; init; }

    /// <summary>Every model that was tried, with its score.</summary>
    public required IReadOnlyList<ModelScore> Models { get; init; }

    /// <summary>Null where assets were held out, which says nothing of how later years will go.</summary>
    internal static ForecastValidation? Of(HoldOut held, Trial chosen, IEnumerable<Trial> trials)
    {
        if (held.LastFittedYear is not { } fittedThrough)
        {
            return null;
        }

        var m = chosen.Network.StateCount;
        double[][] predicted = [.. Enumerable.Range(0, m).Select(_ => new double[m])];
        double[][] observed = [.. Enumerable.Range(0, m).Select(_ => new double[m])];
        foreach (var (outcome, chances) in held.Later.Zip(chosen.Chances))
        {
            observed[outcome.From][outcome.To]++;
            for (var to = 0; to < m; to++)
            {
                predicted[outcome.From][to] += chances[to];
            }
        }

        return new()
        {
            FittedThrough = fittedThrough,
            TestedThrough = held.Later.Max(outcome => outcome.Found.Year),
            Ratings = held.Later.Count,
            MeanYearsAhead = held.Later.Average(outcome => outcome.Years),
            Score = chosen.Score,
            NoChangeScore = held.Later.Average(outcome => Math.Abs(outcome.To - outcome.From)),
            Predicted = ColumnSums(predicted),
            Observed = ColumnSums(observed),
            PredictedCounts = predicted,
            ObservedCounts = observed,
            Models = [.. trials.Select(trial => new ModelScore { Model = trial.Model, Score = trial.Score })],
        };
    }

    private static double[] ColumnSums(double[][] counts) => [.. counts.Select((_, to) => counts.Sum(row => row[to]))];
}

/// <summary>One model's score in the back-test.</summary>
internal sealed record ModelScore
{
    /// <summary>The model.</summary>
    public required ForecastModel Model { get; init; }

    /// <summary>Its mean ranked probability score. Lower is better.</summary>
    public required double Score { get; init; }
}
