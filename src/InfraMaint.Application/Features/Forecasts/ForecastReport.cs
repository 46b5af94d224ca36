using InfraMaint.Application.Features.HazardModels;
using InfraMaint.Application.Reports;
using InfraMaint.Application.Reports.Charts;
using InfraMaint.Domain.Forecasts;
using OxyPlot;

namespace InfraMaint.Application.Features.Forecasts;

/// <summary>How many assets will be poor, which ones, and how well such a forecast has done on these files.</summary>
internal sealed class ForecastReport : Presenter<ForecastFileForm, ForecastFileResult>
{
    public override IReadOnlyList<string> TableNames { get; } = [.. ForecastTables.Names, "rates", IntakeTables.LeftOutName];

    protected override Report Describe(ForecastFileForm input, ForecastFileResult result, ReportText text) => Of(result, text.WithRatings(result.States));

    private static Report Of(ForecastFileResult result, ReportText text)
    {
        var tables = new ForecastTables(result, text);
        var intake = new IntakeTables(result.Intake, text);
        var fit = result.Fit is null ? null : new HazardFitTables(result.Fit, text);
        var rates = fit?.Rates() ?? Table.OfIndices(0).Column(text["state.heading"], _ => default(Cell)).Named("rates", text["fit.table.rates"]);
        var last = tables.Years[^1];
        var year = Cell.Ordinal(last.Year);
        var poorNow = Cell.Share(result.Assets.Average(asset => asset.State >= result.PoorState ? 1 : 0));
        var maintained = last.PoorAsMaintained;
        var unrepaired = last.PoorWithoutRepair;
        var isPaceGiven = HasRepairs(result) && result.Model == ForecastModel.GivenRepairs && result.Fit?.RepairRates?.Any(repair => repair.Estimated) != true;
        var assumption = isPaceGiven ? new Paragraph(text["forecast.givenPace"]) : null;
        return new Report
        {
            Title = text["forecast.title"],
            Decision = HasRepairs(result)
                ? text[isPaceGiven ? "forecast.decision.given" : "forecast.decision", [tables.Poor, poorNow, year, .. WithBand(maintained), Cell.Share(unrepaired.Share)]]
                : text["forecast.decision.unrepaired", [tables.Poor, poorNow, year, .. WithBand(unrepaired)]],
            Figures =
            [
                new(text["forecast.figure.assets"], Cell.Count(result.Assets.Count)),
                new(text["forecast.figure.now", tables.Poor], Cell.Count(result.Assets.Count(asset => asset.State >= result.PoorState))),
                new(text["forecast.figure.maintained", tables.Poor, year], Cell.Count(Math.Round(maintained.Share * result.Assets.Count))),
                new(text["forecast.figure.unrepaired", tables.Poor, year], Cell.Count(Math.Round(unrepaired.Share * result.Assets.Count))),
            ],
            Sections =
            [
                new(text["forecast.section.network"], assumption, PoorChart(result, tables, text), tables.PoorShares(), SharesChart(result, tables, text)),
                new(text["forecast.section.assets"], tables.AtRisk(), tables.Skipped() with { ShownRows = 20 }),
                new(text["forecast.section.backTest"], BackTest(result, text), tables.BackTest(), tables.Models()),
                new(text["forecast.section.rates"], new Paragraph(text[$"forecast.model.{result.Model}"]), OtherRatings(result, text), rates, fit?.Repairs(), fit?.ProfileFigures()),
                intake.Section(),
            ],
            Tables = [tables.Assets(), tables.Network(), tables.PoorShares(), tables.BackTest(), tables.Models(), tables.Skipped(), rates, intake.LeftOut()],
        };
    }

    private static Cell[] WithBand(ShareForecast share) => [Cell.Share(share.Share), Cell.Share(share.Lower), Cell.Share(share.Upper)];

    private static bool HasRepairs(ForecastFileResult result) => result.Network.Any(year => !year.AsMaintained.SequenceEqual(year.WithoutRepair));

    private static Paragraph? OtherRatings(ForecastFileResult result, ReportText text) =>
        result.OtherRatingColumns.Count == 0 ? null : new(text["forecast.otherRatings", text.List(result.OtherRatingColumns)]);

    private static Paragraph BackTest(ForecastFileResult result, ReportText text) => new(result.Validation is not { } test
        ? text["forecast.backTest.none"]
        : text["forecast.backTest", Cell.Ordinal(test.FittedThrough), Cell.Count(test.Ratings), Cell.Fixed(test.MeanYearsAhead, 1), Cell.Fixed(test.Score, 3), Cell.Fixed(test.NoChangeScore, 3)]);

    /// <summary>One year makes no line, and the table says all that there is.</summary>
    private static Chart? PoorChart(ForecastFileResult result, ForecastTables tables, ReportText text)
    {
        var years = tables.Years;
        Mark Band(OxyColor colour, Func<NetworkYear, ShareForecast> poor) =>
            new BandMark(null, OxyColor.FromAColor(150, colour), Line(year => poor(year).Lower), Line(year => poor(year).Upper));
        DataPoint[] Line(Func<NetworkYear, double> share) => CommonCharts.Points(years, year => year.Year, year => share(year));
        Mark[] unrepaired =
        [
            Band(Palette.PaleOrange, year => year.PoorWithoutRepair),
            new LineMark(text["forecast.unrepaired"], Palette.Vermilion, Line(year => year.PoorWithoutRepair.Share)) { Style = LineStyle.Dash, Dotted = true },
        ];
        Mark[] maintained = !HasRepairs(result) ? [] :
        [
            Band(Palette.PaleBlue, year => year.PoorAsMaintained),
            new LineMark(text["forecast.maintained"], Palette.Blue, Line(year => year.PoorAsMaintained.Share)) { Dotted = true },
        ];
        var x = new ChartAxis(text["forecast.year"]) { Kind = CellKind.Ordinal };
        var y = new ChartAxis(text["fit.axis.share"]) { Kind = CellKind.Share, Min = 0 };
        Mark[] marks = [.. unrepaired.Concat(maintained).OrderBy(mark => mark is LineMark)];
        return years.Count < 2 ? null : new Chart(text["forecast.chart.poor", tables.Poor], x, y, marks) { Note = text["forecast.chart.poorNote"] };
    }

    /// <summary>The latest ratings, and the last year under each scenario.</summary>
    private static Chart SharesChart(ForecastFileResult result, ForecastTables tables, ReportText text)
    {
        var count = result.States.Count;
        var last = tables.Years[^1];
        double[] now = [.. Enumerable.Range(1, count).Select(state => result.Assets.Average(asset => asset.State == state ? 1 : 0))];
        (string Name, IReadOnlyList<double> Shares)[] rows =
        [
            (text["forecast.row.now"], now),
            (text["forecast.row.maintained", Cell.Ordinal(last.Year)], last.AsMaintained),
            (text["forecast.row.unrepaired", Cell.Ordinal(last.Year)], last.WithoutRepair),
        ];
        var marks = Enumerable.Range(0, count).Select(state => new BoxMark(
            text.StateLabel(state + 1),
            Palette.State(state, count),
            [.. rows.Select((row, at) => CommonCharts.Row(at, row.Shares.Take(state).Sum(), row.Shares.Take(state + 1).Sum()))]));
        var names = new ChartAxis("") { Categories = [.. rows.Select(row => row.Name)] };
        return new Chart(text["forecast.chart.shares"], ChartAxis.Shares(text["fit.axis.share"]), names, [.. marks]) { Height = 160 };
    }
}
