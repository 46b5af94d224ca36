using InfraMaint.Application.Intake.Formats;

namespace InfraMaint.Application.Intake;

/// <summary>A file of a request.</summary>
/// <param name="Name">Its name as the user gave it: text to show, never a path to open.</param>
/// <param name="Length">Its size in bytes.</param>
/// <param name="Open">Gives a seekable stream from its start. Read one stream at a time.</param>
internal sealed record UploadedFile(string Name, long Length, Func<Stream> Open)
{
    /// <summary>The form field that holds the files.</summary>
    public const string Field = "files";

    public const int MaxCount = 100;

    /// <summary>What the request has found out about the file so far, or null if it keeps no notes.</summary>
    public FileNotes? Notes { get; init; }
}
