using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Doubts;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Application.Intake.Records;

/// <summary>Each asset as last seen. Its rating, name, size and each covariate come from the latest row that has one.</summary>
internal sealed class AssetList(InspectionRows rows, Histories? histories, AssetFlags flags, RatedHistories? ratings)
{
    /// <summary>The rows of the assets being listed, in order.</summary>
    private List<int> _listedRows = [];

    /// <summary>All the assets; or, where none are asked for, those that a warning names.</summary>
    public List<InspectedAsset> Build(Covariates covariates, HazardRows observations, AssetRequest? request)
    {
        var listed = Enumerable.Range(0, rows.Assets.Count).Where(asset => request is not null || flags.Names(asset)).ToList();
        if (listed.Count == 0)
        {
            return [];
        }

        _listedRows = RowsOf(listed);
        var seen = Latest(_ => true);
        var rated = Latest(row => rows.State(row) >= 1);
        var doubted = Doubted(seen, rated);
        var nameOf = LatestText(rows.Columns.Extra.Name);
        var sizeOf = LatestSize();
        var covariatesOf = LatestCovariates(request is null ? [] : covariates.All, observations);
        var requested = Array.ConvertAll(rows.Columns.Requested, column => LatestText(column, takesN: true));
        var exports = new Exports(rows);
        var dropped = request is null ? null : exports.Dropped();
        var current = request is null ? null : new CurrentRows(rows, exports);
        var pairs = ratings is null ? null : new HistoryPairs(rows, histories!);
        var dated = ratings is null ? null : Latest(row => ratings.BuiltAt(row) is not null);
        return listed.ConvertAll(asset =>
        {
            var row = rated[asset];
            var (file, line) = rows.Store.Place(row >= 0 ? row : seen[asset]);
            var (values, imputed) = covariatesOf(asset);
            return new InspectedAsset
            {
                Id = rows.Assets.Id(asset),
                Name = nameOf(asset),
                State = row < 0 ? null : rows.State(row),
                RatedYear = row < 0 || double.IsNaN(rows.Date(row)) ? null : (int)rows.Date(row),
                Size = sizeOf(asset),
                Covariates = values,
                CovariatesImputed = imputed,
                RatingInDoubt = doubted[asset],
                Dropped = dropped?[asset] == true,
                File = file,
                Line = line,
                Values = requested.Length == 0 ? [] : Array.ConvertAll(requested, valueOf => valueOf(asset)),
                Particulars = current?.Particulars(asset),
                History = ratings?.Of(asset) ?? [],
                Built = pairs is { StartsWhenBuilt: true } ? BuiltOf(asset, pairs) : null,
                YearBuilt = dated?[asset] is >= 0 and var stated ? ratings!.BuiltAt(stated) : null,
                Deleted = current?.IsDeleted(asset) == true,
                RemovalIntended = current?.Removal(asset) is not null,
                NotSeenLately = flags.NotSeenLately.Contains(asset),
                NewId = flags.Successors.TryGetValue(asset, out var successor) ? rows.Assets.Id(successor) : null,
                IdNotUnique = flags.Disagreeing.GetValueOrDefault(asset) == IdEvidence.SeveralAssets,
                RecordChanged = flags.Disagreeing.GetValueOrDefault(asset) == IdEvidence.Changed,
            };
        });
    }

    private static double[] Means(HazardRows observations)
    {
        var sums = new double[observations.CovariateCount];
        for (var row = 0; row < observations.Count; row++)
        {
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] += observations.Covariates(row)[i];
            }
        }

        return Array.ConvertAll(sums, sum => sum / Math.Max(1, observations.Count));
    }

    private List<int> RowsOf(List<int> assets)
    {
        var isListed = new bool[rows.Assets.Count];
        assets.ForEach(asset => isListed[asset] = true);
        var assetOf = rows.Assets.OfRow;
        var found = new List<int>(assets.Count);
        for (var row = 0; row < assetOf.Length; row++)
        {
            if (assetOf[row] >= 0 && isListed[assetOf[row]])
            {
                found.Add(row);
            }
        }

        return found;
    }

    private double? BuiltOf(int asset, HistoryPairs pairs) =>
        histories![asset] is { Length: > 0 } history && rows.Built(pairs.BuiltRow(history)) is var built && built <= history[0].Date ? built : null;

    /// <param name="column">The column, if there is one.</param>
    /// <param name="takesN">Whether N is a value, as it is beside Y.</param>
    private Func<int, string?> LatestText(CellColumn? column, bool takesN = false)
    {
        if (column is null)
        {
            return _ => null;
        }

        var hasValue = column.Map(cell => CellText.HasValue(cell) || (takesN && cell is "N" or "n"));
        var latest = Latest(row => hasValue[column.Codes[row]]);
        return asset => latest[asset] < 0 ? null : column[latest[asset]];
    }

    private Func<int, double?> LatestSize()
    {
        var columns = Array.FindAll(rows.Columns.Sizes, InspectionRows.IsInAnyTable);
        var numbers = Array.ConvertAll(columns, rows.Numbers);
        var factor = rows.Columns.SizeFactor;
        double SizeAt(int row)
        {
            var size = columns.Length > 0 ? factor : rows.Quantities?.Total(row) ?? 0;
            for (var i = 0; i < columns.Length; i++)
            {
                size *= Math.Max(0, numbers[i][columns[i].Codes[row]]);
            }

            return size;
        }

        var sized = Latest(row => SizeAt(row) is > 0 and < double.PositiveInfinity);
        return asset => sized[asset] < 0 ? null : SizeAt(sized[asset]);
    }

    private Func<int, (double[] Values, bool Imputed)> LatestCovariates(IReadOnlyList<Covariate> covariates, HazardRows observations)
    {
        var known = covariates.Select(covariate => Latest(covariate.Has)).ToArray();
        var means = covariates.Count == 0 ? [] : Means(observations);
        return asset =>
        {
            double[] values = means.Length == 0 ? means : [.. means];
            var imputed = false;
            for (int i = 0, at = 0; i < known.Length; at += covariates[i++].Names.Length)
            {
                imputed |= known[i][asset] < 0 || !covariates[i].TryEncode(known[i][asset], values.AsSpan(at, covariates[i].Names.Length));
            }

            return (values, imputed);
        };
    }

    /// <summary>For each listed asset, its latest row among those that pass a test, or −1. On one date the worst rating is the latest.</summary>
    private int[] Latest(Func<int, bool> passes)
    {
        // NaN sorts first, so a row with no date counts only when the asset has no other.
        (double Time, int State) Order(int row) => (Time(row), rows.State(row));

        rows.Store.CancellationToken.ThrowIfCancellationRequested();
        var latest = new int[rows.Assets.Count];
        Array.Fill(latest, -1);
        foreach (var row in _listedRows)
        {
            var asset = rows.Assets.OfRow[row];
            if (!rows.IsOtherInspection(row) && passes(row) && (latest[asset] < 0 || Order(row).CompareTo(Order(latest[asset])) >= 0))
            {
                latest[asset] = row;
            }
        }

        return latest;
    }

    /// <summary>The rated assets whose latest row has no rating, or that have another rating in a row with no date.</summary>
    private bool[] Doubted(int[] seen, int[] rated)
    {
        var doubted = rated.Select((row, asset) => row >= 0 && row != seen[asset]).ToArray();
        foreach (var row in _listedRows)
        {
            var asset = rows.Assets.OfRow[row];
            if (rows.State(row) >= 1 && double.IsNaN(Time(row)))
            {
                doubted[asset] |= rows.State(row) != rows.State(rated[asset]);
            }
        }

        return doubted;
    }

    private double Time(int row) => histories is not null ? rows.Date(row) : rows.Columns.Layout == IntakeLayout.Ages ? rows.Interval(row) : row;
}
