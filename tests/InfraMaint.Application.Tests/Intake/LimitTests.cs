using System.Buffers.Binary;
using InfraMaint.Application.Intake;
using InfraMaint.Domain;
using InfraMaint.Testing;
using static InfraMaint.Application.Tests.Intake.Tables;

namespace InfraMaint.Application.Tests.Intake;

public sealed class LimitTests
{
    private const string Header = "from,to,years,note\n";

    private static readonly Dictionary<string, (Func<byte[]> File, string Says)> Refused = new()
    {
        ["empty"] = (() => [], "empty"),
        ["xls"] = (() => [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1], "old .xls"),
        ["pdf"] = (() => Utf8("%PDF-1.7\n"), "not a table"),
        ["cut workbook"] = (() => new Xlsx().Sheet("s", Sample()).ToBytes()[..900], "damaged"),
        ["broken XML"] = (() => new Xlsx().RawSheet("s", "<row><c></row>").ToBytes(), "damaged"),
        ["rows"] = (() => Utf8(Header + string.Concat(Enumerable.Repeat("1,1,1,\n", IntakeLimits.MaxRows + 1))), "2,000,000 rows"),
        ["columns"] = (() => Utf8(new string(',', IntakeLimits.MaxColumns) + "x"), "2,001 columns"),
        ["cell"] = (() => Utf8($"{Header}1,2,3,{new string('x', IntakeLimits.MaxCellLength + 1)}"), "line 2 is too long"),
        ["sheet's cell"] = (() => new Xlsx().Sheet("s", [[new string('x', IntakeLimits.MaxCellLength + 1)]]).ToBytes(), "cell is too long"),
        ["sheet's attribute"] = (() => new Xlsx().RawSheet("s", $"<row r=\"{new string('1', 2_000_000)}\"/>").ToBytes(), "too long"),
        ["sheet's columns"] = (() => new Xlsx().RawSheet("s", "<row><c r=\"XFD1\"><v>1</v></c></row>").ToBytes(), "2,000 columns"),
        ["unpacked size"] = (() => Declaring((uint)IntakeLimits.MaxUnpackedBytes), "500 MB"),
        ["understated size"] = (() => Declaring(200), "damaged"),
    };

    public static TheoryData<string> Names => [.. Refused.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void File_ThatIsNoTableOrPastALimit_IsRefused(string name)
    {
        var fault = Assert.Throws<InvalidProblemException>(() => Read(Pairs, Refused[name].File())).Faults.Single();

        Assert.Equal("files", fault.Path);
        Assert.Contains(Refused[name].Says, fault.Message);
    }

    [Fact]
    public void Cell_AtTheLimit_IsRead() => Assert.Single(Read(Pairs, $"{Header}1,2,3,\"{new string('x', IntakeLimits.MaxCellLength)}\"").Kept());

    [Fact]
    public void TextCovariate_WithTooManyValues_IsRefused() => Assert.Contains(
        "'note' is text with 31 different values",
        Assert.Throws<InvalidProblemException>(() => Read(Pairs with { Covariates = "note" }, Header + string.Concat(Enumerable.Range(0, 31).Select(i => $"1,2,3,{i} t\n")))).Message);

    [Fact]
    public void Reading_AllocatesInProportionToTheRows()
    {
        static long Allocated(int rows)
        {
            var files = Uploads(Utf8("id,date,rating\n" + string.Concat(Enumerable.Range(0, rows).Select(i => $"B{i / 4:D7},{2000 + (i % 4)},{1 + (i % 4)}\n"))));
            var before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(rows / 4 * 3, InspectionFiles.Read(History, files, null, null, default).Intake.Pairs);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Allocated(1_000_000), 0, Math.Min(12 * Allocated(100_000), 200_000_000));
    }

    [Fact]
    public void Reading_WhenCancelledMidway_Stops()
    {
        using var cancel = new CancellationTokenSource();
        var progress = new Canceller(cancel);

        Assert.Throws<OperationCanceledException>(
            () => InspectionFiles.Read(Pairs, Uploads(Utf8(Header + string.Concat(Enumerable.Repeat("1,1,1,\n", 300_000)))), null, progress, cancel.Token));
        Assert.InRange(progress.Last, 0.1, 0.15);
    }

    /// <summary>A workbook whose directory gives its sheet this unpacked size.</summary>
    private static byte[] Declaring(uint size)
    {
        var book = new Xlsx().Sheet("s", Sample()).ToBytes();
        BinaryPrimitives.WriteUInt32LittleEndian(book.AsSpan(book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), size);
        return book;
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public double Last { get; private set; }

        public void Report(double value)
        {
            Last = value;
            if (value >= 0.1)
            {
                source.Cancel();
            }
        }
    }
}
