using System.Globalization;

namespace InfraMaint.Api.Jobs.Store;

/// <summary>A place in the list of jobs. It keeps its meaning while jobs are added and deleted.</summary>
internal sealed record JobCursor(long CreatedAt, string Id)
{
    public static JobCursor Newest { get; } = new(long.MaxValue, "");

    public static JobCursor? Parse(string text) =>
        text.Split('-') is [var time, var id] && JobId.IsWellFormed(id) && long.TryParse(time, NumberStyles.None, CultureInfo.InvariantCulture, out var createdAt)
            ? new(createdAt, id)
            : null;

    public override string ToString() => $"{CreatedAt}-{Id}";
}
