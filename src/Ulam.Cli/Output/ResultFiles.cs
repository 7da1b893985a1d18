using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Output;

/// <summary>The formats that <c>-o</c> writes, each named by the file's extension.</summary>
internal static class ResultFiles
{
    /// <summary>The extensions, for the help and for refusals.</summary>
    public const string Extensions = ".json, .csv, .xlsx, .soc (PrefLib), .run (TREC), .map or .mct (MapChart)";

    /// <summary>The words of <c>--to</c>, each with the extension that it stands in for.</summary>
    public static readonly (string Word, string Extension)[] Words =
    [
        ("json", ".json"), ("csv", ".csv"), ("xlsx", ".xlsx"), ("preflib", ".soc"), ("trec", ".run"), ("map", ".map"),
        ("mapchart", ".mct"),
    ];

    /// <summary>Chooses the format. This comes before the search, so that a refusal costs no time.</summary>
    /// <param name="path">The file.</param>
    /// <param name="extension">The extension that names the format, where it is not the file's own.</param>
    /// <param name="read">The input.</param>
    /// <param name="k">The most centers that the search may give.</param>
    /// <param name="terminal">Where a warning goes.</param>
    /// <exception cref="UsageException">The extension names no format, or one that does not fit the input.</exception>
    public static Action<Stream, IReadOnlyList<GroupResult>> WriterFor(
        string path, string? extension, ReadResult read, int k, Terminal terminal)
    {
        if (FormatOf(path, extension ?? Path.GetExtension(path)) is not { } format)
            return JsonOutput.Write;

        RequireFit(k);
        string name = format == ResultFormat.PrefLib ? PrefLibFile.NameFor(path, "soc", terminal) : "";
        return (stream, results) =>
        {
            RequireFit(results.Max(result => result.Solution.Centers.Length));
            ResultWriter.Write(stream, format, results, name);
        };

        void RequireFit(int centers)
        {
            if (ResultWriter.Objection(format, read.Groups, centers) is { } objection)
                throw new UsageException($"cannot write {path}: {objection}. End the name with .csv or .json.");
        }
    }

    private static ResultFormat? FormatOf(string path, string extension) => extension.ToLowerInvariant() switch
    {
        ".json" => null,
        ".csv" => ResultFormat.Csv,
        ".xlsx" => ResultFormat.Xlsx,
        ".run" or ".trec" or ".res" => ResultFormat.Trec,
        ".map" => ResultFormat.Map,
        ".mct" => ResultFormat.MapChart,
        _ when PrefLibFile.HasExtension(extension) => ResultFormat.PrefLib,
        _ when Descriptor.Of(path) is not null => null,
        _ => throw new UsageException(
            $"the name {path} does not tell the format. Give --to, or end it with {Extensions}."),
    };
}
