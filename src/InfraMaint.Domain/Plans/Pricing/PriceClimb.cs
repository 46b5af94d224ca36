namespace InfraMaint.Domain.Plans;

/// <summary>Climbs the smoothed dual by a damped Newton method with a line search, until spending meets the budgets.</summary>
internal sealed class PriceClimb
{
    private const int MostSteps = 80;
    private const int MostTrials = 16;
    private const double LeastDamping = 1e-6, MostDamping = 1e12;

    /// <summary>Fewer choices waver as the softness falls, so the Hessian samples this many blocks over the softness.</summary>
    private const double SampleFactor = 1.5;

    private readonly Dual _dual;
    private readonly double[] _discount;
    private readonly double[] _left;

    /// <summary>By year. Where there is no curvature, a step stays within the year's charge over this.</summary>
    private readonly double[] _damping;
    private double _misplacedBefore = double.PositiveInfinity;

    /// <summary>Starts at some prices, with the last Hessian of a problem like this one if there is one.</summary>
    public PriceClimb(Dual dual, double[] prices, double softness, double[]? hessian)
    {
        (_dual, _discount, _left) = (dual, dual.Cohorts.Network.Discount, dual.Cohorts.Left);
        (Softness, Hessian) = (softness, hessian);
        _damping = Array.ConvertAll(prices, _ => 0.3);
        Here = At([.. prices.Select((price, t) => _left[t] == 0 ? 0 : price)]);
    }

    /// <summary>Where the climb stands.</summary>
    public Response Here { get; private set; }

    /// <summary>Each year's width, as a share of what a unit of spending is charged that year.</summary>
    public double Softness { get; private set; }

    /// <summary>The Hessian of the last step.</summary>
    public double[]? Hessian { get; private set; }

    private double[] Prices => Here.Tariff.Prices;

    /// <summary>Climbs until the money misplaced is worth less than allowed. Returns whether it got there.</summary>
    /// <param name="allowed">That worth, at a given point.</param>
    /// <param name="overrun">The share by which a year may still overspend. At 0 the climb aims a little under each budget.</param>
    public bool Settle(Func<Response, double> allowed, double overrun)
    {
        for (var steps = 0; steps < MostSteps; steps++)
        {
            if (Prices.Where((_, t) => Math.Abs(Math.Log2(Softness * Charge(t) / Here.Tariff.Widths[t])) > 1).Any())
            {
                (Here, _misplacedBefore) = (At(Prices), 0);
            }

            var misplaced = Here.Spending.Select((spent, t) => spent > _left[t] ? (spent - _left[t]) * Charge(t) : (_left[t] - spent) * Prices[t]).Sum();
            if (misplaced <= allowed(Here) && !Here.Spending.Where((spent, t) => spent > _left[t] * (1 + overrun)).Any())
            {
                return true;
            }

            // A Hessian that has just served well is kept. A slow climb gets ever larger samples.
            if (Hessian is null || misplaced > 0.2 * _misplacedBefore)
            {
                Hessian = _dual.Hessian(Here.Tariff, Math.ScaleB(SampleFactor / Softness, steps / 4));
            }

            _misplacedBefore = misplaced;
            var margin = overrun > 0 ? 0 : Math.Min(1e-3, 0.3 * allowed(Here) / (LaneMath.Tiny + Prices.Select((price, t) => price * _left[t]).Sum()));
            if (!Step(Hessian, Array.ConvertAll(_left, left => left * (1 - margin))))
            {
                break;
            }
        }

        return false;
    }

    /// <summary>The change in prices that keeps spending as it is while the softness falls to 0, to first order.</summary>
    public double[] Tangent()
    {
        const double Nudge = 0.01;
        var nudged = _dual.Respond(Here.Tariff with { Widths = Array.ConvertAll(Here.Tariff.Widths, width => width * (1 - Nudge)) });
        var drift = nudged.Spending.Select((spent, t) => (spent - Here.Spending[t]) / Nudge).ToArray();
        var damping = Damping([.. _left.Select((left, t) => Prices[t] == 0 ? 0 : left)]);
        return NewtonStep.Solve(Hessian ??= _dual.Hessian(Here.Tariff, SampleFactor / Softness), damping, drift, Prices);
    }

    /// <summary>The prices after this share of a step.</summary>
    public double[] Along(double[] step, double share) => [.. Prices.Select((price, t) => Math.Max(0, price + (share * step[t])))];

    /// <summary>Multiplies the softness by a factor below 1, and follows the tangent unless staying is better.</summary>
    public void Sharpen(double factor, double[] tangent)
    {
        Softness *= factor;
        var stayed = At(Prices);
        var moved = _dual.Respond(stayed.Tariff with { Prices = Along(tangent, 1 - factor) });
        (Here, _misplacedBefore) = (moved.Value > stayed.Value ? moved : stayed, 0);
    }

    private Response At(double[] prices) =>
        _dual.Respond(new Tariff(prices, [.. prices.Select((price, t) => Softness * (_discount[t] + price))], _dual.Cohorts.Limits));

    private double Charge(int year) => _discount[year] + Prices[year];

    /// <summary>A year that aims at 0 keeps its price.</summary>
    private double[] Damping(double[] aims) => [.. Here.Spending.Select((spent, t) => aims[t] == 0 ? 0 : _damping[t] * Math.Max(spent, aims[t]) / Charge(t))];

    private bool Step(double[] hessian, double[] aims)
    {
        var gradient = Here.Spending.Select((spent, t) => spent - aims[t]).ToArray();
        var step = NewtonStep.Solve(hessian, Damping(aims), gradient, Prices);
        _dual.Workshop.Spend(3e-5 + Workshop.NewtonSeconds(step.Length));
        var start = Slope(Here);
        if (!(start > 0))
        {
            return false;
        }

        // The function is concave, so its slope along the step only falls: look for where it has roughly vanished.
        double low = 0, lowSlope = start, high = 1, highSlope = 0, length = 1;
        Response reached = Here, overshot = Here;
        for (var trial = 0; trial < MostTrials; trial++)
        {
            var there = _dual.Respond(Here.Tariff with { Prices = Along(step, length) });
            var slope = Slope(there);
            var rise = there.Value - Here.Value + (length * step.Select((move, t) => move * (_left[t] - aims[t])).Sum());
            if (slope >= 0 ? trial == 0 || slope < 0.6 * start : slope > -0.6 * start && rise >= -1e-13 * Math.Abs(Here.Value))
            {
                reached = there;
                break;
            }

            if (slope >= 0)
            {
                (low, lowSlope, reached) = (length, slope, there);
            }
            else
            {
                (high, highSlope, overshot) = (length, slope, there);
            }

            length = low + ((high - low) * Math.Clamp(lowSlope / (lowSlope - highSlope), 0.2, 0.8));
        }

        // A step that had to be cut back is blamed on the years that it carried past their aims.
        for (var t = 0; t < step.Length; t++)
        {
            var blamed = step[t] * (overshot.Spending[t] - aims[t]) < 0;
            _damping[t] = Math.Clamp(_damping[t] * (length == 1 ? 1.0 / 6 : blamed ? 2 / length : 1), LeastDamping, MostDamping);
        }

        Here = reached;
        return true;

        double Slope(Response at) => step.Select((move, t) => move * (at.Spending[t] - aims[t])).Sum();
    }
}
