using System.Collections.Concurrent;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>Handles the block at an index, and adds what it finds to the totals.</summary>
internal delegate void BlockTask(int index, Sweep sweep, Span<Lanes> totals);

/// <summary>
/// Spreads one solve's blocks over the cores, counts the work, reports progress and honours cancellation.
/// Blocks are summed in batches that depend only on the work, so no total depends on the number of threads.
/// </summary>
internal sealed class Workshop(Network network, IProgress<double>? progress, int threads, CancellationToken cancellationToken)
{
    private const int SmallestBatch = 8;
    private const int MostBatches = 64;

    /// <summary>About how many sweeps of every block an ordinary solve takes.</summary>
    public const double UsualSweeps = 60;

    private readonly ConcurrentStack<(Sweep Sweep, LaneBuffer Totals)> _benches = [];
    private readonly ParallelOptions _options = new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellationToken };
    private readonly int _mostTotals = Math.Max(Curvature.Index(0, network.Years + 1) + 2, (2 * network.States) + network.Menu.Choices + 1);
    private int _mostBlocks = 1;
    private double _reported;

    /// <summary>The work so far, in nominal seconds. It is counted, not timed, so limits on it give the same answer on every run.</summary>
    public double Effort { get; private set; }

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>The nominal seconds of sweeping one block both ways.</summary>
    public static double SweepSeconds(int years, int states, int repairs) => years * ((states * states) + (3.0 * repairs) + 8) * 2.5e-9;

    /// <summary>The nominal seconds of solving for one step of the prices.</summary>
    public static double NewtonSeconds(int years) => 3e-10 * Math.Pow(years, 3);

    /// <summary>Runs a task on so many blocks, and returns its totals over all of their lanes.</summary>
    /// <param name="count">The number of blocks.</param>
    /// <param name="totals">The number of totals.</param>
    /// <param name="sweeps">The work on one block, as a multiple of sweeping it both ways.</param>
    /// <param name="task">What to do with each.</param>
    public double[] Sum(int count, int totals, double sweeps, BlockTask task)
    {
        var batches = Math.Clamp((int)(count * Math.Min(1, 2 * sweeps)) / SmallestBatch, 1, MostBatches);
        var sums = new double[batches][];
        if (batches == 1)
        {
            sums[0] = RunBatch(0, count, totals, task);
        }
        else
        {
            Parallel.For(0, batches, _options, batch => sums[batch] = RunBatch(count * batch / batches, count * (batch + 1) / batches, totals, task));
        }

        foreach (var sum in sums.AsSpan(1))
        {
            for (var i = 0; i < totals; i++)
            {
                sums[0][i] += sum[i];
            }
        }

        _mostBlocks = Math.Max(_mostBlocks, count);
        Spend(5e-6 + (count * sweeps * SweepSeconds(network.Years, network.States, network.Menu.Choices)));
        return sums[0];
    }

    /// <summary>Counts work that was done outside <see cref="Sum"/>.</summary>
    public void Spend(double seconds)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Effort += seconds;
        var usual = UsualSweeps * _mostBlocks * SweepSeconds(network.Years, network.States, network.Menu.Choices);

        // The work still to come is not known, so progress slows down near the usual amount instead of running out.
        var done = 0.95 * Math.Tanh(1.8 * Effort / (usual + (network.Assets.Count * 1e-5)));
        if (done >= _reported + 0.005)
        {
            progress?.Report(_reported = done);
        }
    }

    private double[] RunBatch(int first, int end, int count, BlockTask task)
    {
        if (!_benches.TryPop(out var bench))
        {
            bench = (new Sweep(network), new LaneBuffer(_mostTotals));
        }

        var totals = bench.Totals.Span[..count];
        totals.Clear();
        for (var index = first; index < end && !cancellationToken.IsCancellationRequested; index++)
        {
            task(index, bench.Sweep, totals);
        }

        var sums = new double[count];
        for (var i = 0; i < count; i++)
        {
            sums[i] = Vector512.Sum(totals[i]);
        }

        _benches.Push(bench);
        return sums;
    }
}
