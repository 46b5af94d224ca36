using FluentValidation;
using InfraMaint.Domain.Messages;

namespace InfraMaint.Domain.Validation;

/// <summary>The input rules that many fields share. Each message says what is allowed.</summary>
internal static class Rules
{
    /// <summary>The largest size of any number, which keeps products of inputs far from overflow.</summary>
    public const double Largest = 1e18;

    /// <summary>The smallest number that counts as positive, which keeps quotients far from overflow.</summary>
    public const double Smallest = 1e-18;

    public const int MaxNameLength = 200;

    /// <summary>How far from 1 a sum of probabilities may be.</summary>
    public const double SumTolerance = 0.002;

    /// <summary>How far from 1 a sum of probabilities may be before rescaling it earns a warning.</summary>
    public const double SilentSumTolerance = 1e-9;

    public static bool IsName(string? name) => !string.IsNullOrWhiteSpace(name) && name.Length <= MaxNameLength;

    public static bool SumsToOne(double sum) => Math.Abs(sum - 1) <= SumTolerance + 1e-12;

    public static Message RangeMessage(double min, double max, double value) =>
        (min == Smallest ? RuleMessages.NotPositive : RuleMessages.OutOfRange).With(min, max, value);

    public static string Show(double value) => MessageWriter.AsGiven(value);

    public static IRuleBuilderOptions<T, double> Between<T>(this IRuleBuilder<T, double> rule, double min, double max) =>
        rule.Must(value => value >= min && value <= max).WithFault((_, value) => RangeMessage(min, max, value));

    public static IRuleBuilderOptions<T, double?> Between<T>(this IRuleBuilder<T, double?> rule, double min, double max) =>
        rule.Must(value => value is null || (value >= min && value <= max)).WithFault((_, value) => RangeMessage(min, max, value ?? 0));

    public static IRuleBuilderOptions<T, int> Between<T>(this IRuleBuilder<T, int> rule, int min, int max) =>
        rule.Must(value => value >= min && value <= max).WithFault((_, value) => RangeMessage(min, max, value));

    public static IRuleBuilderOptions<T, int?> Between<T>(this IRuleBuilder<T, int?> rule, int min, int max) =>
        rule.Must(value => value is null || (value >= min && value <= max)).WithFault((_, value) => RangeMessage(min, max, value ?? 0));

    /// <summary>For a count that has no upper limit of its own.</summary>
    public static IRuleBuilderOptions<T, int> AtLeast<T>(this IRuleBuilder<T, int> rule, int min) =>
        rule.Must(value => value >= min).WithFault((_, value) => RuleMessages.BelowMin.With(min, value));

    public static IRuleBuilderOptions<T, double> Bounded<T>(this IRuleBuilder<T, double> rule) => rule.Between(-Largest, Largest);

    public static IRuleBuilderOptions<T, double?> Bounded<T>(this IRuleBuilder<T, double?> rule) => rule.Between(-Largest, Largest);

    public static IRuleBuilderOptions<T, double> NonNegative<T>(this IRuleBuilder<T, double> rule) => rule.Between(0, Largest);

    public static IRuleBuilderOptions<T, double?> NonNegative<T>(this IRuleBuilder<T, double?> rule) => rule.Between(0, Largest);

    public static IRuleBuilderOptions<T, double> Positive<T>(this IRuleBuilder<T, double> rule, double max = Largest) => rule.Between(Smallest, max);

    public static IRuleBuilderOptions<T, double?> Positive<T>(this IRuleBuilder<T, double?> rule, double max = Largest) => rule.Between(Smallest, max);

    public static IRuleBuilderOptions<T, double> DiscountRate<T>(this IRuleBuilder<T, double> rule) =>
        rule.Must(value => value is >= 0 and <= 1)
            .WithFault((_, value) => LikelySlips.FactorFault(value) ?? RuleMessages.NotADiscountRate.With(value));

    public static IRuleBuilderOptions<T, string> Name<T>(this IRuleBuilder<T, string> rule) =>
        rule.Must(IsName).WithFault(RuleMessages.BadName);

    public static IRuleBuilderOptions<T, TValue> Required<T, TValue>(this IRuleBuilder<T, TValue> rule) =>
        rule.Must(value => value is not null).WithFault(RuleMessages.IsRequired);

    /// <summary>Checks a nested object, when there is one.</summary>
    public static IRuleBuilderOptions<T, TValue?> IfPresent<T, TValue>(this IRuleBuilder<T, TValue?> rule, IValidator<TValue> validator)
        where TValue : class => rule.SetValidator(validator!);

    /// <summary>Bounds a list's length and refuses null items. A null list passes: add <see cref="Required"/> where it may not.</summary>
    public static IRuleBuilderOptionsConditions<T, IReadOnlyList<TItem>?> Items<T, TItem>(this IRuleBuilder<T, IReadOnlyList<TItem>?> rule, int min, int max) =>
        rule.Custom((items, context) =>
        {
            if (items is null || !HasCount(items.Count, min, max, context, "") || typeof(TItem).IsValueType)
            {
                return;
            }

            for (int i = 0, faults = 0; i < items.Count && faults < FieldPath.MaxFaults; i++)
            {
                if (items[i] is null)
                {
                    context.Fail($"[{i}]", RuleMessages.IsRequired);
                    faults++;
                }
            }
        });

    /// <summary>Bounds the length of a list of numbers, and each number. A null list passes.</summary>
    public static IRuleBuilderOptionsConditions<T, IReadOnlyList<double>?> Numbers<T>(
        this IRuleBuilder<T, IReadOnlyList<double>?> rule, int minCount, int maxCount, double min = -Largest, double max = Largest) =>
        rule.Custom((values, context) =>
        {
            if (values is not null && HasCount(values.Count, minCount, maxCount, context, ""))
            {
                AllBetween(values, min, max, context, "");
            }
        });

    /// <summary>Whether a list has an allowed length. Adds a fault at <paramref name="suffix"/> when not.</summary>
    public static bool HasCount<T>(int count, int min, int max, ValidationContext<T> context, string suffix)
    {
        if (count >= min && count <= max)
        {
            return true;
        }

        context.Fail(suffix, min == max ? RuleMessages.WrongCount.With(min, count) : RuleMessages.CountOutOfRange.With(min, max, count));
        return false;
    }

    /// <summary>Whether every number is in range. Adds a fault for each that is not.</summary>
    public static bool AllBetween<T>(IReadOnlyList<double> values, double min, double max, ValidationContext<T> context, string suffix)
    {
        var faults = 0;
        for (var i = 0; i < values.Count && faults < FieldPath.MaxFaults; i++)
        {
            if (!(values[i] >= min && values[i] <= max))
            {
                context.Fail($"{suffix}[{i}]", RangeMessage(min, max, values[i]));
                faults++;
            }
        }

        return faults == 0;
    }
}
