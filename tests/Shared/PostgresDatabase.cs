using Npgsql;

namespace InfraMaint.Testing;

/// <summary>An empty database for one test, on the throw-away server that <see cref="Variable"/> names. Disposing drops it.</summary>
internal sealed class PostgresDatabase : IAsyncDisposable
{
    /// <summary>Holds a superuser's connection string.</summary>
    public const string Variable = "INFRAMAINT_TEST_POSTGRES";

    private static readonly string? Server = Environment.GetEnvironmentVariable(Variable);

    private readonly string _name = $"inframaint_test_{Guid.NewGuid():N}";

    private PostgresDatabase()
    {
    }

    /// <summary>Why tests on PostgreSQL cannot run, or null when they can.</summary>
    public static string? SkipReason => string.IsNullOrWhiteSpace(Server)
        ? $"Needs PostgreSQL: export {Variable}=$(.ci/postgres start \"$(mktemp -d)\")"
        : null;

    public string ConnectionString => new NpgsqlConnectionStringBuilder(Server) { Database = _name }.ConnectionString;

    public static async Task<PostgresDatabase> CreateAsync()
    {
        var database = new PostgresDatabase();
        await ExecuteAsync($"CREATE DATABASE {database._name}");
        return database;
    }

    public async ValueTask DisposeAsync() => await ExecuteAsync($"DROP DATABASE {_name} WITH (FORCE)");

    private static async Task ExecuteAsync(string sql)
    {
        await using var connection = new NpgsqlConnection(Server ?? throw new InvalidOperationException(SkipReason));
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }
}
