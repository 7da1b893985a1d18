using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace Ulam.Formats.Tests;

/// <summary>Reads fixtures from memory, and spells what was read so that a test can compare it with one line.</summary>
internal static class Input
{
    public static ReadResult Read(string text, string options = "") => Read(Encoding.UTF8.GetBytes(text), options);

    public static ReadResult Read(byte[] bytes, string options = "") => Read(new MemoryStream(bytes), options);

    public static ReadResult Read(Stream stream, string options = "") =>
        ProfileReader.ReadAll(["-"], Options(options) with { StandardInput = stream });

    /// <summary>Reads a folder of files, which are named a.txt, b.txt and so on.</summary>
    public static ReadResult ReadFiles(string[] texts, string options = "")
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("ulam-");
        try
        {
            File.WriteAllText(Path.Join(folder.FullName, "README.md"), "Not a ranking.");
            foreach ((int index, string text) in texts.Index())
                File.WriteAllText(Path.Join(folder.FullName, $"{(char)('a' + index)}.txt"), text);
            return ProfileReader.ReadAll([folder.FullName], Options(options));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static ProfileFormatException Refusal(string text, string options = "") =>
        Assert.Throws<ProfileFormatException>(() => Read(text, options));

    /// <summary>
    /// Spells the rankings as in <c>[group] 2x a &gt; b = c | b &gt; a</c>, with each tie in order of name.
    /// </summary>
    public static string Spelled(this ReadResult read) => string.Join(" ", read.Groups.Select(group =>
        (group.Name is null ? "" : $"[{group.Name}] ") + group.Profile.Spelled()));

    public static string Spelled(this Profile profile) => string.Join(" | ", profile.Rankings.Select(ranking =>
        (ranking.Weight > 1 ? FormattableString.Invariant($"{ranking.Weight}x ") : "")
        + string.Join(" > ", Enumerable.Range(0, ranking.Count)
            .GroupBy(entry => ranking.Tiers[entry], entry => profile.NameOf(ranking.Items[entry]))
            .Select(tier => string.Join(" = ", tier.Order(StringComparer.Ordinal))))));

    public static string[] RankingNames(this ReadResult read) =>
        [.. read.Groups[0].Profile.Rankings.Select(ranking => ranking.Name)];

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    /// <summary>Options as the command line and the reader's messages spell them.</summary>
    public static ReadOptions Options(string line) =>
        line.Split("--", StringSplitOptions.RemoveEmptyEntries).Select(option => option.Trim().Split([' ', '='], 2))
            .Aggregate(new ReadOptions(), (options, option) => option switch
            {
                ["layout", var word] => options with { Layout = Enum.Parse<FileLayout>(word, ignoreCase: true) },
                ["cells", var word] => options with { Cells = Enum.Parse<CellKind>(word, ignoreCase: true) },
                ["missing", var word] => options with { Missing = Enum.Parse<MissingRule>(word, ignoreCase: true) },
                ["header-rows", [char digit]] => options with { HeaderRows = digit - '0' },
                ["columns", var list] => options with { Columns = list },
                ["ranking", var text] => options with { Ranking = text },
                ["item", var text] => options with { Item = text },
                ["places", var text] => options with { Places = text },
                ["scores", var text] => options with { Scores = text },
                ["group-by", var text] => options with { GroupBy = text },
                ["lines", var text] => options with { Lines = text },
                ["column-weights", var text] => options with { ColumnWeights = text },
                ["item-separator", var text] => options with { ItemSeparator = text },
                ["where", var condition] => options with { Where = [.. options.Where ?? [], condition] },
                ["weights", var column] => options with { Weights = column },
                ["file-weights", var list] => options with
                {
                    FileWeights = [.. list.Split(',').Select(each => double.Parse(each, CultureInfo.InvariantCulture))],
                },
                ["unranked", var list] => options with { Unranked = list },
                ["group", var name] => options with { Group = name },
                ["sheet", var name] => options with { Sheet = name },
                ["separator", var mark] => options with { Separator = mark },
                ["encoding", var name] => options with { Encoding = name },
                ["strict"] => options with { Strict = true },
                _ => throw new ArgumentException($"Unknown option {option[0]}.", nameof(line)),
            });
}
