using System.Runtime.CompilerServices;
using InfraMaint.Testing;

namespace InfraMaint.SystemTests.Support;

/// <summary>A test that needs PostgreSQL. Without one it is skipped, with the reason.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class PostgresFactAttribute([CallerMemberName] string test = "") : SkippingFactAttribute(PostgresDatabase.SkipReason, test);
