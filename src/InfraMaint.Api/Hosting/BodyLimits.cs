using InfraMaint.Api.Hosting.Settings;

namespace InfraMaint.Api.Hosting;

/// <summary>The largest request bodies, from the `Limits` settings.</summary>
internal sealed record BodyLimits(long MaxJsonBytes, long MaxUploadBytes)
{
    private const int Most = 1 << 30;

    public static BodyLimits Read(SettingsReader reader) =>
        new(reader.Whole("Limits:MaxJsonBytes", 64 << 20, 1, Most), reader.Whole("Limits:MaxUploadBytes", 256 << 20, 1, Most));
}
