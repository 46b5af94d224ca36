using System.Net;

namespace InfraMaint.Api.Hosting.Settings;

/// <summary>Checks every setting that the web server takes an address from, before anything is opened.</summary>
internal static class ListenAddresses
{
    public static void Check(SettingsReader reader, bool loopbackOnly)
    {
        foreach (var (key, url) in Configured(reader))
        {
            if (Parse(url) is not { } address)
            {
                reader.Fault(key, $"'{url}' must be an address such as http://127.0.0.1:5000.");
            }
            else if (loopbackOnly && !address.IsUnixPipe && !address.IsNamedPipe && !IsLoopback(address.Host))
            {
                reader.Fault(
                    AuthSettings.ModeKey,
                    $"is not set, so only this machine may be served, but '{key}' asks for {url}. Set {AuthSettings.ModeKey} to {AuthSettings.Modes} (none lets anyone in), or listen on 127.0.0.1.");
            }
        }
    }

    /// <summary>Whether a host's name or address can only mean this machine.</summary>
    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    // The server uses the bare ports, which container images set, only when no address is given.
    private static List<(string Key, string Url)> Configured(SettingsReader reader)
    {
        IEnumerable<(string, string)> Each(string key, string prefix = "") =>
            (reader.Text(key) ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(item => (key, prefix + item));

        List<(string, string)>[] kinds =
        [
            [.. reader.Children("Kestrel:Endpoints").SelectMany(endpoint => Each($"Kestrel:Endpoints:{endpoint.Name}:Url")), .. Each("urls")],
            [.. Each("http_ports", "http://*:"), .. Each("https_ports", "https://*:")],
        ];
        return kinds.FirstOrDefault(kind => kind.Count > 0) ?? [];
    }

    private static BindingAddress? Parse(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            return address.Scheme.ToUpperInvariant() is "HTTP" or "HTTPS" && address.Port is >= 0 and <= IPEndPoint.MaxPort ? address : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
