using Ulam.Formats.Collecting;
using Ulam.Formats.Json;
using Ulam.Formats.Maps;
using Ulam.Formats.PrefLib;
using Ulam.Formats.Runs;

namespace Ulam.Formats.Reading;

/// <summary>The named formats, and which of them a file is in.</summary>
internal static class FormatList
{
    private static readonly IFileFormat[] TextFormats =
        [new PrefLibFormat(), new OldPrefLibFormat(), new JsonFormat(), new TrecFormat(), new GroupedMapFormat()];

    /// <summary>The formats that are tables.</summary>
    public static ITableFormat[] TableFormats { get; } = [new MapTableFormat()];

    /// <summary>The format of a text, or null where it is to be cut into cells and read as a table.</summary>
    /// <param name="path">The file.</param>
    /// <param name="head">Its first lines that are not blank. There is at least one.</param>
    /// <param name="options">What the user said.</param>
    public static IFileFormat? Choose(string path, string[] head, ReadOptions options)
    {
        _ = path;
        FileLayout? asked = options.Layout;
        IFileFormat? format = Array.Find(TextFormats, format => format.Recognizes(head));

        // JSON may hold a table of any layout. Otherwise the user's word goes before what the text looks like.
        if (asked is not null && format?.Layout != asked && format is not JsonFormat)
            format = asked == FileLayout.Map ? null : Array.Find(TextFormats, format => format.Layout == asked);
        return format;
    }
}
