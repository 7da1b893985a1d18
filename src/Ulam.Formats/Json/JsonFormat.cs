using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Ulam.Formats.Bytes;
using Ulam.Formats.Choosing;
using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Text;

namespace Ulam.Formats.Json;

/// <summary>
/// JSON, as one value or a value on each line. Lists of names are read as they are. Numbers are read as a run or a
/// table.
/// </summary>
internal sealed partial class JsonFormat : IFileFormat
{
    public FileLayout? Layout => FileLayout.Json;

    public bool Recognizes(string[] head, string extension)
    {
        // "[Untitled]" starts a list of names, and "[1] Alien" a numbered one. [{1}, {2, 3}] has ties in braces.
        ReadOnlySpan<char> start =
            string.Concat(head.Where(line => !IsRemark(line)).Take(2).Select(line => line.Trim()));
        bool hasTiesInBraces = start is ['[', .. var list] && list.TrimStart() is ['{', .. var tie]
            && tie.TrimStart() is [not ('"' or '}'), ..];
        return !hasTiesInBraces && start is ['[' or '{', ..] && start[1..].TrimStart() is var rest
            && (rest is [] or ['[' or '{' or '"' or ']' or '}', ..]
            || (start[0] == '[' && char.IsAsciiDigit(rest[0]) && Digits.Fill(rest, ".,[] ")));
    }

    public void Read(TextInput input, Collector into)
    {
        List<JsonElement> values = Parse(input);
        if (into.Options is { Layout: null or FileLayout.Trec or FileLayout.Json, Cells: null, Columns: null }
            && JsonRun.Recognizes(values, isAsked: into.Options.Layout == FileLayout.Trec))
        {
            JsonRun.Read(values[0], input.Path, into);
            return;
        }

        if ((KeyedLists(values, input.Path, into.Options) ?? JsonTable.Of(values, input.Path)) is { } grid)
        {
            into.Grids.Add(grid);
            return;
        }

        static string Describe(string? weights) => "JSON, each list a ranking with its best item first"
            + (weights is null or "none" ? "" : $", weighted by {Wording.Quote(weights)}");
        var rankings = new JsonRankings(input.Path, into);
        rankings.Read(values);
        if (rankings.MayCount is { } key)
        {
            OfferedReading Weighted(string weights) => Question.Offer(into, into.Options with { Weights = weights },
                Describe(weights), [], scratch => new JsonRankings(input.Path, scratch).Read(values));
            throw Question.Of(input.Path, $"{Wording.Quote(key)} may say how many times each ranking counts",
                [Weighted(key), Weighted("none")]);
        }

        into.Accounts.Add(new FileAccount(input.Path, FileLayout.Json,
            Describe(into.UsedOptions.Contains(nameof(ReadOptions.Weights)) ? into.Options.Weights : null)));
    }

    private static Grid? KeyedLists(List<JsonElement> values, string path, ReadOptions options) =>
        values is [var only] && options.Layout != FileLayout.Json && !JsonRankings.TellsItsGroups(only)
            ? JsonKeyedLists.Of(only, path)
            : null;

    private static bool IsRemark(ReadOnlySpan<char> line) => line is ['/', '/', ..] or ['`', '`', '`', ..];

    // Python writes NaN and Infinity, which JSON does not have. A number too large to hold is infinite too.
    private static string WithoutPythonsNumbers(string line) =>
        line.Contains("NaN", StringComparison.Ordinal) || line.Contains("Infinity", StringComparison.Ordinal)
            ? TextOrPythonsNumber().Replace(line, match => match.Value switch
            {
                "NaN" => "null",
                "Infinity" => "1e999",
                var text => text,
            })
            : line;

    [GeneratedRegex(@"""(?>[^""\\]+|\\.)*""?|NaN|Infinity")]
    private static partial Regex TextOrPythonsNumber();

    private static List<JsonElement> Parse(TextInput input)
    {
        using var bytes = new MemoryStream();
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            bytes.Write(IsRemark(line) ? [] : Encoding.UTF8.GetBytes(WithoutPythonsNumbers(line.ToString())));
            bytes.WriteByte((byte)'\n');
            InputFiles.CheckSize(input.Path, bytes.Length);
        }

        var reader = new Utf8JsonReader(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), new JsonReaderOptions
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = ReadLimits.JsonDepth + 1,
        });
        try
        {
            Check(reader, input.Path);
            List<JsonElement> values = [];
            while (reader.Read())
                values.Add(JsonElement.ParseValue(ref reader));
            return values;
        }
        catch (JsonException fault)
        {
            throw new ProfileFormatException(input.Path, fault.LineNumber + 1 ?? 0,
                $"the JSON is not valid at character {Wording.Digits(fault.BytePositionInLine + 1 ?? 1)}",
                "Check its brackets, commas and quotes");
        }
    }

    // Runs a copy of the reader, to find the two faults that would otherwise surface without a cause or a place.
    private static void Check(Utf8JsonReader reader, string path)
    {
        while (reader.Read())
        {
            if (reader.CurrentDepth >= ReadLimits.JsonDepth)
                throw ReadLimits.Passed(path, 0, "the depth of the JSON", ReadLimits.JsonDepth,
                    "Write a list of lists of names");
            try
            {
                _ = reader.ValueIsEscaped ? reader.GetString() : null;
            }
            catch (InvalidOperationException)
            {
                throw new ProfileFormatException(path, 0, "a \\u escape is half of a surrogate pair",
                    "Correct the name");
            }
        }
    }
}
