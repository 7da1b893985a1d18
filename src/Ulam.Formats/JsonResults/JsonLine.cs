using System.Text.Encodings.Web;
using System.Text.Json;

namespace Ulam.Formats.JsonResults;

/// <summary>
/// One JSON object on one line, flushed to its stream as it grows, so that memory does not grow with it.
/// </summary>
internal static class JsonLine
{
    private const int BufferBytes = 1 << 16;

    public static void Write(Stream stream, Action<Utf8JsonWriter> writeMembers)
    {
        // The default encoder guards text inside HTML, and would turn every letter outside ASCII into an escape.
        JsonWriterOptions options =
            new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>Empties the buffer if it is full. Call it in every loop that can be long.</summary>
    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending >= BufferBytes)
            json.Flush();
    }

    public static void WriteSeconds(this Utf8JsonWriter json, TimeSpan elapsed) =>
        json.WriteNumber("seconds"u8, Math.Round(elapsed.TotalSeconds, 3));

    /// <summary>Writes a statistic to four decimals, or null where there is none.</summary>
    public static void WriteRounded(this Utf8JsonWriter json, ReadOnlySpan<byte> name, double? value)
    {
        if (value is { } number)
            json.WriteNumber(name, Math.Round(number, 4));
        else
            json.WriteNull(name);
    }

    public static void WriteStrings(this Utf8JsonWriter json, ReadOnlySpan<byte> name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    public static void WriteOrder(this Utf8JsonWriter json, Profile profile, Order order)
    {
        json.WriteStartArray();
        foreach (int item in order.Items)
        {
            json.WriteStringValue(profile.NameOf(item));
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes the members <c>moved</c>, <c>from</c> and <c>to</c>, which count places from 1.</summary>
    public static void WriteMoves(this Utf8JsonWriter json, Profile profile, ImmutableArray<Move<int>> moves)
    {
        json.WriteStartArray("moved"u8);
        foreach (Move<int> move in moves)
            json.WriteStringValue(profile.NameOf(move.Item));
        json.WriteEndArray();
        json.WriteStartArray("from"u8);
        foreach (Move<int> move in moves)
            json.WriteNumberValue(move.From + 1);
        json.WriteEndArray();
        json.WriteStartArray("to"u8);
        foreach (Move<int> move in moves)
            json.WriteNumberValue(move.To + 1);
        json.WriteEndArray();
    }
}
