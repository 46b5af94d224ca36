using BenchmarkDotNet.Running;
using InfraMaint.Benchmarks.Peers;

if (args is ["peers", .. var options])
{
    return await Comparison.RunAsync(options);
}

BenchmarkSwitcher.FromAssembly(typeof(Comparison).Assembly).Run(args);
return 0;
