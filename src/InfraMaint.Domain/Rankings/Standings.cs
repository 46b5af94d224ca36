namespace InfraMaint.Domain.Rankings;

/// <summary>Ranks totals of information, where null is infinite, and says what is doubtful about the winner.</summary>
internal static class Standings
{
    // Totals this close, in nats or relatively, differ by rounding or quadrature alone.
    private const double Tie = 1e-9;

    /// <summary>1 plus the number of better totals, so a tie for first is followed by third.</summary>
    public static int[] Ranks(double?[] totals)
    {
        var ranks = new int[totals.Length];
        var (rank, leader) = (0, double.NegativeInfinity);
        foreach (var (place, i) in Enumerable.Range(0, totals.Length).OrderBy(i => totals[i] ?? double.PositiveInfinity).Index())
        {
            var total = totals[i] ?? double.PositiveInfinity;
            if (total > leader + (Tie * Math.Max(1, leader)))
            {
                (rank, leader) = (place + 1, total);
            }

            ranks[i] = rank;
        }

        return ranks;
    }

    public static IEnumerable<SolverWarning> Warnings(double?[] totals, int[] ranks, string noun)
    {
        if (totals.All(total => total is null))
        {
            yield return new("none-acceptable", $"Every {noun} has no satisfaction at all on some criterion, so none is best. See which criterion is null, then relax it or add another {noun}.");
        }
        else if (ranks.Count(rank => rank == 1) is > 1 and var tied)
        {
            yield return new("tie-for-best", $"{tied} {noun}s tie for best, and the first of them is named. Stricter satisfaction curves would tell them apart.");
        }
    }

    public static SolverWarning Clamped(string path) =>
        new("satisfaction-clamped", $"{path} leaves the range 0 to 1 at values that occur, and was cut off there. If that is not what you meant, give it as a table.");
}
