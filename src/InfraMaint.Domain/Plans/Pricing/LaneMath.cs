using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lanes = System.Runtime.Intrinsics.Vector512<double>;

namespace InfraMaint.Domain.Plans;

/// <summary>Small dense algebra, done for every lane at once.</summary>
internal static class LaneMath
{
    /// <summary>Below this a number is too small to divide by.</summary>
    public const double Tiny = 1e-150;

    /// <summary><see cref="Multiply"/> takes this many rows at a time.</summary>
    public const int RowGroup = 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Dot(ReadOnlySpan<Lanes> left, ReadOnlySpan<Lanes> right)
    {
        var sum = Lanes.Zero;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Dot(ReadOnlySpan<Lanes> left, ReadOnlySpan<double> right)
    {
        var sum = Lanes.Zero;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>A row vector times a square matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Advance(ReadOnlySpan<Lanes> row, ReadOnlySpan<Lanes> matrix, Span<Lanes> product)
    {
        for (var j = 0; j < product.Length; j++)
        {
            var sum = Lanes.Zero;
            for (int i = 0, at = j; i < row.Length; i++, at += row.Length)
            {
                sum += row[i] * matrix[at];
            }

            product[j] = sum;
        }
    }

    /// <summary>
    /// Multiplies the first m entries of each row by an m × (m + 1) matrix. Rows are m + 1 apart in all three,
    /// and their count is rounded up to a whole <see cref="RowGroup"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<Lanes> rows, int count, ReadOnlySpan<Lanes> matrix, int m, Span<Lanes> product)
    {
        var stride = m + 1;
        ref var k = ref MemoryMarshal.GetReference(matrix[..(m * stride)]);
        for (var first = 0; first < count; first += RowGroup)
        {
            // Slicing checks the bounds once for the whole group.
            ref var a = ref MemoryMarshal.GetReference(rows.Slice(first * stride, RowGroup * stride));
            ref var b = ref Unsafe.Add(ref a, stride);
            ref var c = ref Unsafe.Add(ref b, stride);
            ref var d = ref Unsafe.Add(ref c, stride);
            var target = product.Slice(first * stride, RowGroup * stride);
            for (var j = 0; j < stride; j++)
            {
                Lanes sumA = default, sumB = default, sumC = default, sumD = default;
                for (nint i = 0, at = j; i < m; i++, at += stride)
                {
                    var factor = Unsafe.Add(ref k, at);
                    sumA += Unsafe.Add(ref a, i) * factor;
                    sumB += Unsafe.Add(ref b, i) * factor;
                    sumC += Unsafe.Add(ref c, i) * factor;
                    sumD += Unsafe.Add(ref d, i) * factor;
                }

                target[j] = sumA;
                target[j + stride] = sumB;
                target[j + (2 * stride)] = sumC;
                target[j + (3 * stride)] = sumD;
            }
        }
    }
}
