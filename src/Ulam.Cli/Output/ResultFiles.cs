using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Output;

/// <summary>The formats that <c>-o</c> writes, each named by the file's extension.</summary>
internal static class ResultFiles
{
    /// <summary>The extensions, for the help and for refusals.</summary>
    public const string Extensions = ".json, .csv, .soc (PrefLib), .run (TREC) or .map";

    /// <summary>Chooses the format. This comes before the search, so that a refusal costs no time.</summary>
    /// <param name="path">The file.</param>
    /// <param name="read">The input.</param>
    /// <param name="k">The most centers that the search may give.</param>
    /// <exception cref="UsageException">The extension names no format, or one that does not fit the input.</exception>
    public static Action<Stream, IReadOnlyList<GroupResult>> WriterFor(string path, ReadResult read, int k = 1)
    {
        if (FormatOf(path) is not { } format)
            return JsonOutput.Write;

        RequireFit(k);
        return (stream, results) =>
        {
            RequireFit(results.Max(result => result.Solution.Centers.Length));
            using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
            ResultWriter.Write(writer, format, results);
        };

        void RequireFit(int centers)
        {
            if (ResultWriter.Objection(format, read.Groups, centers) is { } objection)
                throw new UsageException($"cannot write {path}: {objection}. End the name with .csv or .json.");
        }
    }

    private static ResultFormat? FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => null,
        ".csv" => ResultFormat.Csv,
        ".soc" or ".soi" or ".toc" or ".toi" => ResultFormat.PrefLib,
        ".run" or ".trec" or ".res" => ResultFormat.Trec,
        ".map" => ResultFormat.Map,
        _ => throw new UsageException($"the name {path} does not tell the format. End it with {Extensions}."),
    };
}
