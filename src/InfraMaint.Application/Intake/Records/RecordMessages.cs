using InfraMaint.Domain.Messages;

namespace InfraMaint.Application.Intake.Records;

/// <summary>The faults in a column's values, and the phrases that point to a row.</summary>
internal static class RecordMessages
{
    public static readonly Template<string> NoOtherRating = new(
        "no-other-rating", ["column"],
        "The column {column:quoted} holds neither numbers nor ratings of `states`. Name another, or give it in `covariates`.",
        "列 {column:quoted} には、数値も `states` の健全度もありません。別の列を指定するか、この列を `covariates` に指定してください。");

    public static readonly Template<int, string> OnLine = new("place/line", ["line", "file"], "on line {line} of {file}", "{file} の {line} 行目");

    public static readonly Template<int, string> InRecord = new("place/record", ["line", "file"], "in record {line} of {file}", "{file} の {line} 件目");

    public static readonly Template<string, Message> ValueAt = new("value-at", ["value", "place"], "{value:quoted} {place}", "{place}の{value:quoted}");

    public static readonly Template<Message> BlankAt = new("value-at/blank", ["place"], "a blank {place}", "{place}の空欄");

    public static readonly Template<Message, Message> DetailAt = new("value-at/detail", ["detail", "place"], "'{detail}' {place}", "{place}「{detail}」");

    public static readonly Template<int, int> CellCount = new(
        "cell-count", ["count", "expected"], "{count} {count|cell|cells}, not {expected}", "セルが {expected} 個のはずが {count} 個");

    public static readonly Template AreaImproves = new(
        "area-improves", "area in a better state than any before", "前回にはなかった良い健全度に面積がある");

    public static readonly Template<Message, int, IEnumerable<Message>> LeftOut = new(
        "left-out", ["reason", "count", "examples"],
        "{reason}: {count:N0}, such as {examples}.",
        "{reason}：{count:N0} 件（例：{examples}）。");

    public static readonly Template<Message, Message> WithRemedy = new(
        "left-out/remedy", ["account", "remedy"], "{account} {remedy}", "{account}{remedy}");

    public static readonly Template<string, Message, IEnumerable<string>> AmbiguousDates = new(
        "ambiguous-dates", ["column", "why", "formats"],
        "The dates in the column {column:quoted} are ambiguous: {why}. Set `dateFormat`, such as {formats:or}.",
        "列{column:quoted}の日付は読み方が 1 つに決まりません。{why}。`dateFormat` に {formats:or} などを指定してください。");

    public static readonly Template<Message> YearUnclear = new(
        "unclear-date/year", ["date"], "{date} does not show which digits are the year", "{date}は、どの数字が年か分かりません");

    public static readonly Template<Message> MonthOrFraction = new(
        "unclear-date/fraction", ["date"], "{date} may be a year and month, or a decimal year", "{date}は、年月とも小数の年とも読めます");

    public static readonly Template<Message, Message> OrdersDiffer = new(
        "unclear-date/orders", ["one", "other"], "{one} and {other} put the day and month in different orders", "{one}と{other}で、日と月の順序が異なります");

    public static readonly Template<Message> OrderUnsettled = new(
        "unclear-date/order", ["date"],
        "{date} can be read in more than one order, and no date settles which",
        "{date}は年月日の順序が複数考えられ、ほかの日付からも決められません");

    public static readonly Template<string, Message, double, double> AmbiguousNumber = new(
        "ambiguous-decimal-mark", ["column", "example", "withPoint", "withComma"],
        "In the column {column:quoted}, {example} is {withPoint} if the decimal mark is a point, and {withComma} if it is a comma. "
        + "The file does not settle which: set `decimalMark` to point or comma.",
        "列{column:quoted}では、{example}は小数点がピリオドなら {withPoint}、カンマなら {withComma} です。"
        + "ファイルからは決められないため、`decimalMark` に point または comma を指定してください。");

    public static readonly Template<string, string> GroupColumnLacking = new(
        "id-group-lacking", ["file", "column"],
        "{file} lacks the column {column:quoted}, which other files have, so their ids cannot be matched. Add it.",
        "{file} には、ほかのファイルにある列{column:quoted}がないため、施設番号を照合できません。列を追加してください。");

    public static readonly Template<string, int, IEnumerable<string>, int> TooManyCategories = new(
        "too-many-categories", ["column", "count", "examples", "max"],
        "{column:quoted} is text with {count:N0} different values, such as {examples:quoted}, and {max} are allowed. "
        + "Group them, or, if they are numbers, remove the text beside them.",
        "{column:quoted}は文字の列で、{examples:quoted}など {count:N0} 種類の値があります（上限は {max} 種類）。"
        + "値をまとめるか、数値であれば余分な文字を取り除いてください。");

    public static readonly Template<int, int> TooManyIndicators = new(
        "too-many-indicators", ["count", "max"],
        "With an indicator for each value of a text column there are {count}, and {max} are allowed. Use fewer.",
        "文字の列を値ごとのダミー変数にすると、説明変数が {count} 個になります（上限は {max} 個）。説明変数を減らしてください。");

    public static readonly Template<string> NotACovariate = new(
        "not-a-covariate/file", ["name"],
        "{name:quoted} is not in `covariates`. Add it there.",
        "{name:quoted}は `covariates` にありません。`covariates` に追加してください。");

    public static readonly Template<string, string> NearlyACovariate = new(
        "not-a-covariate/file-nearest", ["name", "nearest"],
        "{name:quoted} is not in `covariates`. The nearest is {nearest:quoted}.",
        "{name:quoted}は `covariates` にありません。最も近いのは{nearest:quoted}です。");

    public static readonly Template<int, int> FitTooLarge = new(
        "files-too-large-to-fit", ["observations", "covariates"],
        "{observations:N0} observations with {covariates} {covariates|covariate|covariates} are more than one fit takes. Use fewer covariates, or split the assets into groups.",
        "観測 {observations:N0} 件、説明変数 {covariates} 個は、1 回の推定の上限を超えます。説明変数を減らすか、施設をグループに分けてください。");
}
