using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Domain.Forecasts;

/// <summary>The histories in two parts: what a model may know, and the ratings that it should foretell.</summary>
/// <param name="LastFittedYear">The year at whose end they are cut. Null where whole assets are held out.</param>
/// <param name="Known">The histories to fit.</param>
/// <param name="Later">Each rating to foretell, with its origin: its asset's last rating before the cut, or else the one before it.</param>
internal sealed record HoldOut(int? LastFittedYear, IReadOnlyList<AssetHistory> Known, IReadOnlyList<Outcome> Later)
{
    /// <summary>The fewest pairs to fit, and the fewest later ratings to score, that can tell models apart at all.</summary>
    public const int MinRatings = 30;

    /// <summary>The share of the pairs to hold out.</summary>
    private const double HeldShare = 0.3;

    /// <summary>A fit of fewer of the pairs, such as a few stray early ones, says nothing of the fit of all.</summary>
    private const double MinFittedShare = 0.2;

    /// <summary>A larger network is tried on a sample of its assets.</summary>
    private const int MaxPairs = 100_000;

    /// <summary>Of the fitted pairs, the share that starts from a rating with an earlier one.</summary>
    public double ShareWithHistory => (double)Known.Sum(asset => Math.Max(0, asset.Ratings.Count - 2)) / Known.Sum(asset => asset.Ratings.Count - 1);

    /// <summary>The latest years; or some of the assets, where no year divides the pairs, as with two surveys. Null with too few pairs.</summary>
    public static HoldOut? Of(IReadOnlyList<AssetHistory> assets)
    {
        var sample = Sampling.Thin(assets, asset => asset.Ratings.Count - 1, MaxPairs);
        return OfYears(sample) ?? OfAssets(sample);
    }

    /// <summary>The fit of what was known, with these repairs. Pairs that they cannot explain are left out, as a file's are.</summary>
    /// <exception cref="NoSolutionException">There is no such fit.</exception>
    public NetworkRates Fit(ForecastProblem problem, UnseenRepairs? repairs, CancellationToken cancellationToken)
    {
        var reaches = (repairs ?? new()).Reachability(problem.StateCount);
        var rows = new HazardRows(problem.StateCount, problem.Covariates);
        foreach (var (number, asset) in Known.Index())
        {
            if (asset.Ratings[0].Date - asset.NewAt is >= HazardFitLimits.MinInterval and var age)
            {
                rows.AddPair(1, asset.Ratings[0].State + 1, age, number, asset.Covariates);
            }

            foreach (var step in asset.Steps.Where(step => reaches[step.From, step.To]))
            {
                rows.AddPair(step.From + 1, step.To + 1, step.Years, number, asset.Covariates);
            }
        }

        var fit = new HazardFitProblem
        {
            StateCount = problem.StateCount,
            Observations = rows,
            Covariates = problem.Covariates,
            CovariatesByState = problem.CovariatesByState,
            Link = problem.Link,
            UnseenRepairs = repairs,
            Prior = problem.Prior,
        };
        var solver = new HazardFitSolver();
        return solver.Validate(fit) is [var fault, ..]
            ? throw new NoSolutionException(fault.Source)
            : NetworkRates.Of(solver.SolveValid(fit, progress: null, cancellationToken), problem.Covariates);
    }

    private static HoldOut? OfYears(IReadOnlyList<AssetHistory> assets)
    {
        var ending = assets.SelectMany(asset => asset.Steps).CountBy(step => step.Found.Year).OrderBy(year => year.Key).ToList();
        var total = ending.Sum(year => year.Value);
        var cuts = new List<(int Year, double Miss)>();
        var fitted = 0;
        foreach (var (year, count) in ending)
        {
            fitted += count;
            if (fitted >= Math.Max(MinRatings, MinFittedShare * total) && total - fitted >= MinRatings)
            {
                cuts.Add((year, Math.Abs(1 - HeldShare - ((double)fitted / total))));
            }
        }

        return cuts.OrderBy(cut => cut.Miss).Select(cut => At(assets, cut.Year)).FirstOrDefault(held => held.Later.Count >= MinRatings);
    }

    private static HoldOut? OfAssets(IReadOnlyList<AssetHistory> assets)
    {
        var isHeld = assets.Where(asset => asset.Ratings.Count > 1).Index().ToLookup(asset => Sampling.Takes(asset.Index, HeldShare), asset => asset.Item);
        var held = new HoldOut(LastFittedYear: null, [.. isHeld[false]], [.. isHeld[true].SelectMany(asset => asset.Steps)]);
        return Math.Min(held.Later.Count, held.Known.Sum(asset => asset.Ratings.Count - 1)) >= MinRatings ? held : null;
    }

    private static HoldOut At(IReadOnlyList<AssetHistory> assets, int year)
    {
        var known = new List<AssetHistory>();
        var later = new List<Outcome>();
        foreach (var asset in assets)
        {
            if (asset.Through(year) is { } part)
            {
                known.Add(part);
                later.AddRange(asset.Ratings.Skip(part.Ratings.Count).Select(rating => new Outcome(part.Latest, rating)));
            }
        }

        return new(year, known, later);
    }
}
