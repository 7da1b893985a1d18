using System.Text;

namespace Ulam.Formats.Tests;

/// <summary>Whatever is done to a file, it is read or refused. No other exception gets out.</summary>
public sealed class MutationTests
{
    private static readonly string[] Pieces =
    [
        ",", ";", "\t", " ", "  ", "\n", "\r", "\"", "\"\"", "{", "}", "[", "]", ":", ">", "=", "|", "#", "-",
            "0", "1", "-1",
        "1e308", "-1e308", "99999999999999999999", "NA", "1st", "null", "\0", "\u00A0", "é", "e\u0301", "\uFEFF", "'",
            "Total", "```", "*", "^", "/", "(", ")", "/*",
    ];

    private static readonly string[] Options =
    [
        "", "", "", "", "--cells items", "--cells places", "--cells scores", "--columns 1", "--columns 2,1",
            "--columns 1-3",
        "--weights 1", "--header-rows 0", "--header-rows 2", "--header-rows 9", "--separator space", "--unranked 1",
            "--group 1",
        .. Enum.GetNames<FileLayout>().Select(layout => $"--layout {layout}"),
    ];

    public static TheoryData<string> All => [.. Fixtures.Names, .. NamedFixtures.All.Keys];

    [Theory]
    [MemberData(nameof(All))]
    public void MutatedText_IsReadOrRefused(string name) => Seeded.Repeat(60, random =>
    {
        string text = NamedFixtures.All.TryGetValue(name, out var named) ? named.Text : Fixtures.Named(name).Text;
        for (int edits = random.Next(4); edits >= 0; edits--)
        {
            int start = random.Next(text.Length + 1),
                end = Math.Min(text.Length, start + random.Next(random.Next(1, 30)));
            text = text[..start] + random.Next(3) switch
            {
                0 => "",
                1 => text[start..end] + text[start..end],
                _ => Pieces[random.Next(Pieces.Length)],
            } + text[end..];
        }

        ReadOrRefuse(Encoding.UTF8.GetBytes(text), string.Join(" ", random.GetItems(Options, 2)).Trim(), name);
        ReadOrRefuse(Encoding.UTF8.GetBytes(text), "", name);
    });

    [Fact]
    public void MutatedBytes_AreReadOrRefused()
    {
        string table = Fixtures.Named("places in rows").Text;
        byte[][] files = [Xlsx.Of(("Data", table)), Ods.Of(Ods.Rows), Input.Gzip(Encoding.UTF8.GetBytes(table)),
            Encoding.Unicode.GetBytes('\uFEFF' + table)];
        Seeded.Repeat(300, random =>
        {
            byte[] bytes = [.. files[random.Next(files.Length)]];
            for (int edits = random.Next(3); edits >= 0; edits--)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            ReadOrRefuse(bytes, "");
        });
    }

    private static void ReadOrRefuse(byte[] bytes, string options, string name = "-")
    {
        try
        {
            Assert.All(NamedFixtures.Read(name, bytes, Input.Options(options)).Groups,
                group => Assert.True(group.Profile.ItemCount > 0));
        }
        catch (ProfileFormatException refusal)
        {
            Assert.NotEmpty(refusal.Remedy);
        }
    }
}
