using System.Numerics;
using System.Text;
using System.Text.Json;
using InfraMaint.Domain.Messages;

namespace InfraMaint.Application.Json.Shapes;

internal sealed class NumberShape : Shape
{
    public override Message Wanted => BinderMessages.Kinds.Number;

    public override object Hole => double.NaN;

    protected override bool TryRead(ref Utf8JsonReader reader, Binding binding, out object? value)
    {
        value = reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var number) && double.IsFinite(number) ? number : null;
        return value is not null;
    }
}

/// <summary>A whole number, however it is written: 4, 4.0 or 4e0.</summary>
internal sealed class WholeShape<T> : Shape
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    /// <summary>Most whole numbers of a large request are states, which share these boxes.</summary>
    private static readonly object[] Digits = [.. Enumerable.Range(0, 10).Select(digit => (object)T.CreateChecked(digit))];

    public override Message Wanted => BinderMessages.Kinds.Whole;

    public override object Hole => T.Zero;

    protected override bool TryRead(ref Utf8JsonReader reader, Binding binding, out object? value)
    {
        const System.Globalization.NumberStyles AnyForm = System.Globalization.NumberStyles.Float;
        value = reader.TokenType != JsonTokenType.Number ? null
            : reader.ValueSpan is [var digit] ? Digits[digit - '0']
            : T.TryParse(reader.ValueSpan, AnyForm, null, out var whole) ? whole
            : null;
        return value is not null;
    }

    // Where the field has a range of its own, the binder quotes that in place of the type's.
    protected override object Refuse(ref Utf8JsonReader reader, Binding binding)
    {
        var overflows = reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var number) && number == Math.Floor(number);
        binding.Mismatch(ref reader, overflows ? BinderMessages.Kinds.WholeBetween.With($"{T.MinValue}", $"{T.MaxValue}") : Wanted);
        return binding.IsProbing ? T.CreateSaturating(WholeRanges.Probe) : Hole;
    }
}

internal sealed class BooleanShape : Shape
{
    public override Message Wanted => BinderMessages.Kinds.Flag;

    public override object Hole => false;

    protected override bool TryRead(ref Utf8JsonReader reader, Binding binding, out object? value)
    {
        value = reader.TokenType == JsonTokenType.True;
        return reader.TokenType is JsonTokenType.True or JsonTokenType.False;
    }
}

/// <summary>Text. Ids are often exported as whole numbers, so one of those is taken as its digits.</summary>
internal sealed class TextShape : Shape
{
    public override Message Wanted => BinderMessages.Kinds.Text;

    protected override bool TryRead(ref Utf8JsonReader reader, Binding binding, out object? value)
    {
        value = reader.TokenType switch
        {
            JsonTokenType.String => binding.Text(ref reader),
            JsonTokenType.Number when !reader.ValueSpan.ContainsAnyExceptInRange((byte)'0', (byte)'9') => Encoding.UTF8.GetString(reader.ValueSpan),
            _ => null,
        };
        return value is not null;
    }
}

internal sealed class EnumShape(Type type) : Shape
{
    private readonly Dictionary<string, object> _values =
        Enum.GetNames(type).ToDictionary(JsonNamingPolicy.CamelCase.ConvertName, name => Enum.Parse(type, name));

    public override Message Wanted => BinderMessages.Kinds.Choice.With(_values.Keys);

    public override object Hole => _values.Values.First();

    protected override bool TryRead(ref Utf8JsonReader reader, Binding binding, out object? value)
    {
        value = reader.TokenType == JsonTokenType.String ? _values.GetValueOrDefault(binding.Text(ref reader)) : null;
        return value is not null;
    }
}

/// <summary>Any JSON, kept as it is for an operation to read later.</summary>
internal sealed class AnyShape : Shape
{
    public override Message Wanted => BinderMessages.Kinds.Any;

    public override object Hole => default(JsonElement);

    protected override bool TryRead(ref Utf8JsonReader reader, Binding binding, out object? value)
    {
        value = JsonElement.ParseValue(ref reader);
        return true;
    }
}
