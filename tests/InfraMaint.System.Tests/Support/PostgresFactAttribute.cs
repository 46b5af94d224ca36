using InfraMaint.Testing;

namespace InfraMaint.SystemTests.Support;

/// <summary>A test that needs PostgreSQL. Without one it is skipped, with the reason.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute() => Skip = PostgresDatabase.SkipReason;
}
