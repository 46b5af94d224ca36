using FluentValidation;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain;

/// <summary>
/// Turns an immutable problem into an immutable result. A solver holds no state, may be shared between threads,
/// and gives the same answer on every run.
/// </summary>
/// <typeparam name="TProblem">The question.</typeparam>
/// <typeparam name="TResult">Its answer.</typeparam>
public abstract class Solver<TProblem, TResult>
    where TProblem : class
    where TResult : SolverResult
{
    private readonly IValidator<TProblem> _validator;

    private protected Solver(IValidator<TProblem> validator) => _validator = validator;

    /// <summary>Lists what is wrong with a problem. The list is empty when it can be solved.</summary>
    public IReadOnlyList<InputFault> Validate(TProblem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return _validator.Faults(problem);
    }

    /// <summary>Checks and solves a problem.</summary>
    /// <param name="problem">The question.</param>
    /// <param name="progress">Receives the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InvalidProblemException">The problem breaks an input rule.</exception>
    /// <exception cref="NoSolutionException">The problem is valid but has no answer.</exception>
    public TResult Solve(TProblem problem, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var faults = Validate(problem);
        return faults.Count == 0 ? SolveValid(problem, progress, cancellationToken) : throw new InvalidProblemException(faults);
    }

    internal double EstimateSeconds(TProblem validProblem) => Estimate(validProblem);

    internal TResult SolveValid(TProblem validProblem, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var result = Run(validProblem, progress, cancellationToken);
        progress?.Report(1);
        return result;
    }

    /// <summary>Roughly how many seconds a valid problem takes.</summary>
    private protected abstract double Estimate(TProblem problem);

    private protected abstract TResult Run(TProblem problem, IProgress<double>? progress, CancellationToken cancellationToken);
}
