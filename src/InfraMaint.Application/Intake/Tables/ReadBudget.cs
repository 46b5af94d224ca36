namespace InfraMaint.Application.Intake.Tables;

/// <summary>What the files of one request have used of the limits, and whether the caller still wants them read.</summary>
internal sealed class ReadBudget(CancellationToken cancellationToken)
{
    private double _unpackedBytes;
    private int _rows;
    private long _cells;
    private int _values;
    private long _characters;

    public CancellationToken CancellationToken => cancellationToken;

    public void Unpack(string file, double bytes)
    {
        if (bytes < 0 || (_unpackedBytes += bytes) > IntakeLimits.MaxUnpackedBytes)
        {
            throw FileMessages.Refusal(FileMessages.UnpacksTooLarge.With(file, IntakeLimits.MaxUnpackedBytes / 1_000_000));
        }
    }

    public void AddRow(string file, int cellsKept) => AddRows(file, 1, cellsKept);

    public void AddRows(string file, int count, int cellsKeptOfEach)
    {
        if ((_rows += count) > IntakeLimits.MaxRows)
        {
            throw FileMessages.Refusal(FileMessages.TooManyRows.With(file, IntakeLimits.MaxRows));
        }

        if ((_cells += (long)count * cellsKeptOfEach) > IntakeLimits.MaxCells)
        {
            throw FileMessages.Refusal(FileMessages.TooManyCells.With(file, IntakeLimits.MaxCells));
        }
    }

    public void AddValue(string file, int length) => AddValues(file, 1, length);

    public void AddValues(string file, int count, int characters)
    {
        if ((_values += count) > IntakeLimits.MaxValues || (_characters += characters) > IntakeLimits.MaxValueCharacters)
        {
            throw FileMessages.Refusal(FileMessages.TooManyValues.With(file, IntakeLimits.MaxValues, IntakeLimits.MaxValueCharacters));
        }
    }
}
