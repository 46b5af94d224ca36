using InfraMaint.Domain.Markov;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// Maximises the likelihood: first with no covariates, then with them from that start. Whenever a search finds that the
/// data do not pin a parameter down, that parameter is settled or left out, and the rest are fitted again.
/// </summary>
internal sealed class HazardEstimation(LogLikelihood likelihood, IProgress<double>? progress)
{
    private const int FewSlopes = 6;

    /// <summary>Rates times the mean interval at which to try a state that nobody is found in.</summary>
    private static readonly double[] TrialSpeeds = [1, 3, 10, 30, 100, 400];

    private readonly TermSet _terms = likelihood.Terms;
    private int _steps;

    public List<DroppedSlope> Dropped { get; } = [];

    public SearchEnd Run(int[][] columnsByState, bool isIdentity)
    {
        var end = Settle(StartingDesign.Of(_terms));
        for (var state = 0; state < end.Design.RateCount; state++)
        {
            end = end.Design.States[state].IsInstant ? TryFiniteRate(end, state) : end;
        }

        var design = new HazardDesign(Restart(end).States.Select((own, state) => own.Role != StateRole.Estimated ? own : own with
        {
            IsIdentity = isIdentity,
            Slopes = CovariateScreen.Screen(_terms, state, columnsByState[state], isIdentity, Dropped, likelihood.CancellationToken),
        }));
        return design.ParameterCount > end.Design.ParameterCount ? Settle(design) : end;
    }

    /// <summary>A design with no slopes that has, at θ = 0, the rates at which its search ended.</summary>
    private static HazardDesign Restart(SearchEnd end) =>
        new(end.Design.States.Select((own, state) => own with { Rate = end.Design.RateAtMeans(state, end.Point.Theta) }));

    private static bool IsBetter(double value, double than) => value > than + (1e-9 * Math.Abs(than)) + 1e-14;

    private SearchEnd Settle(HazardDesign design)
    {
        while (true)
        {
            // The number of steps is not known ahead; a plain fit takes about a dozen.
            var end = new NewtonSearch(likelihood, design, () => progress?.Report(0.9 * ++_steps / (_steps + 6))).Run();
            var simpler = end.Escape is { } escape ? WithoutSlopes(design, escape) ?? WithoutRate(end, escape) : WithoutExtrapolation(end);
            if (simpler is null)
            {
                return end;
            }

            design = simpler;
        }
    }

    /// <summary>Time spent in a state delays arrival in later ones, so its rate can be finite although nobody is found in it.</summary>
    private SearchEnd TryFiniteRate(SearchEnd end, int state)
    {
        var design = Restart(end);
        var interval = StartingDesign.MeanInterval(_terms, state);
        var (trial, value) = TrialSpeeds
            .Select(speed => design.With(state, new StateDesign(StateRole.Estimated, speed / interval)))
            .Select(trial => (trial, likelihood.At(trial, new double[trial.ParameterCount]).Value))
            .MaxBy(tried => tried.Value);
        return IsBetter(value, end.Point.Value) ? Settle(trial) : end;
    }

    /// <summary>
    /// Leaves out the slope that moves most along an escape, or returns null when only intercepts move. Where many move,
    /// half of them go at once, so that the number of searches grows only with the logarithm of their number.
    /// </summary>
    private HazardDesign? WithoutSlopes(HazardDesign design, double[] escape)
    {
        var largest = escape.Max(Math.Abs);
        var moves = design.States
            .SelectMany((own, state) => own.Slopes.Select((slope, at) => (State: state, Slope: slope, Size: Math.Abs(escape[design.Offsets[state] + 1 + at]))))
            .Where(move => move.Size > 0.01 * largest).OrderByDescending(move => move.Size).ToList();
        return moves.Count == 0 ? null : moves.Take(moves.Count > FewSlopes ? moves.Count / 2 : 1).Aggregate(design, (rest, move) => Drop(rest, move.State, move.Slope));
    }

    /// <summary>Fixes the rate that moves most along an escape: at 0 or infinity where that loses no likelihood, or else where it is.</summary>
    private HazardDesign WithoutRate(SearchEnd end, double[] escape)
    {
        var design = end.Design;
        var moves = Enumerable.Range(0, design.RateCount).Where(k => design.States[k].IsFree).ToDictionary(k => k, k => Math.Abs(escape[design.Offsets[k]]));
        var (state, most) = moves.MaxBy(move => move.Value);
        int[] involved = [.. moves.Keys.Where(k => k != state && moves[k] > 0.01 * most)];
        double[] others = [.. end.Point.Theta[..design.Offsets[state]], .. end.Point.Theta[design.Offsets[state + 1]..]];
        StateDesign[] extremes = [new(StateRole.NeverLeft, 0), new(StateRole.NeverStayed, double.PositiveInfinity)];
        var asGood = Array.FindAll(extremes, extreme =>
            likelihood.At(design.With(state, extreme), others).Value is var value && double.IsFinite(value) && !IsBetter(end.Point.Value, value));
        if (asGood.Length == 1)
        {
            return design.With(state, asGood[0]);
        }

        var rate = design.States[state].RateAt(end.Point.Theta[design.Offsets[state]]);
        return involved.Aggregate(
            design.With(state, new StateDesign(StateRole.Confounded, Math.Min(rate, DeteriorationRules.MaxRate))),
            (marked, k) => marked.With(k, marked.States[k] with { Role = StateRole.Confounded }));
    }

    /// <summary>A state whose data lie far from the covariates' means can have a rate there that no model can hold.</summary>
    private HazardDesign? WithoutExtrapolation(SearchEnd end)
    {
        var (design, theta) = (end.Design, end.Point.Theta);
        for (var state = 0; state < design.RateCount; state++)
        {
            var own = design.States[state];
            if (!own.IsFree || design.RateAtMeans(state, theta) is > 1e-100 and <= DeteriorationRules.MaxRate)
            {
                continue;
            }

            return own.Slopes.Length > 0
                ? Drop(design, state, own.Slopes.Index().MaxBy(slope => Math.Abs(slope.Item.AtMeans * theta[design.Offsets[state] + 1 + slope.Index])).Item)
                : throw new NoSolutionException($"State {state + 1} would have a rate of {design.RateAtMeans(state, theta):G3} a year, and a model takes at most {Rules.Show(DeteriorationRules.MaxRate)}. Check that the intervals are in years.");
        }

        return null;
    }

    private HazardDesign Drop(HazardDesign design, int state, StateSlope slope)
    {
        var own = design.States[state];
        Dropped.Add(new DroppedSlope(state, slope.Column, DropReason.Unbounded));
        return design.With(state, own with { Slopes = [.. own.Slopes.Where(other => other != slope)] });
    }
}
