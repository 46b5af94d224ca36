using InfraMaint.Application.Intake;
using InfraMaint.Application.Intake.Formats;
using InfraMaint.Application.Intake.Tables;
using static InfraMaint.Application.Tests.Intake.Tables;

namespace InfraMaint.Application.Tests.Intake;

public sealed class FileNotesTests
{
    private static readonly byte[] Text = InCodePage(932, "橋梁名;判定,区分\n一の橋;1,5\n二の橋;2\n");

    [Fact]
    public void Head_OfTheFirstFileAlone_IsKept()
    {
        var files = FileNotes.AddedTo(Uploads(Text, Text));

        Assert.Same(HeadOf(files[0], new()), HeadOf(files[0], new()));
        Assert.NotSame(HeadOf(files[1], new()), HeadOf(files[1], new()));
    }

    [Fact]
    public void Head_UnderChangingForms_IsThatOfAFileWithoutNotes()
    {
        InspectionFileForm[] forms = [new(), new() { Separator = "," }, new() { Encoding = "1252" }, new()];
        var plain = Uploads(Text);
        var noted = FileNotes.AddedTo(plain);

        Assert.All(forms, form => Assert.Equal(HeadOf(plain[0], form).Rows[0].Cells, HeadOf(noted[0], form).Rows[0].Cells));
        Assert.Equal(["橋梁名", "判定,区分"], HeadOf(noted[0], new()).Rows[0].Cells);
    }

    private static TableHead HeadOf(UploadedFile file, InspectionFileForm form)
    {
        using var opened = InspectionFiles.Open(form, file, new ReadBudget(CancellationToken.None));
        return opened.Tables[0].Head;
    }
}
