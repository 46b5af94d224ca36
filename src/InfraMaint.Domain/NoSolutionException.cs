namespace InfraMaint.Domain;

/// <summary>A problem is valid but has no answer that could be trusted.</summary>
/// <param name="message">The cause and the remedy.</param>
public sealed class NoSolutionException(string message) : Exception(message);
