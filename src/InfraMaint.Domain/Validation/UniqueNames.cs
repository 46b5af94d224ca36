using FluentValidation;

namespace InfraMaint.Domain.Validation;

/// <summary>Checks, item by item from a `Custom` rule on a list, that each has a name of its own.</summary>
internal sealed class UniqueNames(string list)
{
    private readonly Dictionary<string, int> _seen = [];

    public void Check<T>(string? name, int index, ValidationContext<T> context)
    {
        if (!Rules.IsName(name))
        {
            context.Fail($"[{index}].name", $"Must be text of 1 to {Rules.MaxNameLength} characters.");
        }
        else if (!_seen.TryAdd(name!, index))
        {
            context.Fail($"[{index}].name", $"Repeats the name of {list}[{_seen[name!]}]. Rename or remove one of them.");
        }
    }
}
