using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using InfraMaint.Application.Intake.Cells;
using InfraMaint.Application.Intake.Tables;

namespace InfraMaint.Application.Intake.Formats;

/// <summary>Replaces each zip archive of a request by the files in it. Nothing is written to disk.</summary>
internal sealed partial class Archives
{
    /// <summary>A request's files are opened several times, and what was learnt of an entry is kept with that entry.</summary>
    private static readonly ConditionalWeakTable<UploadedFile, UploadedFile[]> EntriesOf = [];

    private readonly ReadBudget _budget;
    private readonly List<UploadedFile> _files = [];
    private long _heldBytes;

    private Archives(ReadBudget budget) => _budget = budget;

    /// <returns>The files in their order, and an archive's in its own.</returns>
    /// <exception cref="Domain.InvalidProblemException">An archive is damaged, empty or past a limit.</exception>
    public static IReadOnlyList<UploadedFile> Unpack(IReadOnlyList<UploadedFile> files, ReadBudget budget)
    {
        var archives = new Archives(budget);
        foreach (var file in files)
        {
            archives.Add(file, depth: 1);
        }

        return archives._files;
    }

    private static FileFormat FormatOf(UploadedFile file)
    {
        using var stream = file.Open();
        return FileStart.Of(file, stream).Format;
    }

    private static ZipArchive Open(UploadedFile archive) => ZipFiles.Open(archive.Name, archive.Open());

    private void Add(UploadedFile file, int depth)
    {
        _budget.CancellationToken.ThrowIfCancellationRequested();
        if (EntriesIn(file, depth) is not { } entries)
        {
            _files.Add(file);
            return;
        }

        foreach (var entry in entries)
        {
            Add(entry, depth + 1);
            if (_files.Count > UploadedFile.MaxCount)
            {
                throw ZipFiles.TooManyEntries(file.Name);
            }
        }
    }

    /// <returns>Null if the file is no archive.</returns>
    private UploadedFile[]? EntriesIn(UploadedFile file, int depth)
    {
        if (EntriesOf.TryGetValue(file, out var entries))
        {
            _budget.Unpack(file.Name, entries.Sum(entry => (double)entry.Length));
            return entries;
        }

        if (FormatOf(file) != FileFormat.Zip || List(file) is not { } listed)
        {
            return null;
        }

        if (depth > FormatLimits.MaxArchiveDepth)
        {
            throw FileMessages.Refusal(FileMessages.ArchivesTooDeep.With(file.Name, FormatLimits.MaxArchiveDepth));
        }

        // An entry is never unpacked past the length that it declares.
        _budget.Unpack(file.Name, listed.Sum(entry => (double)entry.Length));
        entries = [.. listed.Select(HeldIfNeeded)];
        EntriesOf.AddOrUpdate(file, entries);
        return entries;
    }

    private static List<UploadedFile>? List(UploadedFile archive)
    {
        using var zip = Open(archive);
        if (UnreadFormats.Package(archive.Name, zip) is { } why && zip.GetEntry("xl/workbook.xml") is null)
        {
            throw FileMessages.Refusal(why);
        }

        if (ZipFiles.IsWorkbook(zip))
        {
            return null;
        }

        var files = zip.Entries.Count <= FormatLimits.MaxEntries ? new List<UploadedFile>() : throw ZipFiles.TooManyEntries(archive.Name);
        foreach (var (index, entry) in zip.Entries.Index())
        {
            var path = ZipFiles.PathOf(entry);
            if (path.EndsWith('/') || AddedBySystem().IsMatch(path))
            {
                continue;
            }

            if (entry.IsEncrypted || entry.Length < 0)
            {
                throw entry.IsEncrypted ? FileMessages.Refusal(FileMessages.Password.With(archive.Name)) : ZipFiles.Damaged(archive.Name);
            }

            var name = $"{archive.Name}/{string.Join('/', path.Split('/').TakeLast(3).Select(part => CellText.Excerpt(part)))}";
            files.Add(new UploadedFile(name, entry.Length, () => new EntryStream(name, Open(archive), index)));
        }

        return files.Count switch
        {
            0 => throw FileMessages.Refusal(FileMessages.EmptyArchive.With(archive.Name)),
            > UploadedFile.MaxCount => throw ZipFiles.TooManyEntries(archive.Name),
            _ => files,
        };
    }

    /// <summary>A workbook or an archive is not read from front to back, so it is unpacked into memory.</summary>
    private UploadedFile HeldIfNeeded(UploadedFile entry)
    {
        _budget.CancellationToken.ThrowIfCancellationRequested();
        if (FormatOf(entry) is not (FileFormat.Zip or FileFormat.Compound))
        {
            return entry;
        }

        _heldBytes += entry.Length;
        if (_heldBytes > FormatLimits.MaxHeldBytes)
        {
            throw FileMessages.Refusal(FileMessages.PackedWorkbooksTooLarge.With(entry.Name, FormatLimits.MaxHeldBytes / 1_000_000));
        }

        var bytes = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(bytes);
        return entry with { Open = () => new MemoryStream(bytes, writable: false) };
    }

    /// <summary>The folders and files that macOS, Windows, Linux desktops and open spreadsheets leave beside a user's own.</summary>
    [GeneratedRegex(
        """
        (?:^|/) (?:
            (?: __MACOSX | \.Trash[^/]* | \.Spotlight-V100 | \.fseventsd | \.AppleDouble | \$RECYCLE\.BIN | System\ Volume\ Information ) /
          | (?: \.DS_Store | \.localized | \.directory | (?:eh)?Thumbs\.db | desktop\.ini | Icon\r | (?: \._ | ~\$ | \.~lock\. ) [^/]* ) \z )
        | Zone\.Identifier \z
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.NonBacktracking)]
    private static partial Regex AddedBySystem();
}
