using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using InfraMaint.Application.Intake.Cells;

namespace InfraMaint.Application.Intake.Tables;

/// <summary>
/// The cells of one column in use, over all files: each different value once, and a code for each row. A value is then parsed
/// once, and with its whole column in view, which is what settles a decimal mark or the order of day and month.
/// </summary>
/// <param name="field">The form field that names the column.</param>
/// <param name="reference">Its name or position, as given.</param>
/// <param name="isOptional">Whether a file may lack it.</param>
internal sealed class CellColumn(string field, string reference, bool isOptional = false)
{
    private readonly List<int> _codes = [];
    private readonly List<CellValue> _values = [];
    private readonly List<(int FirstCode, string? Header)> _parts = [];
    private readonly ShortCellCodes _shortCells = new();
    private Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _texts;
    private Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _numbers;
    private string? _last;
    private int _lastCode;
    private bool _lastIsNumber;

    public string Field { get; } = field;

    public string Reference => reference;

    public bool IsOptional => isOptional;

    public ReadOnlySpan<int> Codes => CollectionsMarshal.AsSpan(_codes);

    /// <summary>By code. No two tables share a code.</summary>
    public IReadOnlyList<CellValue> Values => _values;

    public int PartCount => _parts.Count;

    /// <summary>The cleaned text of a row's cell.</summary>
    public string this[int row] => _values[_codes[row]].Text;

    /// <summary>The codes of one table's values, and the column's name there (null if the table lacks it).</summary>
    public (int First, int End, string? Header) Part(int table) =>
        (_parts[table].FirstCode, table + 1 < _parts.Count ? _parts[table + 1].FirstCode : _values.Count, _parts[table].Header);

    /// <summary>Each value's reading, by code.</summary>
    public T[] Map<T>(Func<string, T> read) => [.. _values.Select(value => read(value.Text))];

    public void StartTable(string? header, int expectedRows)
    {
        _codes.EnsureCapacity(expectedRows);
        _parts.Add((_values.Count, header));
        EndTable();
    }

    /// <summary>Frees what only the adding of cells needs.</summary>
    public void EndTable()
    {
        _texts = new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
        _numbers = new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
        _shortCells.Clear();
        _last = null;
    }

    /// <returns>Whether the value is new.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(ReadOnlySpan<char> cell, bool isStoredNumber)
    {
        var key = ShortCellCodes.KeyOf(cell, isStoredNumber);
        if (!_shortCells.TryGet(key, out var code))
        {
            code = CodeOf(cell, isStoredNumber, _codes.Count);
            _shortCells.Remember(key, code);
        }

        _codes.Add(code);
        return ++CollectionsMarshal.AsSpan(_values)[code].Rows == 1;
    }

    /// <summary>Adds one column of some rows, up to the end or to the cell that takes the characters of the new values past a limit.</summary>
    /// <returns>How many cells were added, how many of them were new values, and the characters of those.</returns>
    public (int Cells, int NewValues, int Characters) Add(PlainRows rows, int position, long maxCharacters)
    {
        var firstRow = _codes.Count;
        var firstCode = _values.Count;
        CollectionsMarshal.SetCount(_codes, firstRow + rows.Count);
        var codes = CollectionsMarshal.AsSpan(_codes)[firstRow..];
        var characters = 0;
        for (var row = CodeKnown(rows, position, codes, 0); row < codes.Length; row = CodeKnown(rows, position, codes, row + 1))
        {
            var text = rows.TextFrom(row, position, out var length);
            var next = _values.Count;
            codes[row] = CodeOf(text[..length], isStoredNumber: false, firstRow + row);
            _shortCells.Remember(ShortCellCodes.KeyAtStart(text, length), codes[row]);
            characters += codes[row] == next ? length : 0;
            codes = characters > maxCharacters ? codes[..(row + 1)] : codes;
        }

        CollectionsMarshal.SetCount(_codes, firstRow + codes.Length);
        CountRows(codes);
        return (codes.Length, _values.Count - firstCode, characters);
    }

    /// <summary>Codes the cells from a row on while they are short ones met lately, and gives the row at which it stopped.</summary>
    private int CodeKnown(in PlainRows rows, int position, Span<int> codes, int row)
    {
        var shortCells = _shortCells;
        while (row < codes.Length && shortCells.TryGet(ShortCellCodes.KeyAtStart(rows.TextFrom(row, position, out var length), length), out var code))
        {
            codes[row++] = code;
        }

        return row;
    }

    private void CountRows(ReadOnlySpan<int> codes)
    {
        var values = CollectionsMarshal.AsSpan(_values);
        foreach (var code in codes)
        {
            values[code].Rows++;
        }
    }

    /// <summary>A cell that the table has not had before takes the next code.</summary>
    private int CodeOf(ReadOnlySpan<char> cell, bool isStoredNumber, int row)
    {
        if (_last is null || isStoredNumber != _lastIsNumber || !cell.SequenceEqual(_last))
        {
            var known = isStoredNumber ? _numbers : _texts;
            if (!known.TryGetValue(cell, out _last, out _lastCode))
            {
                _last = cell.ToString();
                _lastCode = _values.Count;
                known.Dictionary.Add(_last, _lastCode);
                _values.Add(new CellValue(CellText.Clean(_last), row, 0, isStoredNumber));
            }

            _lastIsNumber = isStoredNumber;
        }

        return _lastCode;
    }
}

/// <summary>One of a column's different values, the first row that holds it, and how many do.</summary>
internal record struct CellValue(string Text, int FirstRow, int Rows, bool IsStoredNumber);
