using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.TableLayouts;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain;

namespace InfraMaint.Application.Intake.Records;

/// <summary>What else each inspection rated: the columns that the form names, or else the candidates that tell most about the rating.</summary>
internal sealed class OtherRatings
{
    /// <summary>
    /// A candidate must change between this share of successive inspections. One that does not may have been filled in at the export,
    /// as "current condition" is, and would tell the earlier rows their future.
    /// </summary>
    private const double MinShareChanged = 0.02;

    /// <summary>The latest inspections must have it nearly as often as the earlier ones. They lack a "next rating", and a column that is no longer kept.</summary>
    private const double MinLatestFill = 0.8;

    /// <summary>The least share of the rating's variance that it must explain.</summary>
    private const double MinExplained = 0.05;

    /// <summary>Above this correlation it is the rating itself in another spelling.</summary>
    private const double MaxCorrelation = 0.999;

    /// <summary>
    /// No inspection knows the next one this well, as a correlation with the part of the next rating that this one leaves open.
    /// A "next rating" or "change by the next inspection" does, whatever stands in its latest rows.
    /// </summary>
    private const double MaxForesight = 0.8;

    /// <summary>Columns are judged on evenly spaced assets, about this many at most.</summary>
    private const int MaxJudged = 5_000;

    private readonly Column[] _used;

    /// <exception cref="InvalidProblemException">A named column holds neither numbers nor ratings.</exception>
    public OtherRatings(InspectionRows rows, Histories histories)
    {
        var step = 1 + (histories.AssetCount / MaxJudged);
        List<Inspection[]> judged = [.. Enumerable.Range(0, histories.AssetCount).Where(asset => asset % step == 0).Select(asset => OnePerDate(histories[asset]))];
        var named = Array.FindAll(rows.Columns.Requested, column => column.Field == OtherRatingColumns.Field);
        var found = rows.Columns.Extra.OtherRatings
            .Select(column => new Column(column, ValuesOf(column, rows, rows.NumbersIfClear), rows, judged))
            .Where(column => column.Explained >= MinExplained && Math.Abs(column.Correlation) < MaxCorrelation)
            .Where(column => column.IsRecordedEachTime(judged) && !column.TellsNextRating(judged, rows.Ratings!))
            .OrderByDescending(column => column.Explained)
            .Take(OtherRatingColumns.MaxUsed);
        _used = [.. named.Select(column => new Column(column, NamedValuesOf(column, rows), rows, judged)), .. found];
    }

    public IReadOnlyList<string> Names => Array.ConvertAll(_used, column => column.Name);

    /// <summary>In the order of <see cref="Names"/>. Higher is worse, and NaN is unknown.</summary>
    public double[] At(int row) => _used.Length == 0 ? [] : Array.ConvertAll(_used, column => column.Correlation < 0 ? -column[row] : column[row]);

    private static Inspection[] OnePerDate(ReadOnlySpan<Inspection> history) => [.. history.ToArray().DistinctBy(inspection => inspection.Date)];

    /// <summary>The rows of each inspection and the next.</summary>
    private static List<(int Earlier, int Later)> StepsOf(List<Inspection[]> histories) =>
        [.. histories.SelectMany(history => history.Zip(history.Skip(1), (earlier, later) => (earlier.Row, later.Row)))];

    private static double Pearson(IEnumerable<double> one, IEnumerable<double> other) => MathNet.Numerics.Statistics.Correlation.Pearson(one, other);

    /// <summary>By code: places on the rating's scale, or numbers where more of the cells are those.</summary>
    private static double[] ValuesOf(CellColumn column, InspectionRows rows, Func<CellColumn, double[]> numbersOf)
    {
        var numbers = numbersOf(column);
        var ranks = column.Map(cell => rows.Columns.Rule.RankOf(cell) is > 0 and var rank ? rank : double.NaN);
        int Known(double[] values) => column.Values.Where((_, code) => double.IsFinite(values[code])).Sum(value => value.Rows);
        return Known(numbers) > Known(ranks) ? numbers : ranks;
    }

    private static double[] NamedValuesOf(CellColumn column, InspectionRows rows) =>
        ValuesOf(column, rows, rows.Numbers) is var values && Array.Exists(values, double.IsFinite)
            ? values
            : throw new InvalidProblemException(column.Field, RecordMessages.NoOtherRating.With(CellText.Excerpt(column.Reference)));

    private sealed class Column
    {
        private readonly CellColumn _cells;
        private readonly double[] _byCode;

        public Column(CellColumn cells, double[] byCode, InspectionRows rows, List<Inspection[]> judged)
        {
            _cells = cells;
            _byCode = byCode;
            var all = judged.SelectMany(history => history).Select(inspection => inspection.Row).ToList();
            var filled = all.FindAll(IsFilled);
            Correlation = filled.Count < 2 ? double.NaN : Pearson(filled.Select(row => this[row]), filled.Select(rows.Ratings!.Score));
            Explained = Correlation * Correlation * filled.Count / all.Count;
        }

        public string Name => _cells.Reference;

        /// <summary>With the rating of the same row. NaN where either never varies.</summary>
        public double Correlation { get; }

        public double Explained { get; }

        public double this[int row] => _byCode[_cells.Codes[row]];

        public bool IsRecordedEachTime(List<Inspection[]> histories)
        {
            var repeated = histories.FindAll(history => history.Length > 1);
            var steps = StepsOf(repeated);
            var changed = steps.Count(step => Math.Abs(this[step.Earlier] - this[step.Later]) > 0);
            return changed > MinShareChanged * steps.Count
                && repeated.Average(history => IsFilled(history[^1].Row) ? 1 : 0) >= MinLatestFill * steps.Average(step => IsFilled(step.Earlier) ? 1 : 0);
        }

        /// <summary>By its partial correlation with the next rating, given that of its own row.</summary>
        public bool TellsNextRating(List<Inspection[]> histories, RowRatings ratings)
        {
            var steps = StepsOf(histories).FindAll(step => IsFilled(step.Earlier));
            var values = steps.ConvertAll(step => this[step.Earlier]);
            var own = steps.ConvertAll(step => ratings.Score(step.Earlier));
            var next = steps.ConvertAll(step => ratings.Score(step.Later));
            var withOwn = Pearson(values, own);
            var persistence = Pearson(own, next);
            var partial = (Pearson(values, next) - (withOwn * persistence)) / Math.Sqrt((1 - (withOwn * withOwn)) * (1 - (persistence * persistence)));
            return Math.Abs(partial) > MaxForesight;
        }

        private bool IsFilled(int row) => double.IsFinite(this[row]);
    }
}
