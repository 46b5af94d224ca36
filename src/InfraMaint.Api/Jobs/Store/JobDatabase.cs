using System.Data.Common;
using System.Net.Sockets;
using Dapper;

namespace InfraMaint.Api.Jobs.Store;

/// <summary>
/// The database behind the jobs. All that differs between SQLite and PostgreSQL is in the two subclasses;
/// every statement elsewhere runs on both. Any failure to reach it is a <see cref="StoreUnavailableException"/>.
/// </summary>
internal abstract class JobDatabase : IDisposable
{
    /// <summary>The SQL type of a column of bytes.</summary>
    public abstract string BytesType { get; }

    /// <summary>Where the store is, for messages. It holds no password.</summary>
    public abstract string Location { get; }

    /// <summary>Connections for Quartz.</summary>
    public abstract DbDataSource Dispatch { get; }

    public static JobDatabase From(JobSettings settings) =>
        settings.Postgres is null ? new SqliteJobDatabase(settings.Directory) : new PostgresJobDatabase(settings.Postgres);

    /// <summary>Does what must come before the first statement.</summary>
    /// <exception cref="StoreRefusedException">This process may not use the store.</exception>
    public virtual Task AcquireAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task<List<T>> QueryAsync<T>(string sql, object? arguments, CancellationToken cancellationToken) =>
        ConnectedAsync(
            async connection => (await connection.QueryAsync<T>(new CommandDefinition(sql, arguments, cancellationToken: cancellationToken))).AsList(),
            cancellationToken);

    /// <summary>Runs one statement that writes, and gives the number of rows that it changed.</summary>
    public Task<int> ExecuteAsync(string sql, object? arguments, CancellationToken cancellationToken) =>
        WritingAsync(
            connection => connection.ExecuteAsync(new CommandDefinition(sql, arguments, cancellationToken: cancellationToken)),
            cancellationToken);

    /// <summary>Runs a short transaction while no other such transaction runs, on any replica.</summary>
    public Task<T> ExclusivelyAsync<T>(Func<DbConnection, DbTransaction, Task<T>> work, CancellationToken cancellationToken) =>
        WritingAsync(
            async connection =>
            {
                await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
                await LockAsync(connection, transaction, cancellationToken);
                var outcome = await work(connection, transaction);
                await transaction.CommitAsync(CancellationToken.None);
                return outcome;
            },
            cancellationToken);

    public abstract void Dispose();

    protected abstract DbConnection CreateConnection();

    /// <summary>Takes the store-wide lock until the transaction ends.</summary>
    protected abstract Task LockAsync(DbConnection connection, DbTransaction transaction, CancellationToken cancellationToken);

    protected virtual Task<T> WritingAsync<T>(Func<DbConnection, Task<T>> work, CancellationToken cancellationToken) =>
        ConnectedAsync(work, cancellationToken);

    private async Task<T> ConnectedAsync<T>(Func<DbConnection, Task<T>> work, CancellationToken cancellationToken)
    {
        try
        {
            await using var connection = CreateConnection();
            await connection.OpenAsync(cancellationToken);
            return await work(connection);
        }
        catch (Exception exception) when (exception is DbException or TimeoutException or IOException or SocketException)
        {
            throw new StoreUnavailableException(exception);
        }
    }
}
