using System.Text.Json;
using System.Text.RegularExpressions;
using InfraMaint.Testing;

namespace InfraMaint.Api.Tests.Workbench;

public partial class WorkbenchTextTests
{
    private static readonly string Pages = Repository.PathOf("src", "InfraMaint.Api", "wwwroot");

    [Fact]
    public void Languages_HaveTheSameKeys() => Assert.Equal(Keys("en"), Keys("ja"));

    [Fact]
    public void EveryKeyThatThePageNames_HasWords()
    {
        var named = Directory.GetFiles(Pages, "*", SearchOption.AllDirectories).SelectMany(file => NamedKey().Matches(File.ReadAllText(file))).Select(match => match.Groups[1].Value).ToList();

        Assert.NotEmpty(named);
        Assert.Empty(named.Except(Keys("en")));
    }

    private static List<string> Keys(string language) =>
        [.. JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(Path.Combine(Pages, "workbench", $"text.{language}.json")))!.Keys];

    [GeneratedRegex("""(?:\blabel\(|\btext\(|data-text=)"([\w.]+)"[,)> ]""")]
    private static partial Regex NamedKey();
}
