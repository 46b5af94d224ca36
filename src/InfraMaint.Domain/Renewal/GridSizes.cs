using System.Numerics;

namespace InfraMaint.Domain.Renewal;

/// <summary>How many cells a grid needs to resolve one draw of damage, and how many it can afford.</summary>
internal sealed class GridSizes(RenewalProblem problem)
{
    /// <summary>A refinement compares at least this many grids, each twice as fine as the last.</summary>
    public const int MinGrids = 4;

    private const int MinCells = 256;
    private const int MaxCells = 65_536;
    private const int MinScanCells = 4_096;
    private const int SmoothScanCells = 16_384;
    private const double MaxSeriesTerms = 2e8;

    private readonly double _spread = SurvivalAverage.Spread(problem.Damage);
    private readonly double _terms = DisasterClock.Terms(problem);

    /// <summary>The finest grid for a range.</summary>
    public int Finest(double range)
    {
        var cells = MaxCells;
        while (cells > MinScanCells && SeriesTerms(range, cells) > MaxSeriesTerms)
        {
            cells /= 2;
        }

        return cells;
    }

    /// <summary>The first grid of a refinement.</summary>
    public int Coarsest(double range) => Resolving(range, 1, MinCells, Finest(range) >> (MinGrids - 1));

    /// <summary>The grid on which the optimum is sought.</summary>
    public int Scan(double range) => Resolving(range, 8, MinScanCells, Math.Min(Finest(range), Clusters(range) ? MaxCells : SmoothScanCells));

    /// <summary>Whether a cell is wider than the spread of the draws that fall in the range.</summary>
    public bool Blurs(double range, double step) => step > _spread && problem.Damage.Cdf(range) > 0;

    /// <summary>Whether draws are so alike that their sums still gather at multiples of the mean by the end of the range.</summary>
    public bool Clusters(double range) => Math.Pow(_spread / problem.Damage.ExpectedValue, 2) * range / problem.Damage.ExpectedValue < 0.1;

    public double Seconds(double range, int cells) =>
        (cells * (2e-6 + (2e-7 * (problem.CostSteps?.Count ?? 0)))) + (3e-9 * SeriesTerms(range, cells));

    private int Resolving(double range, double cellsPerSpread, int least, int most) =>
        problem.Damage.Cdf(range) > 0
            ? (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(cellsPerSpread * range / _spread, least, most))
            : least;

    // Only the low frequencies need the whole series in the powers of a draw's transform.
    private double SeriesTerms(double range, int cells) =>
        Math.Min(cells * _terms, (20 * Math.Sqrt(cells) * range / problem.Damage.LimitedMean(range)) + (50.0 * cells));
}
