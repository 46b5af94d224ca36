namespace InfraMaint.Api.Hosting.Settings;

/// <summary>How callers are told apart.</summary>
internal enum AuthMode
{
    /// <summary>Nothing was chosen: only this machine is served.</summary>
    Local,
    None,
    ApiKey,
    Jwt,
    Gateway,
}

/// <summary>The <c>Auth</c> section.</summary>
internal sealed record AuthSettings
{
    public const string ModeKey = "Auth:Mode";
    public const string KeysKey = "Auth:ApiKeys";
    public const string AuthorityKey = "Auth:Jwt:Authority";
    public const string Modes = "apiKey, jwt, gateway or none";
    private const string AudienceKey = "Auth:Jwt:Audience";
    private const string HeaderKey = "Auth:Gateway:Header";

    public required AuthMode Mode { get; init; }

    /// <summary>Each caller's key, by the caller's name.</summary>
    public required IReadOnlyDictionary<string, string> ApiKeys { get; init; }

    public required Uri? Authority { get; init; }

    public required string? Audience { get; init; }

    public required string CallerClaim { get; init; }

    public required string IdentityHeader { get; init; }

    public bool IdentifiesCallers => Mode is not (AuthMode.Local or AuthMode.None);

    public static AuthSettings Read(SettingsReader reader)
    {
        var mode = reader.Choice(ModeKey, ("none", AuthMode.None), ("apiKey", AuthMode.ApiKey), ("jwt", AuthMode.Jwt), ("gateway", AuthMode.Gateway));
        var settings = new AuthSettings
        {
            Mode = mode ?? AuthMode.Local,
            ApiKeys = ReadKeys(reader),
            Authority = reader.Address(AuthorityKey),
            Audience = reader.Text(AudienceKey),
            CallerClaim = reader.Text("Auth:Jwt:CallerClaim") ?? "sub",
            IdentityHeader = reader.Text(HeaderKey) ?? "X-Forwarded-User",
        };
        settings.Check(reader);
        return settings;
    }

    private void Check(SettingsReader reader)
    {
        if (reader.Text(ModeKey) is null && (ApiKeys.Count > 0 || Authority is not null))
        {
            reader.Fault(ModeKey, $"is not set, so the credentials that are configured would never be asked for. Set it to {Modes}.");
        }

        if (Mode == AuthMode.ApiKey && reader.Children(KeysKey).Count == 0)
        {
            reader.Fault(KeysKey, $"is empty, and {ModeKey} is apiKey. Set {KeysKey}:<caller> to each caller's key.");
        }

        if (Mode == AuthMode.Jwt && reader.Text(AuthorityKey) is null)
        {
            reader.Fault(AuthorityKey, $"is required when {ModeKey} is jwt. Set it to the identity provider's issuer address.");
        }

        if (Mode == AuthMode.Jwt && Audience is null)
        {
            reader.Fault(AudienceKey, $"is required when {ModeKey} is jwt. Set it to the 'aud' of the tokens issued for this service.");
        }

        if (Authority is { Scheme: "http", IsLoopback: false })
        {
            reader.Fault(AuthorityKey, "must start with https://, since the signing keys are fetched from it.");
        }

        if (!IdentityHeader.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-'))
        {
            reader.Fault(HeaderKey, "must be a header's name: letters, digits and hyphens.");
        }
    }

    // No message here quotes a key.
    private static Dictionary<string, string> ReadKeys(SettingsReader reader)
    {
        if (reader.Text(KeysKey) is not null)
        {
            reader.Fault(KeysKey, $"needs the caller's name. Set {KeysKey}:<caller> to the key.");
        }

        var keys = new Dictionary<string, string>();
        foreach (var (caller, key) in reader.Children(KeysKey))
        {
            if (key is null || !key.All(letter => letter is > ' ' and <= '~'))
            {
                reader.Fault($"{KeysKey}:{caller}", "must be a key of visible ASCII characters with no blanks, such as the output of 'openssl rand -hex 32'.");
            }
            else if (keys.FirstOrDefault(other => other.Value == key).Key is { } other)
            {
                reader.Fault($"{KeysKey}:{caller}", $"is the same as {KeysKey}:{other}. Give each caller a key of its own.");
            }
            else
            {
                keys[caller] = key;
            }
        }

        return keys;
    }
}
