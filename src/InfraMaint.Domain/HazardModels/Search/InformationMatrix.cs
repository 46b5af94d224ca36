using MathNet.Numerics.LinearAlgebra;

namespace InfraMaint.Domain.HazardModels;

/// <summary>
/// The observed information at a point, as principal directions and their curvatures, within the face on which some
/// linear constraints hold with equality. It is scaled to a unit diagonal first, so that rare states weigh as much as common ones.
/// </summary>
internal sealed class InformationMatrix
{
    /// <summary>A scaled curvature below this is taken for none.</summary>
    private const double FlatBelow = 1e-9;

    private readonly Vector<double> _scale, _gradient;
    private readonly Matrix<double>? _normals;
    private readonly (double Value, Vector<double> Direction)[] _axes;

    private InformationMatrix(Vector<double> scale, Vector<double> gradient, Matrix<double>? normals, (double, Vector<double>)[] axes)
    {
        _scale = scale;
        _gradient = gradient;
        _normals = normals;
        _axes = axes;
    }

    /// <summary>A direction in which the objective does not curve down, if there is one.</summary>
    public double[]? FlatDirection => _axes.OrderBy(axis => axis.Value).Where(axis => axis.Value < FlatBelow).Select(axis => axis.Direction.ToArray()).FirstOrDefault();

    public static InformationMatrix Decompose(ObjectivePoint point, IReadOnlyList<LinearConstraint> active)
    {
        var p = point.Theta.Length;
        var gradient = CreateVector.Dense(point.Gradient);
        var scale = CreateVector.Dense(p, a => Math.Max(Math.Abs(point.Information[(a * p) + a]), Math.Abs(point.Gradient[a])) is > 1e-200 and var size ? 1 / Math.Sqrt(size) : 1);
        var normals = active.Count == 0 ? null : CreateMatrix.Dense(p, active.Count, (a, k) => active[k].Normal[a] * scale[a]).NormalizeColumns(2);
        if (active.Count >= p)
        {
            return new(scale, gradient, normals, []);
        }

        var information = CreateMatrix.Dense(p, p, (a, b) => point.Information[(a * p) + b] * (scale[a] * scale[b]));
        var face = normals?.QR(MathNet.Numerics.LinearAlgebra.Factorization.QRMethod.Full).Q.SubMatrix(0, p, active.Count, p - active.Count);
        var eigen = (face?.TransposeThisAndMultiply(information * face) ?? information).Evd(Symmetricity.Symmetric);
        var directions = face?.Multiply(eigen.EigenVectors) ?? eigen.EigenVectors;
        var axes = directions.EnumerateColumns().Select((direction, i) => (eigen.EigenValues[i].Real, direction.PointwiseMultiply(scale)));
        return new(scale, gradient, normals, [.. axes]);
    }

    /// <summary>Newton's step, made to climb: it goes uphill along upward curvature too, and at most a radius along each direction.</summary>
    public double[] Step(double radius)
    {
        var step = new double[_scale.Count];
        foreach (var (value, direction) in _axes)
        {
            var slope = direction * _gradient;
            var longest = radius / Math.Abs(direction.At(direction.AbsoluteMaximumIndex()));
            var length = Math.Abs(slope) / Math.Max(Math.Abs(value), FlatBelow / 1000);

            // At a saddle the slope is 0, and only a push leaves it.
            length = Math.Min(value < -1e-4 ? Math.Max(length, longest / 16) : length, longest);
            for (var a = 0; a < step.Length; a++)
            {
                step[a] += direction.At(a) * Math.CopySign(length, slope);
            }
        }

        return step;
    }

    /// <summary>The constraint with the most negative Lagrange multiplier, which the objective would rise by leaving, or −1.</summary>
    public int Slack()
    {
        var scaled = _gradient.PointwiseMultiply(_scale);
        var multipliers = _normals?.QR().Solve(-scaled);
        return multipliers?.Minimum() < -1e-7 * (1 + scaled.L2Norm()) ? multipliers.MinimumIndex() : -1;
    }

    /// <summary>The inverse of the information on the face.</summary>
    public Matrix<double> Inverse()
    {
        var root = CreateMatrix.Dense(_scale.Count, Math.Max(_axes.Length, 1), (a, i) =>
            i < _axes.Length ? _axes[i].Direction[a] / Math.Sqrt(Math.Max(_axes[i].Value, FlatBelow)) : 0);
        return root.TransposeAndMultiply(root);
    }
}
