using Ulam.Formats.Results;

namespace Ulam.Formats;

/// <summary>Writes solutions in the formats that other tools read.</summary>
public static class ResultWriter
{
    /// <summary>
    /// Says why the format cannot hold the solutions of these groups, or null where it can. Ask before solving.
    /// </summary>
    /// <param name="format">The format.</param>
    /// <param name="groups">The groups to be solved.</param>
    /// <param name="k">The most centers that a group may get.</param>
    public static string? Objection(ResultFormat format, IReadOnlyList<ProfileGroup> groups, int k = 1)
    {
        ArgumentNullException.ThrowIfNull(groups);
        return format switch
        {
            ResultFormat.PrefLib when groups.Count != 1 => "a PrefLib file holds one group",
            ResultFormat.Trec or ResultFormat.Map or ResultFormat.MapChart when k > 1 =>
                "it holds one order for each group, so k must be 1",
            ResultFormat.Trec when groups.Any(group => !TrecResult.CanName(group)) =>
                "a TREC run cannot hold names with spaces",
            ResultFormat.Map or ResultFormat.MapChart when groups.Any(group => group.Positions.IsEmpty) =>
                "a consensus map needs genetic maps for input",
            ResultFormat.MapChart when !groups.All(MapChartResult.CanName) =>
                "MapChart's format cannot hold names with quotes or line breaks",
            _ => null,
        };
    }

    /// <summary>Writes a solution for each group.</summary>
    /// <param name="writer">Where the text goes. It stays open.</param>
    /// <param name="format">The format.</param>
    /// <param name="groups">The groups, as they were read.</param>
    /// <param name="solutions">Their solutions, in the same order.</param>
    /// <param name="explanations">Theirs too, if any. CSV takes support, ranges and outliers from them.</param>
    /// <exception cref="ArgumentException">
    /// The solutions are not those of the groups, or there is an <see cref="Objection"/>.
    /// </exception>
    public static void Write(
        TextWriter writer, ResultFormat format, IReadOnlyList<ProfileGroup> groups, IReadOnlyList<Solution> solutions,
        IReadOnlyList<Explanation?>? explanations = null)
    {
        ArgumentNullException.ThrowIfNull(groups);
        ArgumentNullException.ThrowIfNull(solutions);
        if (solutions.Count == 0 || !solutions.Select(each => each.Profile).SequenceEqual(groups.Select(ProfileOf)))
            throw new ArgumentException("Give the solution of each group's profile, in order.", nameof(solutions));
        Write(writer, format, [.. groups.Select((group, index) =>
            new GroupResult(group, solutions[index]) { Explanation = explanations?[index] })]);
    }

    /// <summary>Writes the result of each group.</summary>
    /// <param name="writer">Where the text goes. It stays open.</param>
    /// <param name="format">The format.</param>
    /// <param name="results">At least one. CSV takes support, ranges and outliers from their explanations.</param>
    /// <exception cref="ArgumentException">
    /// A solution is not that of its group, there is an <see cref="Objection"/>, or the format is not text.
    /// </exception>
    public static void Write(TextWriter writer, ResultFormat format, IReadOnlyList<GroupResult> results)
    {
        ArgumentNullException.ThrowIfNull(writer);
        WriteText(writer, format, Checked(format, results), "centers.soc");
    }

    /// <summary>Writes the result of each group as the bytes of a file, in any of the formats. Text is UTF-8.</summary>
    /// <param name="stream">Where the bytes go. It stays open.</param>
    /// <param name="format">The format.</param>
    /// <param name="results">At least one. A table takes support, ranges and outliers from their explanations.</param>
    /// <param name="fileName">The file's name, which PrefLib states in its header.</param>
    /// <exception cref="ArgumentException">
    /// A solution is not that of its group, or there is an <see cref="Objection"/>.
    /// </exception>
    public static void Write(Stream stream, ResultFormat format, IReadOnlyList<GroupResult> results, string fileName)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(fileName);
        if (format == ResultFormat.Xlsx)
        {
            XlsxResult.Write(stream, Checked(format, results));
            return;
        }

        using var writer = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
        WriteText(writer, format, Checked(format, results), fileName);
    }

    private static GroupResult[] Checked(ResultFormat format, IReadOnlyList<GroupResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        if (results.Count == 0 || results.Any(result => result.Solution.Profile != result.Group.Profile))
            throw new ArgumentException("Give each group with the solution of its own profile.", nameof(results));
        int k = results.Max(result => result.Solution.Centers.Length);
        if (Objection(format, [.. results.Select(result => result.Group)], k) is { } objection)
            throw new ArgumentException($"The format does not fit: {objection}.", nameof(format));
        return [.. results];
    }

    private static void WriteText(TextWriter writer, ResultFormat format, GroupResult[] results, string fileName)
    {
        Action<TextWriter, GroupResult[]> write = format switch
        {
            ResultFormat.Csv => CsvResult.Write,
            ResultFormat.PrefLib => (_, _) => PrefLibResult.Write(writer, results, fileName),
            ResultFormat.Trec => TrecResult.Write,
            ResultFormat.Map => MapResult.Write,
            ResultFormat.MapChart => MapChartResult.Write,
            ResultFormat.Xlsx => throw new ArgumentException("Write a workbook to a stream.", nameof(format)),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(writer, results);
    }

    private static Profile ProfileOf(ProfileGroup group) => group.Profile;
}
