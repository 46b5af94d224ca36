using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace InfraMaint.Api.Tests.Hosting;

public sealed class JwtTests
{
    private static readonly RsaSecurityKey ProviderKey = new(RSA.Create(2048)) { KeyId = "one" };

    [Fact]
    public async Task Token_MustBeTheProvidersCurrentOneForThisService()
    {
        await using var provider = await LoopbackServer.StartAsync(AnswerAsProviderAsync);
        var issuer = provider.Urls.Single();
        await using var service = ServiceOf(issuer);
        using var client = service.CreateClient();
        Task<HttpResponseMessage> CallAsync(Action<SecurityTokenDescriptor> change) => client.PostExampleAsync(Bearer(issuer, change));

        await CallAsync(_ => { }).AssertStatusAsync(200);
        await client.PostExampleAsync().AssertProblemAsync(401, "Authorization: Bearer");
        await client.PostExampleAsync("Authorization: Bearer nonsense").AssertProblemAsync(401, "not valid");
        await CallAsync(token => token.Expires = DateTime.UtcNow.AddMinutes(-2)).AssertProblemAsync(401, "expired");
        await CallAsync(token => token.Audience = "payroll").AssertProblemAsync(401, "another service");
        await CallAsync(token => token.Issuer = "another-issuer").AssertProblemAsync(401, "not valid");
        await CallAsync(token => token.SigningCredentials = null).AssertProblemAsync(401, "not valid");
        await CallAsync(token => token.SigningCredentials = new(new RsaSecurityKey(RSA.Create(2048)) { KeyId = "one" }, "RS256")).AssertProblemAsync(401, "not valid");
        await CallAsync(token => token.Claims = null).AssertProblemAsync(401, "'sub' claim");
        await CallAsync(token => token.Claims["sub"] = "a\0b").AssertProblemAsync(401, "control character");
    }

    [Fact]
    public async Task ProviderDown_Is503_NotAFaultOfTheToken()
    {
        await using var provider = await LoopbackServer.StartAsync(context => Results.StatusCode(500).ExecuteAsync(context));
        await using var service = ServiceOf(provider.Urls.Single());
        using var client = service.CreateClient();

        await client.PostExampleAsync(Bearer(provider.Urls.Single(), _ => { })).AssertProblemAsync(503, "identity provider");
        await client.CallAsync("GET", "/health/live").AssertStatusAsync(200);
    }

    private static TestService ServiceOf(string issuer) => new(("Auth:Mode", "jwt"), ("Auth:Jwt:Authority", issuer), ("Auth:Jwt:Audience", "inframaint"));

    private static string Bearer(string issuer, Action<SecurityTokenDescriptor> change)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = issuer,
            Audience = "inframaint",
            NotBefore = DateTime.UtcNow.AddHours(-1),
            Expires = DateTime.UtcNow.AddHours(1),
            Claims = new Dictionary<string, object> { ["sub"] = "north" },
            SigningCredentials = new(ProviderKey, "RS256"),
        };
        change(token);
        return $"Authorization: Bearer {new JsonWebTokenHandler().CreateToken(token)}";
    }

    private static Task AnswerAsProviderAsync(HttpContext context)
    {
        var issuer = $"http://{context.Request.Host}";
        var key = JsonWebKeyConverter.ConvertFromRSASecurityKey(ProviderKey);
        return context.Response.WriteAsJsonAsync<object>(context.Request.Path == "/keys"
            ? new { keys = new[] { new { kty = key.Kty, kid = key.Kid, n = key.N, e = key.E } } }
            : new { issuer, jwks_uri = $"{issuer}/keys" });
    }
}
