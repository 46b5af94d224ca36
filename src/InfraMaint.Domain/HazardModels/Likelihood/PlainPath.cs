namespace InfraMaint.Domain.HazardModels;

/// <summary>What <see cref="PathKernel"/> computes, for one observation at a time and any spread of nodes.</summary>
internal static class PlainPath
{
    public static double LogProbability(ReadOnlySpan<double> x)
    {
        var log = SimplexIntegral.Log(x);
        foreach (var node in x[..^1])
        {
            log += Math.Log(node);
        }

        return log;
    }

    /// <summary>ln p, with its derivatives in the logarithms of the nodes; the Hessian is a lower triangle, by rows.</summary>
    public static double Evaluate(ReadOnlySpan<double> x, Span<double> gradient, Span<double> hessian)
    {
        var n = x.Length;
        Span<double> nodes = [.. x, 0, 0];
        Span<double> time = stackalloc double[n];
        var logE = SimplexIntegral.Log(x);
        for (int a = 0, at = 0; a < n; a++)
        {
            nodes[n] = x[a];
            time[a] = Math.Exp(Math.Log(x[a]) + SimplexIntegral.Log(nodes[..^1]) - logE);
            gradient[a] = (a < n - 1 ? 1 : 0) - time[a];
            for (var b = 0; b <= a; b++)
            {
                nodes[n + 1] = x[b];
                var product = Math.Exp(Math.Log(x[a]) + Math.Log(x[b]) + SimplexIntegral.Log(nodes) - logE);
                hessian[at++] = (a == b ? (2 * product) - time[a] : product) - (time[a] * time[b]);
            }
        }

        return LogProbability(x);
    }
}
