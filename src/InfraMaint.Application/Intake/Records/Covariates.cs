using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Json;
using InfraMaint.Domain;
using InfraMaint.Domain.HazardModels;

namespace InfraMaint.Application.Intake.Records;

/// <summary>The covariate columns together, as the numbers that a fit takes.</summary>
internal sealed class Covariates
{
    private readonly RowStore _store;
    private readonly Covariate[] _all;

    public Covariates(InspectionRows rows)
    {
        var categorical = FormValues.Items(rows.Columns.Form.CategoricalCovariates);
        _store = rows.Store;
        _all = [.. rows.Columns.Covariates.Select(column => new Covariate(column, categorical.Any(name => Preset.IsSame(name, column.Reference)), rows))];
    }

    public IReadOnlyList<Covariate> All => _all;

    /// <summary>Whether a row has every covariate. If not, its pair is counted as left out.</summary>
    public bool AreComplete(int row)
    {
        foreach (var covariate in _all)
        {
            if (!covariate.Has(row))
            {
                var text = covariate.Column[row];
                var reason = CellText.HasValue(text) ? Reason.UnreadableCovariate : Reason.MissingCovariate;
                _store.LeaveOut(reason, row, $"{covariate.Names[0]}: {CellText.Excerpt(text)}");
                return false;
            }
        }

        return true;
    }

    /// <summary>Chooses the indicators, and returns the names of all the encoded covariates.</summary>
    public List<string> Settle(ReadOnlySpan<InspectionPair> pairs)
    {
        foreach (var covariate in _all)
        {
            covariate.Settle(pairs);
        }

        var names = _all.SelectMany(covariate => covariate.Names).ToList();
        return names.Count <= HazardFitLimits.MaxCovariates
            ? names
            : throw new InvalidProblemException("covariates", RecordMessages.TooManyIndicators.With(names.Count, HazardFitLimits.MaxCovariates));
    }

    /// <summary>Writes the covariates of a row that has them all.</summary>
    public void Encode(int row, Span<double> encoded)
    {
        foreach (var covariate in _all)
        {
            var count = covariate.Names.Length;
            covariate.TryEncode(row, encoded[..count]);
            encoded = encoded[count..];
        }
    }

    /// <summary>Restates `covariatesByState`, where a text column stands for all of its indicators.</summary>
    public IReadOnlyList<IReadOnlyList<string>>? Expand(IReadOnlyList<IReadOnlyList<string>>? byState) =>
        byState is null || byState.Count >= HazardFitLimits.MaxStates || byState.Any(names => names is null || names.Count > HazardFitLimits.MaxCovariates)
            ? byState
            : [.. byState.Select(IReadOnlyList<string> (names, state) => [.. names.SelectMany((name, i) => Expand(CellText.Excerpt(name), $"covariatesByState[{state}][{i}]"))])];

    private string[] Expand(string name, string path)
    {
        var references = _all.Select(covariate => CellText.Excerpt(covariate.Column.Reference)).ToList();
        var index = references.IndexOf(name) is >= 0 and var exact ? exact : references.FindIndex(reference => Preset.IsSame(reference, name));
        return index >= 0 ? _all[index].Names
            : _all.Any(covariate => covariate.Names.Contains(name)) ? [name]
            : Spelling.Nearest(name, references) is { } nearest ? throw new InvalidProblemException(path, RecordMessages.NearlyACovariate.With(name, nearest))
            : throw new InvalidProblemException(path, RecordMessages.NotACovariate.With(name));
    }
}
