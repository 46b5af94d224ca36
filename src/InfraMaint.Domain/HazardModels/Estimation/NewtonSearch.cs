namespace InfraMaint.Domain.HazardModels;

/// <summary>Where a search ended.</summary>
/// <param name="Design">What was searched.</param>
/// <param name="Point">The best point found.</param>
/// <param name="Floors">The identity link's constraints that hold with equality there.</param>
/// <param name="Converged">Whether it is a maximum.</param>
/// <param name="Escape">A direction along which the likelihood never falls, if one was found.</param>
internal sealed record SearchEnd(HazardDesign Design, LikelihoodPoint Point, RateFloor[] Floors, bool Converged, double[]? Escape);

/// <summary>
/// Newton's method from θ = 0 with a backtracking line search, and an active set for the identity link's floors.
/// It has converged when no parameter would move by 1e-8. It has found an escape when the steps stay long
/// while the gain has become negligible: near a true maximum they shrink quadratically.
/// </summary>
internal sealed class NewtonSearch(LogLikelihood likelihood, HazardDesign design, Action onStep)
{
    private const double Tolerance = 1e-8;
    private const double LongStep = 1e-3;
    private const double NegligibleGain = 1e-9;
    private const int IdleSteps = 4;

    private readonly List<RateFloor> _floors = [];
    private LikelihoodPoint _point = likelihood.At(design, new double[design.ParameterCount]);

    public SearchEnd Run()
    {
        if (!_point.IsFinite)
        {
            throw new NoSolutionException("Some observations are too unlikely to compute beside the others: their intervals or weights differ by many orders of magnitude. Check that every interval is in years.");
        }

        var negligible = NegligibleGain * Math.Abs(_point.Value);
        var limit = design.ParameterCount == 0 ? 0 : 200 + design.States.Where(state => state.IsLinear).Sum(state => 20 * state.ParameterCount);
        for (int iteration = 1, idle = 0; iteration <= limit; iteration++)
        {
            likelihood.CancellationToken.ThrowIfCancellationRequested();
            onStep();
            var curvature = new Curvature(_point, [.. _floors.Select(floor => floor.Normal)]);
            var step = curvature.Step(Math.Max(3, _point.Theta.Max(Math.Abs)));
            var gain = Dot(step, _point.Gradient);
            var length = step.Select((change, a) => Math.Abs(change) / Math.Max(1, Math.Abs(_point.Theta[a]))).Max();
            idle = gain <= negligible ? idle + 1 : 0;
            var settled = idle > IdleSteps || (idle > 0 && length < Tolerance);
            if (idle > 0 && curvature.Slack() is >= 0 and var slack)
            {
                _floors.RemoveAt(slack);
                idle = 0;
            }
            else if (settled || iteration == limit || !Climb(step, gain))
            {
                var stuck = length >= LongStep && (iteration < limit || idle > 0);
                var escape = stuck ? step : curvature.FlatDirection;
                return new SearchEnd(design, _point, [.. _floors], escape is null && idle > 0, escape);
            }
        }

        return new SearchEnd(design, _point, [], Converged: true, Escape: null);
    }

    private static double Dot(double[] left, double[] right) => left.Select((value, a) => value * right[a]).Sum();

    /// <summary>Moves along a step as far as the likelihood rises enough (Armijo's rule). False when it rises nowhere.</summary>
    private bool Climb(double[] step, double gain)
    {
        var length = 1.0;
        var floor = Array.Exists(design.States, state => state.IsLinear) ? RateFloor.FirstMet(likelihood, design, _point.Theta, step, out length) : null;
        if (floor is not null && length < 1e-12)
        {
            _floors.Add(floor);
            return true;
        }

        var rounding = 1e-13 * Math.Abs(_point.Value);
        for (var trial = 0; trial < 40; trial++, length /= 2, floor = null)
        {
            var next = likelihood.At(design, [.. _point.Theta.Select((value, a) => value + (length * step[a]))]);

            // A floor is taken only while still climbing, which an observation that needs the rate above 0 rules out.
            if (next.IsFinite && next.Value - _point.Value >= (1e-4 * length * gain) - rounding && (floor is null || Dot(step, next.Gradient) >= 0))
            {
                _point = next;
                _floors.AddRange(floor is null ? [] : [floor]);
                return true;
            }
        }

        return false;
    }
}
