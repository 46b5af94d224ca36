using System.Numerics;
using System.Runtime.CompilerServices;
using InfraMaint.Domain.HazardModels;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.Forecasts;

/// <summary>Changes the rate of one transition, given by its index, as for a scenario or the end of an interval.</summary>
internal delegate double RateChange(int transition, double rate);

/// <summary>Carries assets forward from their ratings, by uniformisation, a vector of assets at a time. It is for one thread.</summary>
/// <param name="network">The network's rates.</param>
/// <param name="effects">What makes each asset's own of them, or null.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class Projection(NetworkRates network, AssetEffects? effects, CancellationToken cancellationToken)
{
    private readonly int _m = network.StateCount;
    private readonly ChainSegment _segment = new(network.StateCount, network.Transitions);
    private readonly Lanes[] _ownRates = new Lanes[network.Transitions.Length], _laterRates = new Lanes[network.Transitions.Length];
    private readonly Lanes[] _chances = new Lanes[network.StateCount], _row = new Lanes[network.StateCount], _next = new Lanes[network.StateCount];
    private readonly double[] _rates = new double[network.Transitions.Length];

    public static RateChange AsMaintained { get; } = (_, rate) => rate;

    public NetworkRates Network => network;

    public AssetEffects? Effects => effects;

    public RateChange WithoutRepair { get; } = (transition, rate) => network.Transitions[transition].IsRepair ? 0 : rate;

    /// <summary>The chance of each state at the time of each outcome, as maintained.</summary>
    public double[][] Chances(IReadOnlyList<Outcome> outcomes) =>
        [.. Chances([.. outcomes.Select(outcome => outcome.Origin)], 1, (index, _) => outcomes[index].Found.Date, AsMaintained).Select(times => times[0])];

    /// <summary>[origin][time][state]. The dates rise, and one before an origin gives its rating.</summary>
    public double[][][] Chances(IReadOnlyList<Origin> origins, IReadOnlyList<double> dates, RateChange change) =>
        Chances(origins, dates.Count, (_, time) => dates[time], change);

    private double[][][] Chances(IReadOnlyList<Origin> origins, int times, Func<int, int, double> dateOf, RateChange change)
    {
        double[][][] result = [.. origins.Select(_ => new double[times][])];
        var ownYears = new Lanes(effects?.Years ?? 0);
        for (var at = 0; at < origins.Count; at += Lanes.Count)
        {
            var count = Math.Min(Lanes.Count, origins.Count - at);
            Load(origins, at, change);
            var elapsed = Lanes.Zero;
            for (var time = 0; time < times; time++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                var until = elapsed;
                for (var lane = 0; lane < count; lane++)
                {
                    until = until.WithElement(lane, Math.Max(elapsed[lane], dateOf(at + lane, time) - origins[at + lane].Rating.Date));
                }

                Advance(_ownRates, Vector.Min(until, ownYears) - Vector.Min(elapsed, ownYears));
                Advance(_laterRates, Vector.Max(until, ownYears) - Vector.Max(elapsed, ownYears));
                elapsed = until;
                for (var lane = 0; lane < count; lane++)
                {
                    result[at + lane][time] = ChancesIn(lane);
                }
            }
        }

        return result;
    }

    private void Load(IReadOnlyList<Origin> origins, int at, RateChange change)
    {
        Array.Clear(_chances);
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var origin = origins[Math.Min(at + lane, origins.Count - 1)];
            _chances.SetLane(origin.Rating.State, lane, 1);
            network.Fill(origin.Asset, _rates);
            Store(_laterRates, lane, change);
            effects?.Apply(origin, _rates);
            Store(_ownRates, lane, change);
        }
    }

    private void Store(Lanes[] rates, int lane, RateChange change)
    {
        for (var e = 0; e < _rates.Length; e++)
        {
            rates.SetLane(e, lane, Math.Min(change(e, _rates[e]), NetworkRates.MaxRate));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(Lanes[] rates, Lanes years)
    {
        _segment.Set(rates, rates, years, withRepairs: true, jumps: 0);
        for (var part = 0; part < _segment.Parts; part++)
        {
            Lanes[] row = _row, next = _next;
            _chances.CopyTo(row, 0);
            Array.Clear(_chances);
            for (var k = 0; k <= _segment.Steps; k++)
            {
                for (var state = 0; state < _m; state++)
                {
                    _chances[state] += _segment.Weights[k] * row[state];
                }

                _segment.MultiplyRow(row, next);
                (row, next) = (next, row);
            }
        }
    }

    /// <summary>Scaled to sum to 1, which the series does only to rounding.</summary>
    private double[] ChancesIn(int lane)
    {
        var total = 0.0;
        foreach (var chance in _chances)
        {
            total += chance[lane];
        }

        var chances = new double[_m];
        for (var state = 0; state < _m; state++)
        {
            chances[state] = _chances[state][lane] / total;
        }

        return chances;
    }
}
