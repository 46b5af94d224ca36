using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using InfraMaint.Testing;

namespace InfraMaint.Benchmarks.Peers;

/// <summary>The median time of a call, and its answer.</summary>
internal sealed record Timing(double Seconds, JsonNode Result)
{
    public override string ToString() => Show(Seconds);

    public static string Show(double seconds) => seconds >= 1 ? $"{seconds:F2} s" : $"{1000 * seconds:F1} ms";
}

/// <summary>A request that can be sent again and again.</summary>
internal sealed record Call(string Operation, Func<HttpContent> Body)
{
    public static Call Of(string operation, JsonNode request)
    {
        var body = request.ToJsonString();
        return new(operation, () => Calls.Json(body));
    }
}

/// <summary>What a peer's script prints.</summary>
internal sealed record PeerRun(double Answer, double Seconds, string Version);

/// <summary>A fresh service process, the means to time it and its peers, and the table of ratios.</summary>
internal sealed class Bench(ServiceProcess service, DirectoryInfo scratch) : IAsyncDisposable
{
    private const int Rounds = 7;
    private const double WarmingSeconds = 2, TurnSeconds = 0.5;

    // Debian's Python packages are installed for the system's interpreter.
    private static readonly string Python = Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3";

    /// <summary>Missed targets and disagreements so far.</summary>
    public int Faults { get; private set; }

    public Uri Address => service.Address;

    public double PeakMegabytes
    {
        get
        {
            using var process = Process.GetProcessById(service.Id);
            return process.PeakWorkingSet64 / 1e6;
        }
    }

    public static async Task<Bench> StartAsync()
    {
        var scratch = Directory.CreateTempSubdirectory("inframaint-bench-");
        return new Bench(await ServiceProcess.StartAsync($"--Storage:Directory={scratch.FullName}"), scratch);
    }

    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
            var output = await process.StandardOutput.ReadToEndAsync();
            await process.WaitForExitAsync();
            return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} ended with {process.ExitCode}. Are the peers installed?");
        }
        catch (Win32Exception)
        {
            throw new InvalidOperationException($"{program} is not installed.");
        }
    }

    public static async Task<PeerRun> PeerAsync(string script, params string[] arguments)
    {
        var path = Repository.PathOf("tests", "InfraMaint.Benchmarks", "Peers", script);
        var run = JsonNode.Parse(await RunAsync(script.EndsWith(".R", StringComparison.Ordinal) ? "Rscript" : Python, [path, .. arguments]))!;
        return new((double)run["answer"]!, (double)run["seconds"]!, (string)run["version"]!);
    }

    public string Save(string name, byte[] bytes)
    {
        var path = Path.Combine(scratch.FullName, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public Task<Answer> CallAsync(string operation, HttpContent body) => service.Client.SolveAsync(operation, body);

    /// <summary>
    /// Times whole HTTP calls, a job's polling included. The calls take turns, so that a slow spell of the machine falls on all alike.
    /// In a turn a call is repeated for a while. The first round warms up, and each time is the median of its turns' medians.
    /// </summary>
    public async Task<Timing[]> TimeAsync(params Call[] calls)
    {
        var turns = Array.ConvertAll(calls, _ => new List<double>());
        var answers = new Answer[calls.Length];
        for (var round = 0; round <= Rounds; round++)
        {
            for (var k = 0; k < calls.Length; k++)
            {
                var times = new List<double>();
                while (times.Sum() < (round == 0 ? WarmingSeconds : TurnSeconds))
                {
                    using var content = calls[k].Body();
                    var start = Stopwatch.GetTimestamp();
                    answers[k] = await CallAsync(calls[k].Operation, content);
                    times.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
                }

                turns[k].Add(Median(times));
            }
        }

        return [.. turns.Select((times, k) => new Timing(Median(times[1..]), answers[k].Result))];

        static double Median(List<double> times) => times.Order().ElementAt((times.Count - 1) / 2);
    }

    public void AtLeast(string work, string ours, string beside, double ratio, double target, double aim) =>
        Row(work, ours, beside, ratio, $"≥ {target}", $"{aim}", ratio >= target, ratio >= aim);

    public void AtMost(string work, string ours, string beside, double ratio, double target, double? aim = null) =>
        Row(work, ours, beside, ratio, $"≤ {target}", $"{aim}", ratio <= target, ratio <= aim);

    /// <summary>Ten times the size may cost at most twelve times the time.</summary>
    public void Growth(string work, Timing larger, Timing smaller) => AtMost(work, $"{larger}", $"{smaller} at a tenth", larger.Seconds / smaller.Seconds, 12);

    public void Agree(string what, double ours, double theirs, bool agree)
    {
        Faults += agree ? 0 : 1;
        Console.WriteLine($"| {what} | {ours:G9} | {theirs:G9} | | | | {(agree ? "agree" : "DISAGREE")} |");
    }

    public async ValueTask DisposeAsync()
    {
        await service.DisposeAsync();
        scratch.Delete(recursive: true);
    }

    private void Row(string work, string ours, string beside, double ratio, string target, string aim, bool met, bool aimMet)
    {
        Faults += met ? 0 : 1;
        Console.WriteLine($"| {work} | {ours} | {beside} | {ratio.ToString(ratio >= 100 ? "N0" : "F2")} | {target} | {aim} | {(aimMet ? "aim met" : met ? "target met" : "MISSED")} |");
    }
}
