using InfraMaint.Api.Hosting.Settings;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace InfraMaint.Api.Hosting.Access;

/// <summary>Wires the auth mode and CORS.</summary>
internal static partial class AccessSetup
{
    private const int SoundKeyLength = 24;

    public static void AddAccess(this IServiceCollection services, ServiceSettings settings)
    {
        var auth = settings.Auth;
        switch (auth.Mode)
        {
            case AuthMode.ApiKey:
                services.AddSingleton<Credentials>(new ApiKeyCredentials(auth.ApiKeys));
                break;
            case AuthMode.Gateway:
                services.AddSingleton<Credentials>(new GatewayCredentials(auth.IdentityHeader));
                break;
            case AuthMode.Jwt:
                JwtCredentials.Register(services, auth);
                break;
        }

        services.AddCors();
        services.PostConfigure<SwaggerGenOptions>(swagger => AccessDocument.Describe(swagger, auth.Mode));
    }

    public static void UseAccess(this WebApplication app, ServiceSettings settings)
    {
        if (settings.Cors.Origins.Count > 0)
        {
            app.UseCors(cors =>
            {
                cors.WithOrigins([.. settings.Cors.Origins]).AllowAnyHeader().AllowAnyMethod()
                    .WithExposedHeaders("Location", "Retry-After", "Content-Disposition", "Preference-Applied", "InfraMaint-Warnings")
                    .SetPreflightMaxAge(TimeSpan.FromMinutes(10));
                if (settings.Auth.Mode == AuthMode.Gateway)
                {
                    cors.AllowCredentials();
                }
            });
        }

        if (settings.Auth.Mode == AuthMode.Jwt)
        {
            // Left to itself the framework would put this first, ahead of the log and the problem answers.
            app.UseAuthentication();
        }

        app.UseMiddleware<AccessGuard>();
        Warn(app.Logger, settings.Auth);
    }

    private static void Warn(ILogger logger, AuthSettings auth)
    {
        if (auth.Mode == AuthMode.None)
        {
            LogOpen(logger);
        }

        foreach (var (caller, _) in auth.ApiKeys.Where(pair => pair.Value.Length < SoundKeyLength))
        {
            LogShortKey(logger, caller, SoundKeyLength);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Auth:Mode is none: anyone who can reach the service can use it and read every job")]
    private static partial void LogOpen(ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The API key of {Caller} could be guessed: give it {Length} or more random characters")]
    private static partial void LogShortKey(ILogger logger, string caller, int length);
}
