using InfraMaint.Application.Intake.Cells;
using InfraMaint.Domain;
using InfraMaint.Domain.Messages;

namespace InfraMaint.Application.Intake.Doubts;

/// <summary>The warnings about single assets. Where leaving the assets out is a remedy, a warning has all their `ids`.</summary>
internal static class AssetDoubts
{
    public const int MaxIds = 10_000;

    private static readonly (string Code, Func<InspectedAsset, bool> Applies)[] Kinds =
    [
        (AssetMessages.IdNotUnique.Code, asset => asset.IdNotUnique),
        (AssetMessages.NotSeenLately.Code, asset => asset.NotSeenLately),
        (AssetMessages.RemovalIntended.Code, asset => asset.RemovalIntended),
    ];

    public static IReadOnlyList<string> CodesOf(InspectedAsset asset) =>
        IsDoubted(asset) ? [.. Kinds.Where(kind => kind.Applies(asset)).Select(kind => kind.Code)] : [];

    /// <summary>The warnings, with those about single assets given anew for these assets alone.</summary>
    public static IEnumerable<SolverWarning> About(IEnumerable<SolverWarning> warnings, IEnumerable<InspectedAsset> assets) =>
        warnings.Where(warning => !Kinds.Any(kind => kind.Code == warning.Code)).Concat(Warnings(assets));

    public static IEnumerable<SolverWarning> Warnings(IEnumerable<InspectedAsset> assets)
    {
        var doubted = assets.Where(asset => !asset.Deleted && (asset.RecordChanged || IsDoubted(asset))).ToList();
        if (doubted.FindAll(asset => asset.IdNotUnique) is { Count: > 0 } shared)
        {
            yield return new SolverWarning(AssetMessages.IdNotUnique.With(shared.Count, Named(shared), Ids(shared)));
        }

        if (doubted.FindAll(asset => asset.RecordChanged) is { Count: > 0 } changed)
        {
            yield return new SolverWarning(AssetMessages.RecordChanged.With(changed.Count, Named(changed)));
        }

        if (doubted.FindAll(asset => asset.NotSeenLately && asset.NewId is not null) is { Count: > 0 } renumbered)
        {
            var changes = renumbered.Select(asset => AssetMessages.IdChange.With(Term(asset), asset.NewId!));
            yield return new SolverWarning(AssetMessages.Renumbered.With(renumbered.Count, Excerpt.Of(changes, 10), Ids(renumbered)));
        }

        if (doubted.FindAll(asset => asset.NotSeenLately && asset.NewId is null) is { Count: > 0 } unseen)
        {
            var year = unseen.Max(asset => asset.RatedYear ?? 0);
            yield return new SolverWarning(AssetMessages.NotSeenLately.With(unseen.Count, year, Named(unseen), Ids(unseen)));
        }

        if (doubted.FindAll(asset => asset.RemovalIntended) is { Count: > 0 } removed)
        {
            yield return new SolverWarning(AssetMessages.RemovalIntended.With(removed.Count, Named(removed), Ids(removed)));
        }
    }

    /// <summary>Shared ids make pairs that improve, or none, so they may be the cause of a refusal.</summary>
    public static Message? WithCause(Message? refusal, IEnumerable<SolverWarning> warnings) =>
        refusal is not null && warnings.FirstOrDefault(warning => warning.Source?.Template == AssetMessages.IdNotUnique) is { } shared
            ? AssetMessages.RefusedForIds.With(shared.Source!, refusal)
            : refusal;

    private static bool IsDoubted(InspectedAsset asset) => asset.IdNotUnique || asset.NotSeenLately || asset.RemovalIntended;

    private static AssetTerm Term(InspectedAsset asset) => new(CellText.Excerpt(asset.Id), CellText.Excerpt(asset.Name) is { Length: > 0 } name ? name : null);

    private static Excerpt Named(List<InspectedAsset> assets) => new([.. assets.Take(5).Select(asset => (object?)Term(asset))], assets.Count);

    private static IEnumerable<string> Ids(List<InspectedAsset> assets) => assets.Take(MaxIds).Select(asset => asset.Id);
}
