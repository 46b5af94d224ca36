using System.Net;
using System.Text;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Operations;

public class RequestFormTests
{
    private const string Route = "repair-policy/solve";
    private const string Least = """ "deterioration": {"hazardRates": [0.1]}, "repairs": [], "horizon": 3, "discountRate": 0 """;

    private static readonly HttpClient Client = TestService.Client;

    [Theory]
    [InlineData("", "$", "empty")]
    [InlineData("[]", "$", "Must be an object")]
    [InlineData("null", "$", "got null")]
    [InlineData("""{"horizon": 1,""", "$", "line 1")]
    [InlineData($"{{{Least}}} x", "$", "not valid JSON")]
    [InlineData($$"""{{{Least}}, "horizon": 4}""", "horizon", "more than once")]
    [InlineData($$"""{{{Least}}, "anualLoad": 4}""", "anualLoad", "Did you mean annualLoad?")]
    [InlineData($$"""{{{Least}}, "AnnualLoad": 4}""", "AnnualLoad", "Did you mean annualLoad?")]
    [InlineData($$"""{{{Least}}, "annualLoad": "4"}""", "annualLoad", "got the text \"4\"")]
    [InlineData($$"""{{{Least}}, "annualLoad": 1e999}""", "annualLoad", "finite")]
    [InlineData($$"""{{{Least}}, "initialState": 1.5}""", "initialState", "whole number")]
    [InlineData($$"""{{{Least}}, "repairTiming": "noon"}""", "repairTiming", "startOfYear, endOfYear")]
    [InlineData($$"""{{{Least}}, "states": [null, {}]}""", "states[0]", "got null")]
    [InlineData($$"""{{{Least}}, "\ud800": 1}""", "$", "half of a character")]
    public async Task Body_WithOneFault_IsRefusedAtItsPath(string body, string path, string words)
    {
        var answer = await Client.SolveAsync(Route, Calls.Json(body));

        Assert.Equal("application/problem+json", answer.MediaType);
        Assert.Equal([path], answer.Errors.Keys);
        Assert.Contains(words, answer.Errors[path], StringComparison.Ordinal);
    }

    [Fact]
    public async Task Body_WithFaultsOfFormAndOfValue_ListsThemAll()
    {
        var request = Repository.Example(Route);
        request.Remove("discountRate");
        request["horizon"] = -1;
        request["repairs"]![1]!["cost"] = "much";
        request["repairs"]![2]!["from"] = 9;
        request["states"]![3]!["expectedLoss"] = -1;

        var errors = (await Client.SolveAsync(Route, request)).Errors;

        Assert.Equal(["discountRate", "horizon", "repairs[1].cost", "repairs[2].from", "states[3].expectedLoss"], errors.Keys.Order());
    }

    [Fact]
    public async Task Body_WithNullOptionsAndWholeDecimals_MeansTheDefaults()
    {
        var plain = await Client.SolveAsync(Route, Calls.Json($"{{{Least}}}"));
        var spelled = await Client.SolveAsync(Route, Calls.Json($$"""{{{Least}}, "annualLoad": null, "states": null, "initialState": 1.0}"""));

        Assert.Equal(plain.Result.ToJsonString(), spelled.Result.ToJsonString());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public async Task Body_WithByteOrderMark_GivesTheSameResult(string name)
    {
        var (encoding, request) = (Encoding.GetEncoding(name), Repository.Example(Route));

        var marked = await Client.SolveAsync(Route, new ByteArrayContent([.. encoding.GetPreamble(), .. encoding.GetBytes(request.ToJsonString())]));

        Assert.Equal((await Client.SolveAsync(Route, request)).Result.ToJsonString(), marked.Result.ToJsonString());
    }

    [Fact]
    public async Task Body_InALegacyCodePage_IsRefused()
    {
        var answer = await Client.SolveAsync(Route, new ByteArrayContent([.. "{\"repairs\": [{\"name\": \""u8, 0x95, 0xE2, .. "\"}]}"u8]));

        Assert.Contains("UTF-8", answer.Errors["$"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task CovariateName_KeepsItsSpellingInThePath()
    {
        var request = Repository.Example(Route);
        request["deterioration"] = System.Text.Json.Nodes.JsonNode.Parse("""
            {"model": {"covariateMeans": {"Salt": 1}, "hazards": [{"rateAtMeans": 0.1}]}, "covariates": {"Traffic.Daily": 2}}
            """);

        var errors = (await Client.SolveAsync(Route, request)).Errors;

        Assert.Contains("It has: Salt", errors["deterioration.covariates.Traffic.Daily"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2000, HttpStatusCode.OK)]
    [InlineData(2001, HttpStatusCode.RequestEntityTooLarge)]
    public async Task Body_AtItsLimit_IsTakenAndPastItRefused(int length, HttpStatusCode expected)
    {
        await using var service = new TestService(("Limits:MaxJsonBytes", "2000"));

        var answer = await service.CreateClient().SolveAsync(Route, Calls.Json($"{{{Least}}}".PadRight(length)));

        Assert.Equal(expected, answer.Status);
    }

    [Theory]
    [InlineData("/v1/nothing", HttpStatusCode.NotFound)]
    [InlineData("/v1/repair-policy/solve", HttpStatusCode.MethodNotAllowed)]
    public async Task WrongAddressOrMethod_IsAProblemToo(string address, HttpStatusCode expected)
    {
        var answer = await (await Client.GetAsync(address)).ReadAsync();

        Assert.Equal((expected, "application/problem+json", (int)expected), (answer.Status, answer.MediaType, (int)answer.Json["status"]!));
    }
}
