using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Ulam.Formats.JsonResults;

/// <summary>Reads the results of a stream one at a time, whether each is on a line or spread over many.</summary>
internal static class ResultStream
{
    /// <exception cref="ProfileFormatException">The stream does not hold results of the known schema.</exception>
    public static IEnumerable<T> Read<T>(Stream stream, string path, JsonTypeInfo<T> shape)
        where T : IStored
    {
        using IEnumerator<T?> results = JsonSerializer.DeserializeAsyncEnumerable(stream, shape, topLevelValues: true)
            .ToBlockingEnumerable().GetEnumerator();
        int count = 0;
        for (; MoveNext(results, path); count++)
        {
            if (results.Current is not { Schema: JsonResult.Schema } result)
            {
                throw Refusal(path, 0,
                    $"the result is not of schema {JsonResult.Schema}, which is the one that this version knows");
            }

            yield return result;
        }

        if (count == 0)
            throw Refusal(path, 0, "there is no result");
    }

    public static ProfileFormatException Refusal(string path, long line, string cause) =>
        new(path, line, cause, "Give what median, center or consensus writes with --json");

    private static bool MoveNext<T>(IEnumerator<T> results, string path)
    {
        try
        {
            return results.MoveNext();
        }
        catch (JsonException failure)
        {
            // The parser's message names our internal types and repeats the line number, so both are cut out.
            string cause = failure.Message.Split([" Path: ", " LineNumber: "], StringSplitOptions.None)[0].TrimEnd('.');
            if (cause.Split("missing required properties including: ") is [_, string members])
                cause = $"it lacks {members}";
            else if (cause.Contains("Ulam.") || cause.Contains("System."))
                cause = "the value is of the wrong kind";
            long line = failure.LineNumber + 1 ?? 0;
            throw Refusal(path, line, $"this is not a JSON result (at {failure.Path}: {cause})");
        }
    }
}
