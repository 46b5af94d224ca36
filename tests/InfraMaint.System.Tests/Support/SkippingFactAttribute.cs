namespace InfraMaint.SystemTests.Support;

/// <summary>A test that is skipped when there is a reason to. `dotnet test` prints only a skipped test's name, so the reason goes there too.</summary>
[AttributeUsage(AttributeTargets.Method)]
public abstract class SkippingFactAttribute : FactAttribute
{
    protected SkippingFactAttribute(string? reason, string test)
    {
        Skip = reason;
        DisplayName = reason is null ? null : $"{test}. {reason}";
    }
}
