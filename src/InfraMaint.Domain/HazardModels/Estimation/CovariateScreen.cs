using InfraMaint.Domain.Validation;

namespace InfraMaint.Domain.HazardModels;

internal enum DropReason
{
    Constant,
    Collinear,

    /// <summary>The state is left at only the highest or only the lowest value.</summary>
    Separated,

    /// <summary>The search found no finite best value.</summary>
    Unbounded,
}

/// <summary>A covariate left out of one state, since that state's data cannot measure its effect.</summary>
/// <param name="State">From 0.</param>
/// <param name="Column">The covariate.</param>
/// <param name="Reason">Why.</param>
internal sealed record DroppedSlope(int State, int Column, DropReason Reason)
{
    /// <summary>The columns that determine a collinear one.</summary>
    public int[] Partners { get; init; } = [];

    /// <summary>The only value, in the caller's units, at which a separated state is left.</summary>
    public double Value { get; init; }
}

/// <summary>Finds, before any search, the covariates whose effect the data cannot measure.</summary>
internal static class CovariateScreen
{
    /// <summary>Refuses a covariate that is constant over all the data, or collinear there with others on the same state.</summary>
    public static void RefuseRedundant(TermSet terms, int[][] columnsByState, CancellationToken cancellationToken)
    {
        var moments = new CovariateMoments(terms, terms.Groups, cancellationToken);
        var faults = columnsByState.SelectMany(moments.Redundant).DistinctBy(fault => fault.Column).Select(fault =>
            fault.Partners.Length == 0
                ? $"Covariate {terms.Quote(fault.Column)} is constant ({Rules.Show(terms.Means[fault.Column])} in every observation), so its effect cannot be told from the intercept. Remove it."
                : $"Covariate {terms.Quote(fault.Column)} is collinear with {terms.Quote(fault.Partners)}: it follows from them in every observation, so their effects cannot be told apart. Remove one of them.");
        if (string.Join(" ", faults) is { Length: > 0 } message)
        {
            throw new NoSolutionException(message);
        }
    }

    /// <summary>The slopes that one state's data can carry. The others are added to <paramref name="dropped"/>.</summary>
    public static StateSlope[] Screen(TermSet terms, int state, int[] columns, bool isIdentity, List<DroppedSlope> dropped, CancellationToken cancellationToken)
    {
        if (columns.Length == 0)
        {
            return [];
        }

        var moments = new CovariateMoments(terms, Array.FindAll(terms.Groups, group => group.Visits(state)), cancellationToken);
        var leaving = Array.FindAll(terms.Groups, group => group.Leaves(state));
        var kept = columns.ToList();

        // Under the identity link the same data put the best rate at 0, which is finite, and the search finds it.
        foreach (var column in columns.Where(column => !isIdentity && !moments.IsConstant(column)))
        {
            var (least, most, _) = CovariateMoments.SpanOf(terms.Covariates[column], leaving);
            if (most == moments.Spans[column].Least || least == moments.Spans[column].Most)
            {
                Drop(new DroppedSlope(state, column, DropReason.Separated) { Value = terms.ValueOf(column, least) });
            }
        }

        foreach (var (column, partners) in moments.Redundant([.. kept]))
        {
            Drop(new DroppedSlope(state, column, partners.Length == 0 ? DropReason.Constant : DropReason.Collinear) { Partners = partners });
        }

        return [.. kept.Select(column => moments.Slopes[column])];

        void Drop(DroppedSlope slope)
        {
            kept.Remove(slope.Column);
            dropped.Add(slope);
        }
    }

    /// <summary>The names of covariates, for a message.</summary>
    public static string Quote(this TermSet terms, params int[] columns) => Quote(columns.Select(column => terms.Rows.CovariateNames[column]));

    public static string Quote(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{FieldPath.Shorten(name)}'"));
}
