namespace InfraMaint.Domain.InspectionPolicy;

/// <summary>One component followed from today's shares through each inspection up to the horizon.</summary>
internal sealed class HorizonChain(double[] transitions, double[] initialShares, int inspections)
{
    /// <summary>J = ⌊horizon/interval⌋, where 0.3/0.1 is 3 although the doubles give a little less.</summary>
    public static double Inspections(double horizon, double interval) => Math.Floor(horizon / interval * (1 + 1e-12));

    /// <summary>The expected repair cost per unit area, averaged over inspections 1 to J.</summary>
    public double MeanCost(ReadOnlySpan<PolicyAction> policy)
    {
        var states = policy.Length;
        Span<double> shares = stackalloc double[states];
        Span<double> found = stackalloc double[states];
        initialShares.CopyTo(shares);
        var cost = 0.0;
        for (var inspection = 0; inspection < inspections; inspection++)
        {
            for (var i = 0; i < shares.Length; i++)
            {
                var share = shares[i];
                shares[i] = 0;

                // Arithmetic on subnormal numbers is slow, and such a share adds nothing.
                if (share > 1e-200)
                {
                    var row = transitions.AsSpan(i * states, found.Length);
                    for (var j = 0; j < row.Length; j++)
                    {
                        found[j] += share * row[j];
                    }
                }
            }

            for (var j = 0; j < found.Length; j++)
            {
                cost += found[j] * policy[j].Cost;
                shares[policy[j].Target] += found[j];
                found[j] = 0;
            }
        }

        return cost / inspections;
    }
}
