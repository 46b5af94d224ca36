using System.Runtime.CompilerServices;

namespace InfraMaint.Domain.ImpulseControl.Kernels;

internal static class Tuning
{
    /// <summary>A kernel is optimised from its first call, and is compiled alone, so that its loop has all the registers.</summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
