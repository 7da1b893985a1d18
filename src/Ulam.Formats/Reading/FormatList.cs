using Ulam.Formats.Ballots;
using Ulam.Formats.Bytes;
using Ulam.Formats.Collecting;
using Ulam.Formats.Json;
using Ulam.Formats.Leaderboards;
using Ulam.Formats.Maps;
using Ulam.Formats.PrefLib;
using Ulam.Formats.Runs;

namespace Ulam.Formats.Reading;

/// <summary>The named formats, and which of them a file is in.</summary>
internal static class FormatList
{
    // Where two could recognize the same text, the one with the narrower test comes first.
    private static readonly IFileFormat[] TextFormats =
    [
        new BltFormat(), new ScottishCsvFormat(), new CondorcetFormat(), new AbifFormat(), new PabulibFormat(),
        new PrefLibFormat(), new OldPrefLibFormat(), new JsonFormat(), new TrecFormat(), new GroupedMapFormat(),
        new RnkFormat(), new DebianTallyFormat(), new MarkdownFormat(),
    ];

    /// <summary>The formats that are tables.</summary>
    public static ITableFormat[] TableFormats { get; } =
    [
        new MapTableFormat(), new CastVoteRecordFormat(), new PairsFormat(), new MsMarcoFormat(), new TierListFormat(),
    ];

    /// <summary>The format of a text, or null where it is to be cut into cells and read as a table.</summary>
    /// <param name="path">The file.</param>
    /// <param name="head">Its first lines that are not blank. There is at least one.</param>
    /// <param name="options">What the user said.</param>
    public static IFileFormat? Choose(string path, string[] head, ReadOptions options)
    {
        string extension = InputFiles.ExtensionOf(path);
        IFileFormat? found = Array.Find(TextFormats, format => format.Recognizes(head, extension))
            ?? Array.Find(TextFormats, format => format.Extension == extension);
        if (options.Layout is not { } asked)
            return found is RnkFormat && (options.Cells is not null || options.Columns is not null) ? null : found;

        // JSON and Markdown may hold a table of any layout. Otherwise the user's word goes before the text's looks.
        if (found?.Layout == asked || (found is JsonFormat or MarkdownFormat && !IsBallots(asked)))
            return found;
        return asked == FileLayout.Map ? null : Array.Find(TextFormats, format => format.Layout == asked);
    }

    private static bool IsBallots(FileLayout layout) =>
        layout is FileLayout.Blt or FileLayout.Abif or FileLayout.Cvotes or FileLayout.Pabulib or FileLayout.Debian;
}
