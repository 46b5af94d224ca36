namespace InfraMaint.Api.Operations;

/// <summary>All that an operation needs from a request, in a form that can be stored.</summary>
/// <param name="Json">The body, or a form's text fields as one object, in UTF-8 with no byte-order mark.</param>
/// <param name="Files">The uploaded files.</param>
internal sealed record OperationInput(ReadOnlyMemory<byte> Json, IReadOnlyList<UploadedFile> Files)
{
    public OperationInput(ReadOnlyMemory<byte> json)
        : this(json, [])
    {
    }
}

/// <summary>A file of a request.</summary>
/// <param name="Name">Its name as the user gave it: text to show, never a path to open.</param>
/// <param name="Length">Its size in bytes.</param>
/// <param name="Open">Gives a seekable stream from its start. Read one stream at a time.</param>
internal sealed record UploadedFile(string Name, long Length, Func<Stream> Open);
