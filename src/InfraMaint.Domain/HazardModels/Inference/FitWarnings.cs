using InfraMaint.Domain.Markov;
using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.HazardModels;

/// <summary>What the estimate leaves open: each warning names the state or covariate, and the remedy.</summary>
internal sealed class FitWarnings(TermSet terms, SearchEnd end, FitCovariance covariance, RateEstimate[] rates)
{
    /// <summary>An interval whose ends differ by more than this factor is called wide. One departure alone gives about 50.</summary>
    private const double WideFactor = 100;

    private const string MergeRemedy = "Merge it with a neighbouring state, or add records that pass through it.";

    private IEnumerable<int> Estimated => Enumerable.Range(0, rates.Length).Where(state => rates[state].Role == StateRole.Estimated);

    public IEnumerable<SolverWarning> All(IEnumerable<DroppedSlope> dropped) =>
    [
        .. Convergence(),
        .. Enumerable.Range(0, rates.Length).Select(Unidentified).OfType<string>().Select(message => new SolverWarning("state-not-identified", message)),
        .. dropped.GroupBy(slope => slope.State).OrderBy(state => state.Key).Select(Dropped),
        .. end.Floors.DistinctBy(floor => floor.State).OrderBy(floor => floor.State).Select(Boundary),
        .. Estimated.SelectMany(WideIntervals),
        .. ErrorsTaken(),
    ];

    private static string States(IEnumerable<int> states) =>
        states.Select(state => state + 1).ToList() is var list && list.Count == 1 ? $"state {list[0]}" : $"states {string.Join(", ", list)}";

    private static string Short(double value) => Rules.Show(double.Parse($"{value:E2}"));

    private IEnumerable<SolverWarning> Convergence() => end.Converged ? [] :
        [new SolverWarning("not-converged", "The search stopped short of a maximum, so no estimate or error here is reliable. Fit with fewer covariates, or with the log link.")];

    private string? Unidentified(int state)
    {
        var (name, interval) = ($"State {state + 1}", rates[state].Interval);
        return rates[state].Role switch
        {
            StateRole.NeverVisited =>
                $"{name} is never visited, so its rate is unknown. The model takes it as 0: nothing gets past this state, which understates costs and risks. {MergeRemedy}",
            StateRole.NeverLeft =>
                $"{name} is never seen to be left, so its rate is estimated as 0{(interval.Upper is { } upper ? $", though it may be up to {Short(upper)} a year (95%)" : "")}. "
                + "Forecasts with rate 0 understate costs and risks. Plan with the upper bound, merge this state with the next, or add longer records.",
            StateRole.NeverStayed =>
                $"{name} is never stayed in: whatever enters it has left by the next inspection, so its rate has no upper limit{(interval.Lower > 0 ? $" and is at least {Short(interval.Lower)} a year (95%)" : "")}. "
                + $"The model passes through it at once ({Rules.Show(DeteriorationRules.MaxRate)} a year). Merge it with a neighbouring state, or add records with shorter intervals.",
            StateRole.Confounded =>
                $"{name} has no single best rate: other values fit the data as well, and the model holds just one of them. Add records that start in this state, or merge it with a neighbouring state.",
            _ => StartingDesign.IsEndedIn(terms, state) ? null :
                $"{name} is never stayed in: no inspection finds anything there, so its rate rests only on the delay in reaching later states. Merge it with a neighbouring state, or add records with shorter intervals.",
        };
    }

    private SolverWarning Dropped(IGrouping<int, DroppedSlope> slopes)
    {
        var causes = slopes.Select(slope => terms.Quote(slope.Column) + slope.Reason switch
        {
            DropReason.Constant => " is constant in this state's observations",
            DropReason.Collinear => $" is collinear with {terms.Quote(slope.Partners)} in this state's observations",
            DropReason.Separated => $" separates the data: the state is left only where it is {Rules.Show(slope.Value)}",
            _ => " has no usable best value: it separates the observations that leave from those that stay, or is confounded with another effect",
        });
        return new SolverWarning(
            "covariate-not-identified",
            $"In state {slopes.Key + 1}, {string.Join("; ", causes)}. The state was fitted without {terms.Quote([.. slopes.Select(slope => slope.Column)])}, "
            + "which does not show that there is no effect. Add records, pool rare categories, or choose this state's covariates in covariatesByState.");
    }

    private SolverWarning Boundary(RateFloor floor)
    {
        var where = end.Design.States[floor.State].Slopes.Select(slope => slope.Column).Select(c =>
            $"{terms.Quote(c)} = {Rules.Show(terms.ValueOf(c, terms.Covariates[c][floor.Term]))}");
        return new SolverWarning(
            "rate-at-boundary",
            $"With the identity link, the rate of state {floor.State + 1} falls to 0 at {string.Join(", ", where)}, and the fit is held there so that no rate is negative. "
            + "Its coefficients have no standard errors, its interval is approximate, and such assets are forecast never to leave it. Use the log link.");
    }

    private IEnumerable<SolverWarning> WideIntervals(int state)
    {
        var (own, interval) = (end.Design.States[state], rates[state].Interval);
        if (IsWide(rates[state].LogError))
        {
            var range = interval.Upper is { } upper ? $"runs from {Short(interval.Lower)} to {Short(upper)} a year" : "has no useful limits";
            yield return new SolverWarning(
                "wide-interval",
                $"The 95% interval for the rate of state {state + 1} {range}, so the estimate says little. Give this state fewer covariates, merge it with a neighbour, or add records.");
        }

        int[] vague =
        [
            .. own.Slopes.Where((slope, at) => IsWide(slope.Deviation * covariance.Error(interval.Basis, state, HazardCoefficients.Unit(own, at)))).Select(slope => slope.Column),
        ];
        if (vague.Length > 0)
        {
            yield return new SolverWarning(
                "wide-interval",
                $"In state {state + 1}, the effect of {terms.Quote(vague)} is hardly known: for a typical change in the covariate, its 95% interval spans several times the rate itself. "
                + "The covariates may be nearly collinear, or the departures too few. Give this state fewer in covariatesByState.");
        }

        static bool IsWide(double error) => 2 * RateEstimate.Z * error > Math.Log(WideFactor);
    }

    private IEnumerable<SolverWarning> ErrorsTaken()
    {
        int[] unnamed = [.. Estimated.Where(state => covariance.Scores.Units[state] == 0)];
        if (unnamed.Length > 0)
        {
            yield return new SolverWarning(
                "plain-errors",
                $"No asset is named, so the intervals of {States(unnamed)} take the plain errors, which treat every unit of weight as independent. "
                + "They are too narrow if an asset appears more than once or the weights are not counts. Name each observation's asset to get clustered intervals.");
        }

        int[] few = [.. Estimated.Except(unnamed).Where(state => !covariance.HasEnoughAssets(state))];
        if (few.Length > 0)
        {
            yield return new SolverWarning(
                "few-assets",
                $"Too few assets visit {States(few)} ({string.Join(", ", few.Select(state => covariance.Scores.Units[state]))}) for clustered errors to be reliable, "
                + $"which takes {FitCovariance.EnoughAssets} and two for each coefficient. These intervals take the larger of the plain and clustered errors, and may still be too narrow. Add records of more assets.");
        }
    }
}
