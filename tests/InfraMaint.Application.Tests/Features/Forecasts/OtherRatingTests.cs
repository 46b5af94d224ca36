using System.Text;
using System.Text.Json.Nodes;
using InfraMaint.Application.Tests.Intake;

namespace InfraMaint.Application.Tests.Features.Forecasts;

/// <summary>On a simulated network whose decks decay five times as fast while their girders are in III or IV.</summary>
public class OtherRatingTests
{
    private const string Route = "hazard-models/forecast-file";

    private static readonly string[] Numerals = ["I", "II", "III", "IV"];
    private static readonly Bridge[] Bridges = Simulate();

    [Fact]
    public async Task AnotherRating_IsFound_ScoresBetter_AndSetsTheAssetsRates()
    {
        var file = FileWith("girder", (bridge, look) => Numerals[bridge.Girder[look]]);

        var found = await ForecastAsync(file);
        var ignored = await ForecastAsync(file, "-");

        Assert.Equal(["girder"], Used(found));
        Assert.Empty(Used(ignored));
        Assert.True((double)found["validation"]!["score"]! < (double)ignored["validation"]!["score"]!);
        Assert.Equal(0.1, ChanceOfDecay(found, girder: 0), 0.1);
        Assert.Equal(0.5, ChanceOfDecay(found, girder: 3), 0.1);
        Assert.NotEqual(0.5, ChanceOfDecay(ignored, girder: 3), 0.1);
    }

    [Theory]
    [InlineData("girder [grade]")]
    [InlineData("主桁、横桁")]
    public async Task AColumn_WithAUnitOrCommaInItsName_IsFound(string name)
    {
        var result = await ForecastAsync(FileWith(name, (bridge, look) => Numerals[bridge.Girder[look]]));

        Assert.Equal([name], Used(result));
    }

    [Fact]
    public async Task ANamedColumn_OnAScaleOfItsOwn_GivesTheSameForecast()
    {
        var found = await ForecastAsync(FileWith("girder", (bridge, look) => Numerals[bridge.Girder[look]]));

        var named = await ForecastAsync(FileWith("girder", (bridge, look) => $"{90 - (20 * bridge.Girder[look])}"), "girder");

        Assert.Equal(["girder"], Used(named));
        Assert.Equal(ChanceOfDecay(found, girder: 3), ChanceOfDecay(named, girder: 3), 1e-6);
    }

    [Theory]
    [InlineData("current")]
    [InlineData("next")]
    [InlineData("nextOrSame")]
    [InlineData("nextOrWorst")]
    [InlineData("copy")]
    [InlineData("noise")]
    [InlineData("constant")]
    public async Task AColumn_ThatTellsTheFutureOrNothing_IsNotUsed(string kind)
    {
        var random = new Random(1);
        var file = FileWith(kind, (bridge, look) => kind switch
        {
            "current" => Numerals[bridge.Deck[^1]],
            "next" => look + 1 < bridge.Deck.Length ? Numerals[bridge.Deck[look + 1]] : "",
            "nextOrSame" => Numerals[bridge.Deck[Math.Min(look + 1, bridge.Deck.Length - 1)]],
            "nextOrWorst" => look + 1 < bridge.Deck.Length ? Numerals[bridge.Deck[look + 1]] : "IV",
            "copy" => $"{bridge.Deck[look] + 1}",
            "noise" => Numerals[random.Next(4)],
            _ => "II",
        });

        var result = await ForecastAsync(file, model: "assetCondition");

        Assert.Empty(Used(result));
        Assert.Equal((await ForecastAsync(file, "-", "assetCondition"))["network"]!.ToJsonString(), result["network"]!.ToJsonString());
    }

    [Theory]
    [InlineData("beam", null, "beam")]
    [InlineData("note", null, "neither numbers nor ratings")]
    [InlineData("note,note", null, "note")]
    [InlineData("a,b,c,d,e", null, "4")]
    [InlineData("note", "noRepairs", "`assetCondition` or `assetHistory`")]
    public async Task ABadList_IsNamed_WithItsRemedy(string columns, string? model, string words)
    {
        var answer = await Tables.PostAsync(Route, Form(columns, model), FileWith("note", (_, _) => "rust"));

        Assert.Contains(words, answer.Errors["otherRatingColumns"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task ASizeInAnotherUnit_InTheLastSurvey_ChangesNoForecast()
    {
        static int Metres(Bridge bridge) => 10 + (20 * bridge.Girder[0]);

        var inMetres = await ForecastAsync(FileWith("length", (bridge, _) => $"{Metres(bridge)}"), model: "assetCondition");
        var mixed = await ForecastAsync(FileWith("length", (bridge, look) => $"{Metres(bridge) * (look == 5 ? 100 : 1)}"), model: "assetCondition");
        var allAlike = await ForecastAsync(FileWith("length", (_, _) => "10"), model: "assetCondition");

        Assert.Equal(inMetres["network"]!.ToJsonString(), mixed["network"]!.ToJsonString());
        Assert.NotEqual(allAlike["network"]!.ToJsonString(), inMetres["network"]!.ToJsonString());
    }

    [Fact]
    public async Task ARowOfSeveralRatings_CannotHaveOtherRatings()
    {
        var form = new JsonObject { ["assetColumn"] = "id", ["yearColumns"] = "2010,2015", ["states"] = "I,II", ["years"] = "2030", ["otherRatingColumns"] = "girder" };

        var answer = await Tables.PostAsync(Route, form, Tables.Utf8("id,2010,2015,girder\na,I,II,II\n"));

        Assert.Contains("a row for each dated inspection", answer.Errors["otherRatingColumns"], StringComparison.Ordinal);
    }

    private static JsonObject Form(string? columns, string? model)
    {
        var form = Tables.Fields(Tables.History with { States = "I,II,III,IV" });
        form["years"] = "2012";
        form["otherRatingColumns"] = columns;
        form["model"] = model;
        return form;
    }

    private static async Task<JsonNode> ForecastAsync(byte[] file, string? columns = null, string? model = null) =>
        (await Tables.PostAsync(Route, Form(columns, model), file)).Result;

    private static string[] Used(JsonNode result) => [.. result["otherRatingColumns"]!.AsArray().Select(column => (string)column!)];

    /// <summary>The mean over the decks in II whose girder was last in this state.</summary>
    private static double ChanceOfDecay(JsonNode result, int girder) => result["assets"]!.AsArray().Zip(Bridges)
        .Where(asset => asset.Second.Deck[^1] == 1 && asset.Second.Girder[^1] == girder)
        .Average(asset => 1 - (double)asset.First!["forecasts"]![0]!["withoutRepair"]![1]!);

    private static byte[] FileWith(string column, Func<Bridge, int, string> cell)
    {
        var rows = Bridges.SelectMany((bridge, number) => bridge.Deck.Select((deck, look) => $"b{number},{2000 + (2 * look)},{Numerals[deck]},{cell(bridge, look)}\n"));
        return Encoding.UTF8.GetBytes($"id,date,rating,{column}\n{string.Concat(rows)}");
    }

    private static Bridge[] Simulate()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 800).Select(_ => Simulate(random))];
    }

    private static Bridge Simulate(Random random)
    {
        var bridge = new Bridge(new int[6], new int[6]);
        var girder = random.Next(4);
        var deck = girder / 2;
        for (var look = 0; look < bridge.Deck.Length; look++)
        {
            bridge.Deck[look] = deck;
            bridge.Girder[look] = girder;
            var isReplaced = deck == 3 && random.NextDouble() < 0.4;
            deck = isReplaced ? 0 : Math.Min(3, deck + (random.NextDouble() < (girder >= 2 ? 0.5 : 0.1) ? 1 : 0));
            girder = isReplaced ? 0 : Math.Min(3, girder + (random.NextDouble() < 0.15 ? 1 : 0));
        }

        return bridge;
    }

    private sealed record Bridge(int[] Deck, int[] Girder);
}
