using System.Numerics;
using System.Runtime.CompilerServices;
using InfraMaint.Domain.HazardModels;
using Lanes = System.Numerics.Vector<double>;

namespace InfraMaint.Domain.Forecasts;

/// <summary>One outcome as the likelihood takes it.</summary>
/// <param name="From">The origin's state.</param>
/// <param name="To">The state found.</param>
/// <param name="Years">The span between them.</param>
/// <param name="Weight">How much it counts.</param>
/// <param name="Rates">The network's rates for its asset.</param>
/// <param name="Features">Those of its origin.</param>
internal sealed record EffectTerm(int From, int To, double Years, double Weight, double[] Rates, double[] Features);

/// <summary>
/// Σ weight·ln exp(Q·years)[from, to] with each term's own Q, plus the log prior. The gradient is exact, from the rows and
/// columns of <see cref="ChainSegment"/>'s series. The information is the scores' outer product (Berndt, Hall, Hall and Hausman).
/// </summary>
internal sealed class EffectLikelihood(NetworkRates network, EffectDesign design, EffectPrior prior, IReadOnlyList<EffectTerm> terms, CancellationToken cancellationToken)
{
    /// <summary>A rate is held where rate × years reaches this. With <see cref="AssetEffects.MaxStates"/>, the series then needs one part.</summary>
    private const double MaxExposure = 30;

    /// <summary>Added to each chance, so that an outcome that the network's rates rule out pulls no coefficient.</summary>
    private const double MinChance = 1e-9;

    /// <summary>The information only steers the search, so it leaves out the groups on which a term depends by less than this. Most groups are such.</summary>
    private const double MinSteeringSlope = 0.02;

    private readonly int _m = network.StateCount;
    private readonly Transition[] _transitions = network.Transitions;
    private readonly ChainSegment _segment = new(network.StateCount, network.Transitions);
    private readonly Lanes[] _rates = new Lanes[network.Transitions.Length], _slopes = new Lanes[network.Transitions.Length];
    private readonly Lanes[] _start = new Lanes[network.StateCount], _found = new Lanes[network.StateCount], _next = new Lanes[network.StateCount];
    private readonly Lanes[] _scores = new Lanes[design.GroupCount];
    private readonly double[] _own = new double[network.Transitions.Length];
    private readonly int[] _parameters = new int[design.ParameterCount];
    private readonly double[] _score = new double[design.ParameterCount];
    private Lanes[] _columns = [];

    public ObjectivePoint At(double[] theta)
    {
        var p = theta.Length;
        var gradient = new double[p];
        var information = new double[p * p];
        var value = 0.0;
        for (var at = 0; at < terms.Count; at += Lanes.Count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Load(theta, at);
            var chance = Evaluate() + new Lanes(MinChance);
            for (var lane = 0; lane < Math.Min(Lanes.Count, terms.Count - at); lane++)
            {
                value += terms[at + lane].Weight * Math.Log(chance[lane]);
                AddScore(terms[at + lane], lane, chance[lane], gradient, information);
            }
        }

        for (var a = 0; a < p; a++)
        {
            for (var b = 0; b < a; b++)
            {
                information[(b * p) + a] = information[(a * p) + b];
            }
        }

        value += prior.AddTo(theta, gradient, information);
        return new(theta, value, gradient, information);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(double[] theta, int at)
    {
        Array.Clear(_start);
        Array.Clear(_found);
        var years = Lanes.Zero;
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var term = terms[Math.Min(at + lane, terms.Count - 1)];
            term.Rates.CopyTo(_own, 0);
            design.Apply(theta, term.Features, term.From, _own);
            var maxRate = MaxExposure / term.Years;
            for (var e = 0; e < _own.Length; e++)
            {
                _rates.SetLane(e, lane, Math.Min(_own[e], maxRate));
                _slopes.SetLane(e, lane, _own[e] < maxRate ? _own[e] : 0);
            }

            _start.SetLane(term.From, lane, 1);
            _found.SetLane(term.To, lane, 1);
            years = years.WithElement(lane, term.Years);
        }

        _segment.Set(_rates, _slopes, years, withRepairs: true, jumps: 0);
    }

    /// <summary>The chance of the loaded terms. It leaves its derivative in each group's log factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes Evaluate()
    {
        FillColumns();
        var chance = Lanes.Zero;
        for (var state = 0; state < _m; state++)
        {
            chance += _start[state] * _columns[state];
        }

        Array.Clear(_scores);
        Lanes[] row = _start, next = _next;
        for (var k = 0; k < _segment.Steps; k++)
        {
            var later = _columns.AsSpan((k + 1) * _m, _m);
            for (var e = 0; e < _transitions.Length; e++)
            {
                var (from, to, _) = _transitions[e];
                _scores[design.GroupOf[e]] += _segment.JumpSlope[e] * row[from] * (later[to] - later[from]);
            }

            _segment.MultiplyRow(row, next);
            (row, next) = (next, row);
        }

        return chance;
    }

    /// <summary>bₖ = wₖ·found + B·bₖ₊₁.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillColumns()
    {
        if (_columns.Length < (_segment.Steps + 1) * _m)
        {
            _columns = new Lanes[2 * (_segment.Steps + 1) * _m];
        }

        for (var k = _segment.Steps; k >= 0; k--)
        {
            var column = _columns.AsSpan(k * _m, _m);
            for (var state = 0; state < _m; state++)
            {
                column[state] = _segment.Weights[k] * _found[state];
            }

            if (k < _segment.Steps)
            {
                _segment.AddColumnProduct(_columns.AsSpan((k + 1) * _m, _m), column);
            }
        }
    }

    /// <summary>Adds to the gradient, and to the information on and below its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddScore(EffectTerm term, int lane, double chance, double[] gradient, double[] information)
    {
        var count = 0;
        for (var group = 0; group < _scores.Length; group++)
        {
            var slope = _scores[group][lane] / chance;
            var acting = design.ActingFeatures(group, term.From);
            var steers = Math.Abs(slope) >= MinSteeringSlope;
            for (var k = 0; k < acting; k++)
            {
                _parameters[count] = design.ParameterOf(group, k);
                _score[count] = slope * term.Features[k];
                gradient[_parameters[count]] += term.Weight * _score[count];
                count += steers && _score[count] != 0 ? 1 : 0;
            }
        }

        var parameters = _parameters.AsSpan(0, count);
        var score = _score.AsSpan(0, count);
        for (var a = 0; a < count; a++)
        {
            var weighted = term.Weight * score[a];
            var row = information.AsSpan(parameters[a] * gradient.Length, gradient.Length);
            for (var b = 0; b <= a; b++)
            {
                row[parameters[b]] += weighted * score[b];
            }
        }
    }
}
