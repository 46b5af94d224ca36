using System.Runtime.CompilerServices;
using InfraMaint.SystemTests.Support;
using InfraMaint.Testing;

namespace InfraMaint.SystemTests.Deployment;

/// <summary>A test that needs some programs. Without one of them it is skipped, with the reason.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsFactAttribute(string[] programs, [CallerMemberName] string test = "") : SkippingFactAttribute(Reason(programs), test)
{
    public const string Postgres = "postgres";

    /// <summary>A program's path. Debian keeps nginx off an ordinary user's PATH.</summary>
    public static string? Find(string program) => OperatingSystem.IsLinux()
        ? $"{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin".Split(':').Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists)
        : null;

    private static string? Reason(string[] programs) => programs
        .Select(name => name == Postgres ? PostgresDatabase.SkipReason : Find(name) is null ? $"Needs {name}. On Debian: apt-get install {name}" : null)
        .FirstOrDefault(reason => reason is not null);
}
