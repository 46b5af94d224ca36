namespace InfraMaint.Api.Hosting;

/// <summary>The largest request bodies, from the `Limits` settings.</summary>
internal sealed class BodyLimits
{
    public long MaxJsonBytes { get; set; } = 64L << 20;

    public long MaxUploadBytes { get; set; } = 256L << 20;
}
