namespace InfraMaint.Api.Hosting.Settings;

/// <summary>The <c>Cors</c> section: the sites whose pages may call the API. There are none unless it lists some.</summary>
internal sealed record CorsSettings(IReadOnlySet<string> Origins)
{
    public const string OriginsKey = "Cors:Origins";
    public const string Any = "*";

    public static CorsSettings Read(SettingsReader reader, AuthMode mode)
    {
        var origins = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var text in reader.List(OriginsKey))
        {
            if (text == Any && mode is AuthMode.ApiKey or AuthMode.Jwt)
            {
                origins.Add(Any);
            }
            else if (Uri.TryCreate(text, UriKind.Absolute, out var site) && site is { Scheme: "http" or "https", PathAndQuery: "/", Fragment: "", UserInfo: "" })
            {
                origins.Add(site.GetLeftPart(UriPartial.Authority));
            }
            else
            {
                reader.Fault(OriginsKey, $"'{text}' must be an origin with no path, such as https://gis.example.org. * needs {AuthSettings.ModeKey} apiKey or jwt.");
            }
        }

        return new(origins);
    }
}
