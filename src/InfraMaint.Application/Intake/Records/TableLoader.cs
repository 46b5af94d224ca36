using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Mapping;
using InfraMaint.Application.Intake.TableLayouts;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Records;

/// <summary>Streams tables into the columns in use.</summary>
internal sealed class TableLoader(MappedColumns mapped, RowStore store, ReadBudget budget)
{
    private const int RowsBetweenChecks = 1024;

    /// <summary>Those that the fields name come first. Only they count against the request's limits.</summary>
    private readonly CellColumn[] _columns = [.. mapped.All, .. mapped.Extra.All];
    private readonly int _namedCount = mapped.All.Count;

    /// <summary>The characters that each further column has stored. Past the limit it takes blanks.</summary>
    private readonly long[] _characters = new long[mapped.All.Count + mapped.Extra.All.Count];

    private ColumnAlternatives[] _sources = [];
    private SourceTable _table = null!;

    /// <summary>The columns that no one cell of a row fills.</summary>
    private IEnumerable<CellColumn> Supplied => new[] { mapped.Date, mapped.State }.OfType<CellColumn>().Except(_columns);

    public void Load(SourceTable source, Action<double> progress)
    {
        _table = source;
        var table = source.Columns;
        var firstRow = store.Count;
        var maxRows = Math.Min(IntakeLimits.MaxRows, IntakeLimits.MaxCells / (_columns.Length + 1));
        var expected = (int)Math.Min(firstRow + (1.1 * table.Table.ExpectedRows), maxRows);
        store.Lines.EnsureCapacity(expected);
        _sources = Array.ConvertAll(_columns, column => new ColumnAlternatives(table.Alternatives(column.Reference), ValueTest(column.Field)));
        foreach (var (column, cells) in _columns.Zip(_sources))
        {
            column.StartTable(cells.First < 0 ? null : table.Names[cells.First], expected);
        }

        if (table.Table.IsRecordList)
        {
            store.LeftOut.RecordLists.Add(source.Name);
        }

        Supplied.ToList().ForEach(column => column.StartTable("", expected));
        var rows = ReadBody(progress);
        _columns.Concat(Supplied).ToList().ForEach(column => column.EndTable());

        var summary = new IntakeFile
        {
            Name = source.Name,
            Format = table.Table.Format,
            Encoding = table.Table.Encoding,
            Separator = table.Table.Separator?.ToString(),
            Sheet = table.Table.Sheet?.Name,
            HeaderLine = table.HeaderLine,
            Rows = rows,
        };
        var isJapanese = table.Names.Any(text => text.AsSpan().ContainsAnyInRange('\u3040', '\u9FFF')) || summary.Encoding == TextEncodings.Japanese.WebName;
        store.Tables.Add(new StoredTable(summary, firstRow, isJapanese) { MarksSeen = table.Table.Head.MarksSeen() });
    }

    /// <summary>N is an id, and `states` may list any word for "no value" as a rating.</summary>
    private Func<string, bool> ValueTest(string field) => field switch
    {
        "assetColumn" or "assetColumns" => cell => AssetIndex.IdOf(cell) is not null,
        "stateColumn" or "fromColumn" or "toColumn" or "worstOfColumns" => cell => CellText.HasValue(cell) || mapped.Rule.StateOf(cell) > 0,
        _ => CellText.HasValue,
    };

    private int ReadBody(Action<double> progress)
    {
        var table = _table.Columns;
        var screen = new RowScreen(mapped, table, _table.Name, store.LeftOut);
        screen.SetAsideAboveHeader();
        var years = mapped.Years?.In(table, ValueTest("stateColumn"));
        var headerLine = table.Header?.Line ?? 0;
        var takesPlainRows = years is null && !Array.Exists(_sources, source => source.HasChoice);
        int rows = 0, unreported = 0;
        using var reader = table.Table.Open(screen.Width);
        while (reader.Read())
        {
            if (++unreported >= RowsBetweenChecks || reader.Count > RowsBetweenChecks)
            {
                unreported = 0;
                store.CancellationToken.ThrowIfCancellationRequested();
                progress(table.Table.ShareRead());
            }

            if (reader.Line <= headerLine || reader.NextFilled(0) is not (>= 0 and var first))
            {
                continue;
            }

            rows++;
            budget.AddRow(_table.Name, _namedCount);
            if (screen.SetAside(reader, first))
            {
                continue;
            }

            if (years is null)
            {
                Add(reader, _table.Year);
            }
            else
            {
                AddYears(reader, years);
            }

            if (takesPlainRows && reader.PlainRowsAhead() is { Count: > 0 } plain)
            {
                var records = screen.LeadingRecords(plain);
                Add(records);
                reader.Skip(records);
                rows += records.Count;
                unreported += records.Count;
            }
        }

        return rows;
    }

    /// <summary>An asset with no rating in any year is stored once, with none.</summary>
    private void AddYears(RowReader row, (ColumnAlternatives Rating, string Year)[] years)
    {
        var added = 0;
        foreach (var (rating, year) in years)
        {
            if (rating.FilledIn(row) is >= 0 and var position)
            {
                if (added++ > 0)
                {
                    budget.AddRow(_table.Name, _namedCount + 2);
                }

                Add(row, year);
                if (mapped.State!.Add(row[position], row.IsStoredNumber(position)))
                {
                    budget.AddValue(_table.Name, row[position].Length);
                }
            }
        }

        if (added == 0)
        {
            Add(row, year: "");
            mapped.State!.Add([], isStoredNumber: false);
        }
    }

    private void Add(RowReader row, string? year)
    {
        store.Lines.Add(row.Line);
        if (year is not null)
        {
            mapped.Date!.Add(year, isStoredNumber: false);
        }

        for (var i = 0; i < _columns.Length; i++)
        {
            var position = IsFull(i) ? -1 : _sources[i].PositionIn(row);
            var cell = position < 0 ? [] : row[position];
            if (_columns[i].Add(cell, position >= 0 && row.IsStoredNumber(position)))
            {
                CountValues(i, 1, cell.Length);
            }
        }
    }

    /// <summary>The same for many rows, a column at a time.</summary>
    private void Add(PlainRows rows)
    {
        budget.AddRows(_table.Name, rows.Count, _namedCount);
        store.AddLines(rows.FirstLine, rows.Count);
        for (var row = 0; row < rows.Count && _table.Year is { } year; row++)
        {
            mapped.Date!.Add(year, isStoredNumber: false);
        }

        for (var i = 0; i < _columns.Length; i++)
        {
            AddColumn(rows, i);
        }
    }

    private void AddColumn(PlainRows rows, int index)
    {
        var column = _columns[index];
        var added = 0;
        if (_sources[index].First is >= 0 and var position && !IsFull(index))
        {
            var room = index < _namedCount ? long.MaxValue : IntakeLimits.MaxExtraCharacters - _characters[index];
            (added, var values, var characters) = column.Add(rows, position, room);
            CountValues(index, values, characters);
        }

        for (; added < rows.Count; added++)
        {
            if (column.Add([], isStoredNumber: false))
            {
                CountValues(index, 1, characters: 0);
            }
        }
    }

    private bool IsFull(int column) => _characters[column] > IntakeLimits.MaxExtraCharacters;

    private void CountValues(int column, int count, int characters)
    {
        if (column < _namedCount)
        {
            budget.AddValues(_table.Name, count, characters);
        }
        else
        {
            _characters[column] += characters;
        }
    }
}
