namespace InfraMaint.Domain.HazardModels;

/// <summary>The design with no covariates: each state's role as far as the counts show it, and a rough rate to start from.</summary>
internal static class StartingDesign
{
    public static HazardDesign Of(TermSet terms)
    {
        var totals = Array.ConvertAll(terms.Groups, group => Totals(terms, group));
        return new HazardDesign(Enumerable.Range(0, terms.StateCount).Select(state =>
        {
            var visits = totals.Where(total => total.Group.Visits(state)).ToList();
            var departures = visits.Where(total => total.Group.Leaves(state)).Sum(total => total.Weight);
            return visits.Count == 0 ? new StateDesign(StateRole.NeverVisited, 0)
                : departures == 0 ? new StateDesign(StateRole.NeverLeft, 0)
                : !IsEndedIn(terms, state) ? new StateDesign(StateRole.NeverStayed, double.PositiveInfinity)
                : new StateDesign(StateRole.Estimated, departures / visits.Sum(total => total.Time / (total.Group.To - total.Group.First + 1)));
        }));
    }

    public static bool IsEndedIn(TermSet terms, int state) => Array.Exists(terms.Groups, group => group.To == state);

    /// <summary>The mean interval of the terms that visit a state.</summary>
    public static double MeanInterval(TermSet terms, int state)
    {
        var visits = terms.Groups.Where(group => group.Visits(state)).Select(group => Totals(terms, group)).ToList();
        return visits.Sum(total => total.Time) / visits.Sum(total => total.Weight);
    }

    private static (TermGroup Group, double Weight, double Time) Totals(TermSet terms, TermGroup group)
    {
        double weight = 0, time = 0;
        for (var term = group.Start; term < group.End; term++)
        {
            weight += terms.Weights[term];
            time += terms.Weights[term] * terms.Intervals[term];
        }

        return (group, weight, time);
    }
}
