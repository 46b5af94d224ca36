using InfraMaint.Domain.Messages;

namespace InfraMaint.Domain.Validation;

/// <summary>The faults that many fields share. Each says what is allowed.</summary>
internal static class RuleMessages
{
    public static readonly Template IsRequired = new("required", "Is required.", "必須の項目です。値を指定してください。");

    public static readonly Template<double, double, double> OutOfRange = new(
        "out-of-range", ["min", "max", "value"],
        "Must be from {min} to {max}; got {value}.",
        "{min} 以上 {max} 以下で指定してください（指定値：{value}）。");

    public static readonly Template<double, double, double> NotPositive = new(
        "out-of-range/positive", ["min", "max", "value"],
        "Must be above 0 (from {min} to {max}); got {value}.",
        "0 より大きい値（{min} 以上 {max} 以下）で指定してください（指定値：{value}）。");

    public static readonly Template<int, int> BelowMin = new(
        "out-of-range/at-least", ["min", "value"],
        "Must be at least {min}; got {value}.",
        "{min} 以上で指定してください（指定値：{value}）。");

    public static readonly Template<double> NotAProbability = new(
        "out-of-range/probability", ["value"],
        "Must be from 0 to 1 (write 80% as 0.8); got {value}.",
        "0 以上 1 以下で指定してください。80% は 0.8 と書きます（指定値：{value}）。");

    public static readonly Template<double> NotADiscountRate = new(
        "out-of-range/discount-rate", ["value"],
        "Must be an annual rate from 0 to 1 (write 4% as 0.04); got {value}.",
        "0 以上 1 以下の年率で指定してください。4% は 0.04 と書きます（指定値：{value}）。");

    public static readonly Template<double> NotAGrowthRate = new(
        "out-of-range/growth-rate", ["value"],
        "Must be a yearly rate above -1 and at most 1 (write 2% as 0.02); got {value}.",
        "-1 より大きく 1 以下の年率で指定してください。2% は 0.02 と書きます（指定値：{value}）。");

    public static readonly Template<int, int> NotAState = new(
        "not-a-state", ["max", "value"],
        "Must be a state from 1 to {max}; got {value}.",
        "1 から {max} までの健全度の番号で指定してください（指定値：{value}）。");

    public static readonly Template<int, int> NotOnePerState = new(
        "wrong-count/states", ["states", "count"],
        "Must have one entry for each of the deterioration's {states} states; got {count}.",
        "劣化モデルの健全度ごとに 1 件ずつ、計 {states} 件を指定してください（指定数：{count}）。");

    public static readonly Template<int, int> WrongCount = new(
        "wrong-count/exact", ["expected", "count"],
        "Must have {expected} {expected|item|items}; got {count}.",
        "{expected} 件を指定してください（指定数：{count}）。");

    public static readonly Template<int, int, int> CountOutOfRange = new(
        "wrong-count", ["min", "max", "count"],
        "Must have from {min} to {max} items; got {count}.",
        "{min} 件以上 {max} 件以下で指定してください（指定数：{count}）。");

    public static readonly Template<int> NotAName = new(
        "not-a-name", ["max"],
        "Must be text of 1 to {max} characters.",
        "1 文字以上 {max} 文字以下の文字列で指定してください。");

    public static readonly Template<string, int> RepeatedName = new(
        "repeated-name", ["list", "first"],
        "Repeats the name of {list}[{first}]. Rename or remove one of them.",
        "{list}[{first}] と名前が重複しています。どちらかの名前を変えるか、削除してください。");

    public static readonly Template<IEnumerable<string>> NotAChoice = new(
        "not-a-choice", ["choices"],
        "Must be {choices:or}.",
        "{choices} のいずれかで指定してください。");

    public static readonly Template<double, double> WrongSum = new(
        "wrong-sum", ["tolerance", "sum"],
        "Must sum to 1, within {tolerance}; the sum is {sum}.",
        "合計を 1 にしてください（許容差 {tolerance}、現在の合計：{sum}）。");

    public static readonly Template NotFinite = new(
        "not-finite",
        "Must be a finite number.",
        "有限の数値で指定してください。");

    public static readonly Template<string> Rescaled = new(
        "probabilities-rescaled", ["path"],
        "{path} did not sum to exactly 1, and were rescaled. Give more digits to avoid this.",
        "{path} の合計がちょうど 1 ではないため、合計が 1 になるよう補正しました。桁数を増やして指定すると、この補正は不要になります。");

    public static Message BadName => NotAName.With(Rules.MaxNameLength);
}
