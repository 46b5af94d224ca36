using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.Records;
using InfraMaint.Application.Intake.Tables;
using InfraMaint.Domain;

namespace InfraMaint.Application.Intake.TableLayouts;

/// <summary>How a cell gives a state: as one of the ratings in `states`, or as an index that `stateBounds` cuts.</summary>
internal sealed class RatingRule(RatingScale scale, StateBounds? bounds)
{
    public IReadOnlyList<string> Labels => scale.Labels;

    public StateBounds? Bounds => bounds;

    /// <summary>Null if the form has neither `states` nor `stateBounds`.</summary>
    /// <exception cref="InvalidProblemException">One of them is malformed, or they differ in their number of states.</exception>
    public static RatingRule? Of(InspectionFileForm form)
    {
        var scale = FormValues.ScaleOf(form);
        if (form.StateBounds is null)
        {
            return scale is null ? null : new RatingRule(scale, bounds: null);
        }

        var bounds = StateBounds.Parse(FormValues.Items(form.StateBounds));
        if (scale is not null && scale.Labels.Count != bounds.StateCount)
        {
            throw new InvalidProblemException("states", LayoutMessages.LabelsDifferFromBounds.With(bounds.StateCount, scale.Labels.Count));
        }

        return new RatingRule(scale ?? new RatingScale(bounds.Labels()), bounds);
    }

    /// <summary>States that are known by their numbers alone.</summary>
    public static RatingRule Numbered(int states) =>
        new(new RatingScale([.. Enumerable.Range(1, Math.Max(2, states)).Select(state => $"{state}")]), bounds: null);

    /// <summary>The state of one cleaned cell, from 1; or <see cref="RatingScale.Missing"/> or <see cref="RatingScale.Unknown"/>.</summary>
    public int StateOf(string cell) => bounds?.StateOf(NumberCell.Parse(cell).Value(DecimalMarks.Point), cell) ?? scale.StateOf(cell);

    /// <summary>A cell's place among the listed ratings, from 1. 0 if it is not listed, as an index never is.</summary>
    public int RankOf(string cell) => bounds is null ? scale.RankOf(cell) : 0;

    /// <summary>The rating of each row, from one column.</summary>
    public RowRatings Read(CellColumn column, Func<CellColumn, double[]> numbersOf)
    {
        if (bounds is null)
        {
            var ranks = column.Map(scale.RankOf);
            var states = ByRow(column, column.Map(scale.StateOf));
            return new RowRatings(states, row => column[row], row => ranks[column.Codes[row]], Reason.UnknownRating);
        }

        var indices = numbersOf(column);
        var cut = indices.Select((index, code) => bounds.StateOf(index, column.Values[code].Text)).ToArray();
        return new RowRatings(ByRow(column, cut), row => column[row], row => bounds.Score(indices[column.Codes[row]]), Reason.UnreadableIndex);
    }

    private static short[] ByRow(CellColumn column, int[] byCode)
    {
        var codes = column.Codes;
        var states = new short[codes.Length];
        for (var row = 0; row < states.Length; row++)
        {
            states[row] = (short)byCode[codes[row]];
        }

        return states;
    }
}

/// <summary>The rating of each stored row, whatever the columns that gave it.</summary>
/// <param name="States">By row: from 1, or <see cref="RatingScale.Missing"/> or <see cref="RatingScale.Unknown"/>.</param>
/// <param name="Text">What a row holds, for a message.</param>
/// <param name="Score">A row's <see cref="RatedInspection.Score"/>.</param>
/// <param name="Unreadable">Why a row whose state is unknown is left out.</param>
internal sealed record RowRatings(short[] States, Func<int, string> Text, Func<int, double> Score, Reason Unreadable);
