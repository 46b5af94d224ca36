using System.Runtime.CompilerServices;
using InfraMaint.SystemTests.Support;
using Microsoft.Playwright;

namespace InfraMaint.SystemTests.Workbench;

/// <summary>A test that needs Chromium on the PATH. Without it the test is skipped, with the reason.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ChromiumFactAttribute([CallerMemberName] string test = "")
    : SkippingFactAttribute(Chromium.Program is null ? "Needs chromium on the PATH." : null, test);

/// <summary>One page of a real, headless Chromium, with every script error and request that it made.</summary>
internal sealed class Chromium : IAsyncDisposable
{
    private readonly IPlaywright _driver;
    private readonly IBrowser _browser;

    private Chromium(IPlaywright driver, IBrowser browser, IPage page)
    {
        (_driver, _browser, Page) = (driver, browser, page);
        page.SetDefaultTimeout(90_000);
        page.PageError += (_, error) => ScriptErrors.Add(error);
        page.Request += (_, request) => Requests.Add(request.Url);
    }

    public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);

    public IPage Page { get; }

    public List<string> ScriptErrors { get; } = [];

    public List<string> Requests { get; } = [];

    public static async Task<Chromium> OpenAsync(string address, string locale = "en-GB")
    {
        var driver = await Playwright.CreateAsync();
        var browser = await driver.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = ["--disable-gpu", "--disable-quic"] });
        var chromium = new Chromium(driver, browser, await browser.NewPageAsync(new() { Locale = locale }));
        await chromium.Page.GotoAsync(address);
        return chromium;
    }

    /// <summary>Presses a button with the keyboard.</summary>
    public Task PressAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).PressAsync("Enter");

    public async ValueTask DisposeAsync()
    {
        await _browser.DisposeAsync();
        _driver.Dispose();
    }
}
