using InfraMaint.Domain.Functions;
using InfraMaint.Domain.ImpulseControl.Kernels;

namespace InfraMaint.Domain.ImpulseControl.Scheme;

/// <summary>A surface during one step, as a factor times a row. Only a table with several times makes the row change.</summary>
internal sealed class SurfaceRow
{
    private readonly Surface _surface;
    private readonly Mesh _mesh;
    private readonly NodeRow _byLevel;

    // The table's rows on the grid. Two neighbouring ones are in use at a time, so each is kept by the parity of its number.
    private readonly NodeRow[] _tableRows;
    private readonly int[] _tableRowNumbers = [-1, -1];

    public SurfaceRow(Surface surface, Mesh mesh)
    {
        (_surface, _mesh, _byLevel) = (surface, mesh, new NodeRow(mesh.Nodes));
        for (var j = 0; j < mesh.Nodes; j++)
        {
            _byLevel[j] = surface.ByLevel?.AroundNode(mesh, j) ?? 1;
        }

        _tableRows = surface.Table is null ? [] : [new(mesh.Nodes), new(mesh.Nodes)];
        Row = surface.Table is null ? _byLevel : surface.Table.Times.Count == 1 ? TableRow(surface.Table, 0) : new NodeRow(mesh.Nodes);
    }

    public double Factor { get; private set; } = double.NaN;

    public NodeRow Row { get; }

    /// <summary>Takes the mean over a step.</summary>
    /// <returns>Whether it may differ from that of the step before.</returns>
    public bool MoveTo(int step, CancellationToken cancellationToken)
    {
        var (from, to, before) = (_mesh.Time(step), _mesh.Time(step + 1), Factor);
        Factor = (_surface.Value ?? 1) * (_surface.ByTime?.Mean(from, to) ?? 1);
        if (_surface.Table is not { Times.Count: > 1 } table)
        {
            return Factor != before;
        }

        Row.Nodes.Clear();
        for (var end = to; end > from;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var start = Averages.PieceStart(table.Times, from, end);
            var (earlier, later, weight) = Knots.Locate(table.Times, (start + end) / 2);
            var share = (end - start) / (to - from);
            RowKernels.AddScaled(Row, share * weight, TableRow(table, later), Row);
            RowKernels.AddScaled(Row, share * (1 - weight), TableRow(table, earlier), Row);
            end = start;
        }

        return true;
    }

    private NodeRow TableRow(SurfaceTable table, int number)
    {
        var row = _tableRows[number % 2];
        if (_tableRowNumbers[number % 2] != number)
        {
            _tableRowNumbers[number % 2] = number;
            var curve = new TableCurve { X = table.Levels, Y = table.Values[number] };
            for (var j = 0; j < row.Count; j++)
            {
                row[j] = _byLevel[j] * curve.AroundNode(_mesh, j);
            }
        }

        return row;
    }
}
