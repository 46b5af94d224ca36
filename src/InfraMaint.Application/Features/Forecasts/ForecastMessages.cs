using InfraMaint.Domain.Messages;

namespace InfraMaint.Application.Features.Forecasts;

/// <summary>The faults, refusals and warnings of a forecast.</summary>
internal static class ForecastMessages
{
    public static readonly Template<int, int> YearCount = new(
        "wrong-count/years", ["max", "count"],
        "Must have 1 to {max} calendar years, such as 2030,2035; got {count}.",
        "2030,2035 のように、西暦年を 1～{max} 個指定してください（指定数：{count}）。");

    public static readonly Template<int, int, string> NotAYear = new(
        "not-a-forecast-year", ["min", "max", "value"],
        "Must be calendar years from {min} to {max}, separated by commas; got {value:quoted}.",
        "{min}～{max} の西暦年をカンマで区切って指定してください（指定値：{value:quoted}）。");

    public static readonly Template<int> RepeatedYear = new(
        "repeated-forecast-year", ["year"], "Names {year} twice. Give each year once.", "{year} 年が重複しています。同じ年は 1 回だけ指定してください。");

    public static readonly Template<int, int> YearIsPast = new(
        "forecast-year-is-past", ["year", "ratedYear"],
        "Most assets were last rated after {year}, and a forecast starts from the latest rating. Give {ratedYear} or later, or leave the later inspections out of the files.",
        "大半の施設は {year} 年より後に点検されています。予測は最新の点検結果から始まるため、{ratedYear} 年以降を指定するか、それより後の点検をファイルから除いてください。");

    public static readonly Template<int, long, int> TooManyChances = new(
        "forecast-too-large", ["assets", "max", "years"],
        "Assets × years × states may be at most {max:N0}, which for these {assets:N0} assets allows {years} {years|year|years}. Ask for fewer years, or split the files.",
        "施設数 × 年数 × 健全度の段階数の上限は {max:N0} です。{assets:N0} 施設では {years} 年分まで予測できます。年を減らすか、ファイルを分けてください。");

    public static readonly Template ModelIgnoresRepairs = new(
        "model-ignores-repairs",
        "This model does not use `unseenRepairs`. Leave out one of the two.",
        "このモデルは `unseenRepairs` を使いません。どちらか一方だけを指定してください。");

    public static readonly Template ModelIgnoresOtherRatings = new(
        "model-ignores-other-ratings",
        "Only a model with rates for each asset uses other ratings. Set `model` to `assetCondition` or `assetHistory`, or leave this field out.",
        "他の評価を使うのは、施設ごとの劣化速度を求めるモデルだけです。`model` に `assetCondition` か `assetHistory` を指定するか、この項目を省略してください。");

    public static readonly Template OtherRatingsNeedInspections = new(
        "other-ratings-need-inspections",
        "Needs files with a row for each dated inspection, so that each value belongs to one rating. Leave this field out.",
        "値を個々の点検結果に対応づけるため、1 行が日付つきの点検 1 回にあたるファイルが必要です。この項目を省略してください。");

    public static readonly Template NoRepairsGiven = new(
        "model-needs-repairs",
        "This model needs a pace of repair. Give `unseenRepairs` or `profile`, or leave `model` out.",
        "このモデルには補修率が必要です。`unseenRepairs` か `profile` を指定するか、`model` を省略してください。");

    public static readonly Template<int, int> NoOwnRates = new(
        "model-needs-histories", ["maxStates", "minRatings"],
        "Rates for each asset need at most {maxStates} states, and dated histories with {minRatings} pairs of inspections to fit and {minRatings} more to try them on. "
        + "Leave `model` out, or add earlier inspections.",
        "施設ごとの劣化速度を求めるには、健全度が {maxStates} 段階以下で、日付つきの点検の組が推定用に {minRatings} 組、確認用にさらに {minRatings} 組以上必要です。"
        + "`model` を省略するか、過去の点検記録を追加してください。");

    public static readonly Template AreasHaveNoState = new(
        "areas-have-no-state",
        "A forecast starts from one rating for each asset, and these files give quantities by state. Name a column of ratings, or take the rates from `hazard-models/fit-file`.",
        "予測には施設ごとに 1 つの健全度が必要ですが、このファイルは健全度別の数量を記録しています。健全度の列を指定するか、`hazard-models/fit-file` で劣化速度を求めてください。");

    public static readonly Template<int> TooLittleHistory = new(
        "too-little-history", ["minRatings"],
        "The files hold too little history to try a model on their latest years, so this forecast is untested. "
        + "A test needs a fifth of the dated pairs of inspections, and at least {minRatings}, up to some year, and {minRatings} ratings after it. Add earlier inspections of the same assets.",
        "点検履歴が少なく、直近の年でモデルを検証できないため、この予測は未検証です。"
        + "検証には、ある年までに日付つきの点検の組が全体の 5 分の 1 以上かつ {minRatings} 組以上、その後に点検が {minRatings} 件以上必要です。同じ施設の過去の点検記録を追加してください。");

    public static readonly Template<bool> NoRepairsInModel = new(
        "no-repairs-in-forecast", ["wasTried"],
        "The model has no repairs, {wasTried|since those with repairs did worse on the latest years|as none is seen or given}, so the forecast as maintained is the one with no work. "
        + "To allow for repairs, give {report|their pace or a profile|`unseenRepairs` or `profile`}.",
        "{wasTried|補修を含むモデルは直近の年での成績が劣った|補修が記録にも指定にもない}ため、モデルは補修を含みません。現状の管理を続けた場合の予測は、補修をしない場合と同じです。"
        + "補修を見込むには、{report|補修率か標準値セット|`unseenRepairs` か `profile` }を指定してください。");

    public static readonly Template<int, double, double> NoBetterThanNoChange = new(
        "no-better-than-no-change", ["year", "score", "noChangeScore"],
        "On the ratings from {year} on, the model scored {score:G3}, worse than the {noChangeScore:G3} of assuming that nothing changes. "
        + "Rely on the latest ratings more than on this forecast, and check whether the way of rating changed.",
        "{year} 年以降の点検結果で検証すると、モデルの誤差は {score:G3} で、健全度が変わらないとした場合の {noChangeScore:G3} より大きくなりました。"
        + "この予測よりも最新の点検結果を重視し、判定の方法が変わっていないか確認してください。");

    public static readonly Template<int, bool, double, double> BackTestMissed = new(
        "back-test-missed", ["year", "worse", "predicted", "observed"],
        "Of the ratings from {year} on, the earlier years led the model to expect {predicted:N0} to be {worse|worse|better} than before; the count was {observed:N0}. "
        + "The pace of {worse|decay|repair} or the way of rating has changed. The forecast learns from all the years, but allow for such a change again.",
        "{year} 年以降の点検のうち、以前より{worse|悪化|改善}するとモデルが見込んだのは {predicted:N0} 件でしたが、実際は {observed:N0} 件でした。"
        + "{worse|劣化|補修}の進み方か判定の方法が変わっています。予測はすべての年の記録に基づきますが、同様の変化が再び起こりうることに留意してください。");

    public static readonly Template<int> FarAhead = new(
        "far-ahead", ["year"],
        "The years after {year} lie further ahead than the records reach back. They assume that decay and repair keep their pace, so read them as a trend.",
        "{year} 年より後は、点検記録の期間より遠い将来です。劣化と補修の進み方が変わらないと仮定した値なので、傾向として読んでください。");

    public static readonly Template<int, IEnumerable<Message>, Excerpt> NotForecast = new(
        "assets-not-forecast", ["count", "reasons", "assets"],
        "{count:N0} {count|asset is|assets are} not forecast ({reasons}): {assets}. See {report|the table of assets that are not forecast|`skipped`}.",
        "{count:N0} 施設は予測していません（{reasons}）：{assets}。{report|予測していない施設の表|`skipped` }を確認してください。");

    public static readonly Template<int, int, Excerpt> Undated = new(
        "rating-undated/forecast", ["count", "year", "assets"],
        "The {count|rating|ratings} of {count:N0} {count|asset has|assets have} no date, and {count|is|are} taken to be of {year}: {assets}. Give the dates if that is wrong.",
        "{count:N0} 施設の健全度には点検日がないため、{year} 年の点検結果とみなしました：{assets}。実際と異なる場合は点検日を指定してください。");

    public static readonly Template<int, int, Excerpt> RatedLater = new(
        "rated-after-forecast-year", ["count", "year", "assets"],
        "{count:N0} {count|asset was|assets were} last rated after {year}, and {count|is|are} shown at that rating until its date: {assets}.",
        "{count:N0} 施設は {year} 年より後に点検されているため、その点検日までは最新の健全度のまま示しています：{assets}。");

    public static readonly Template<int, Excerpt> AtMeanCovariates = new(
        "covariates-imputed/forecast", ["count", "assets"],
        "{count:N0} {count|asset has|assets have} a covariate that is missing, unknown to the fit or far out of range, and {count|was|were} forecast at the mean: {assets}. "
        + "Check {count|its row|their rows}.",
        "{count:N0} 施設は、説明変数が空欄、推定に現れなかった値、または極端な値のため、平均値を使って予測しました：{assets}。値を確認してください。");

    public static readonly Template<int, Excerpt> MayBeOutdated = new(
        "forecast-from-old-rating", ["count", "assets"],
        "{count:N0} {count|asset has|assets have} a later row with no usable rating, or {count|is|are} missing from the newest file, and may be gone: {assets}. "
        + "{count|It is|They are} forecast from the last rating found. Check {count|its row|their rows}.",
        "{count:N0} 施設は、より新しい行に健全度がないか、最新のファイルに載っておらず、すでに存在しない可能性があります：{assets}。"
        + "確認できた最後の健全度から予測しています。該当する行を確認してください。");
}
