using InfraMaint.Api.Operations;

namespace InfraMaint.Api.Jobs;

internal sealed class JobSubmission
{
    private readonly ValueTask<IResult?> _none = new(result: null);

    /// <summary>Makes a job of a valid request when it should be one, and gives the answer. Null means: solve it now.</summary>
    public ValueTask<IResult?> TrySubmitAsync(HttpContext context, Operation operation, OperationInput input, PreparedRun run) => _none;
}
