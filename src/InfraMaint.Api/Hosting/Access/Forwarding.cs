using InfraMaint.Api.Hosting.Settings;
using Microsoft.AspNetCore.HttpOverrides;

namespace InfraMaint.Api.Hosting.Access;

/// <summary>Gives a request the address, scheme, host and path prefix that its caller used.</summary>
internal static class Forwarding
{
    private static readonly object ProxiedKey = new();

    /// <summary>Whether the connection itself came from a trusted proxy.</summary>
    public static bool CameThroughProxy(HttpContext context) => context.Items.ContainsKey(ProxiedKey);

    public static void UseForwarding(this IApplicationBuilder app, GatewaySettings settings)
    {
        if (settings.TrustedProxies.Count > 0)
        {
            app.UseWhen(context => settings.Trusts(context.Connection.RemoteIpAddress), proxied =>
            {
                proxied.Use((context, next) =>
                {
                    context.Items[ProxiedKey] = true;
                    return next(context);
                });
                proxied.UseForwardedHeaders(OptionsFor(settings));
            });
        }

        app.Use((context, next) =>
        {
            var request = context.Request;
            if (settings.PathBase.HasValue && request.Path.StartsWithSegments(settings.PathBase, out var rest))
            {
                request.PathBase = request.PathBase.Add(settings.PathBase);
                request.Path = rest;
            }

            // A prefix of '//name' would turn every link into one to another host.
            if (request.PathBase.Value is ['/', '/' or '\\', ..])
            {
                request.PathBase = PathString.Empty;
            }

            if (request.Path.HasValue || !request.PathBase.HasValue)
            {
                return next(context);
            }

            // The pages' relative links need the closing slash.
            context.Response.Redirect($"{request.PathBase}/{request.QueryString}");
            return Task.CompletedTask;
        });
    }

    private static ForwardedHeadersOptions OptionsFor(GatewaySettings settings)
    {
        // Each header is read from the right for as long as the hops are trusted.
        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All, ForwardLimit = null };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var network in settings.TrustedProxies)
        {
            options.KnownIPNetworks.Add(network);
        }

        return options;
    }
}
