namespace InfraMaint.Domain;

/// <summary>One broken input rule.</summary>
/// <param name="Path">Where, as a JSON path such as `repairs[1].cost`. `$` is the whole input.</param>
/// <param name="Message">What is allowed there.</param>
public sealed record InputFault(string Path, string Message);

/// <summary>A problem breaks one or more input rules.</summary>
public sealed class InvalidProblemException : Exception
{
    /// <summary>Reports several faults at once.</summary>
    public InvalidProblemException(IReadOnlyList<InputFault> faults)
        : base(string.Join(" ", faults.Take(5).Select(fault => $"{fault.Path}: {fault.Message}"))) => Faults = faults;

    /// <summary>Reports one fault.</summary>
    public InvalidProblemException(string path, string message)
        : this([new InputFault(path, message)])
    {
    }

    /// <summary>The faults, in the order in which they were found.</summary>
    public IReadOnlyList<InputFault> Faults { get; }
}
