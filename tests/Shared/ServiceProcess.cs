using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace InfraMaint.Testing;

/// <summary>The service as a real process on loopback. Disposing kills it.</summary>
internal sealed partial class ServiceProcess : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly ConcurrentQueue<string> _output = new();
    private readonly TaskCompletionSource<Uri> _address = new(TaskCreationOptions.RunContinuationsAsynchronously);

    private ServiceProcess(string[] arguments, IReadOnlyDictionary<string, string>? environment)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "InfraMaint.Api.dll");
        var start = new ProcessStartInfo("dotnet", [program, "--urls=http://127.0.0.1:0", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        _process = new Process { StartInfo = start };
        _process.OutputDataReceived += Record;
        _process.ErrorDataReceived += Record;
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>Speaks to this process, once <see cref="ListeningAsync"/> has returned.</summary>
    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public Uri Address => Client.BaseAddress ?? throw new InvalidOperationException("The service is not listening yet.");

    public int Id => _process.Id;

    /// <summary>All that it has written to standard output and standard error.</summary>
    public string Output => string.Join('\n', _output);

    public TimeSpan ProcessorTime
    {
        get
        {
            _process.Refresh();
            return _process.TotalProcessorTime;
        }
    }

    /// <summary>Starts the service on a free port, unless the arguments give `--urls`, and waits until it listens.</summary>
    /// <param name="arguments">Settings, such as `--Storage:Directory=...`. Always name a store.</param>
    public static Task<ServiceProcess> StartAsync(params string[] arguments) => Launch(arguments).ListeningAsync();

    /// <summary>Starts the service without waiting for it.</summary>
    public static ServiceProcess Launch(string[] arguments, IReadOnlyDictionary<string, string>? environment = null) => new(arguments, environment);

    public async Task<ServiceProcess> ListeningAsync()
    {
        await Task.WhenAny(_address.Task, _process.WaitForExitAsync(), Task.Delay(Patience));
        if (!_address.Task.IsCompleted)
        {
            await DisposeAsync();
            throw new InvalidOperationException($"The service did not start:\n{Output}");
        }

        Client.BaseAddress = await _address.Task;
        return this;
    }

    /// <summary>Waits for it to end, and gives its exit code.</summary>
    public async Task<int> ExitAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return _process.ExitCode;
    }

    /// <summary>Sends SIGKILL, and waits for the end.</summary>
    public Task KillAsync()
    {
        _process.Kill();
        return ExitAsync();
    }

    /// <summary>Sends SIGTERM, and gives the exit code.</summary>
    public async Task<int> TerminateAsync()
    {
        await SignalAsync("TERM");
        return await ExitAsync();
    }

    /// <summary>Sends a signal by name, such as STOP or CONT.</summary>
    public async Task SignalAsync(string signal)
    {
        if (_process.HasExited)
        {
            throw new InvalidOperationException($"The service has already ended:\n{Output}");
        }

        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {_process.Id}"]);
        await kill.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        Client.Dispose();
        _process.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:[1-9]\d*")]
    private static partial Regex LoopbackAddress();

    private void Record(object sender, DataReceivedEventArgs line)
    {
        var text = line.Data ?? "";
        _output.Enqueue(text);
        if (text.Contains("listening on", StringComparison.OrdinalIgnoreCase) && LoopbackAddress().Match(text) is { Success: true } address)
        {
            _address.TrySetResult(new Uri(address.Value));
        }
    }
}
