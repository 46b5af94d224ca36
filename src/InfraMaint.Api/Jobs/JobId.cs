using System.Security.Cryptography;

namespace InfraMaint.Api.Jobs;

/// <summary>Job ids: 128 random bits, so that none can be guessed from another or from the time.</summary>
internal static class JobId
{
    private const int Length = 32;

    public static string Create() => RandomNumberGenerator.GetHexString(Length, lowercase: true);

    public static bool IsWellFormed(string text) => text.Length == Length && text.All(char.IsAsciiHexDigitLower);
}
