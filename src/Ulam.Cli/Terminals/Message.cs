using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Ulam.Cli.Terminals;

/// <summary>
/// What a program that runs the tool gets on standard error in place of text: a line of JSON. docs/wrappers.md lists
/// the types.
/// </summary>
/// <param name="Type">What kind of message it is.</param>
/// <param name="Text">Its words.</param>
/// <param name="WriteFacts">Writes any further members.</param>
internal readonly record struct Message(string Type, string Text, Action<Utf8JsonWriter>? WriteFacts = null)
{
    public ReadOnlySpan<byte> ToLine()
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteString("type", Type);
            json.WriteString("text", Text);
            WriteFacts?.Invoke(json);
            json.WriteEndObject();
        }

        line.Write("\n"u8);
        return line.WrittenSpan;
    }
}
