namespace InfraMaint.Domain;

/// <summary>What every answer has.</summary>
public abstract record SolverResult
{
    /// <summary>What makes the answer doubtful, and what to do about it. Empty when nothing does.</summary>
    public required IReadOnlyList<SolverWarning> Warnings { get; init; }
}

/// <summary>A reason to doubt an answer.</summary>
/// <param name="Code">A stable name for the kind of doubt, such as `state-not-identified`.</param>
/// <param name="Message">What is doubtful, and what to do about it.</param>
public sealed record SolverWarning(string Code, string Message);
