using System.Net;
using System.Text.RegularExpressions;

namespace InfraMaint.Api.Hosting.Settings;

/// <summary>The <c>Gateway</c> section: whose forwarded headers are believed, and the path that the service lives under.</summary>
internal sealed partial record GatewaySettings(IReadOnlyList<IPNetwork> TrustedProxies, PathString PathBase)
{
    public const string ProxiesKey = "Gateway:TrustedProxies";
    private const string PathBaseKey = "Gateway:PathBase";

    public static GatewaySettings Read(SettingsReader reader, AuthMode mode)
    {
        var listed = reader.List(ProxiesKey);
        if (mode == AuthMode.Gateway && listed.Count == 0)
        {
            reader.Fault(ProxiesKey, $"is required when {AuthSettings.ModeKey} is gateway. List the addresses that may say who a caller is.");
        }

        if (listed.Count > 0 && reader.Text(AuthSettings.ModeKey) is null)
        {
            reader.Fault(AuthSettings.ModeKey, $"is not set, and {ProxiesKey} would bring in callers from other machines. Set it to {AuthSettings.Modes}.");
        }

        // The framework's own switch believes every sender, and hides the proxy's address from the check on it.
        if (string.Equals(reader.Text("ForwardedHeaders_Enabled"), "true", StringComparison.OrdinalIgnoreCase))
        {
            reader.Fault("ASPNETCORE_FORWARDEDHEADERS_ENABLED", $"would believe forwarded headers from anyone. Remove it, and set {ProxiesKey}.");
        }

        return new([.. listed.Select(text => ReadNetwork(reader, text)).OfType<IPNetwork>()], ReadPathBase(reader));
    }

    public bool Trusts(IPAddress? peer) =>
        peer is not null && TrustedProxies.Any(network => network.Contains(peer.IsIPv4MappedToIPv6 ? peer.MapToIPv4() : peer));

    private static IPNetwork? ReadNetwork(SettingsReader reader, string text)
    {
        var isVersion6 = text.Contains(':');
        var range = text.Contains('/') ? text : $"{text}/{(isVersion6 ? 128 : 32)}";

        // The parser would take the shorthand 10.1 for 10.0.0.1.
        if ((isVersion6 || text.Count('.') == 3) && IPNetwork.TryParse(range, out var network) && network.PrefixLength > 0)
        {
            return network;
        }

        reader.Fault(ProxiesKey, $"'{text}' must be the proxy's IP address, or a range such as 10.0.0.0/24 that is narrower than every address.");
        return null;
    }

    private static PathString ReadPathBase(SettingsReader reader)
    {
        var text = reader.Text(PathBaseKey)?.TrimEnd('/') ?? "";
        if (Segments().IsMatch(text))
        {
            return new PathString(text);
        }

        reader.Fault(PathBaseKey, $"must be a path such as /inframaint, of letters, digits, '-' and '_', not '{text}'.");
        return PathString.Empty;
    }

    [GeneratedRegex("^(/[A-Za-z0-9_-][A-Za-z0-9._-]*)*$")]
    private static partial Regex Segments();
}
