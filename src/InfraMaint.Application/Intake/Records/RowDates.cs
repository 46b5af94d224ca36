using System.Runtime.CompilerServices;

namespace InfraMaint.Application.Intake.Records;

/// <summary>The date of each row, for a loop over many. Each is NaN where the files have no dates.</summary>
/// <param name="codes">By row.</param>
/// <param name="years">By code.</param>
internal readonly ref struct RowDates(ReadOnlySpan<int> codes, ReadOnlySpan<double> years)
{
    private readonly ReadOnlySpan<int> _codes = codes;
    private readonly ReadOnlySpan<double> _years = years;

    public double this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _codes.IsEmpty ? double.NaN : _years[_codes[row]];
    }
}
