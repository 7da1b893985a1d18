using System.Text.Encodings.Web;
using System.Text.Json;

using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Input;

/// <summary>
/// Deals with files that can be read in several ways. A person at a terminal picks a reading by its number, and the
/// command goes on. A program that asked for JSON gets the readings as data. For anybody else the question is an error.
/// </summary>
internal static class Questions
{
    public static ReadResult Read(string[] paths, ReadOptions options, Terminal terminal, bool printsJson)
    {
        while (true)
        {
            try
            {
                return ProfileReader.ReadAll(paths, options);
            }
            catch (ProfileFormatException question) when (question.Readings.Length > 0)
            {
                if (printsJson)
                    WriteJson(terminal.Output, question);
                if (printsJson || terminal.ReadAnswer is null || !paths.All(CanBeReadAgain))
                    throw;
                options = Pick(question, terminal).Options;
            }
        }
    }

    // A pipe is empty the second time.
    private static bool CanBeReadAgain(string path) =>
        path != "-" && (Directory.Exists(path) || new FileInfo(path) is { Exists: true } file
            && (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true, Length: > 0 });

    private static OfferedReading Pick(ProfileFormatException question, Terminal terminal)
    {
        ImmutableArray<OfferedReading> readings = question.Readings;
        terminal.Note($"{question.Path}: {question.Cause}.\n");
        foreach ((int index, OfferedReading reading) in readings.Index())
            terminal.Note($"  {index + 1}. {reading.ToString().Replace("\n", "\n     ")}");

        terminal.Note("");
        string numbers = readings.Length == 1 ? "1" : $"1 to {readings.Length}";
        while (terminal.Ask(
            $"Which reading do you mean? Type {numbers}, or only Enter to stop: ")?.Trim() is { Length: > 0 } answer)
        {
            if (OptionKinds.ParseWhole(answer, 1, readings.Length) is not { } number)
                continue;

            OfferedReading picked = readings[(int)number - 1];
            terminal.Note($"Next time, add: {picked.CommandLine}");
            return picked;
        }

        throw new UsageException("no reading was chosen. State one in options: see --layout in the help.");
    }

    private static void WriteJson(Stream output, ProfileFormatException question)
    {
        using (var json = new Utf8JsonWriter(output, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteString("file", question.Path);
            json.WriteString("question", question.Cause);
            json.WriteStartArray("readings");
            foreach (OfferedReading reading in question.Readings)
                WriteReading(json, reading);
            json.WriteEndArray();
            json.WriteEndObject();
        }

        output.WriteByte((byte)'\n');
        output.Flush();
    }

    private static void WriteReading(Utf8JsonWriter json, OfferedReading reading)
    {
        void WriteList(ImmutableArray<string> texts)
        {
            json.WriteStartArray();
            foreach (string text in texts)
                json.WriteStringValue(text);
            json.WriteEndArray();
        }

        json.WriteStartObject();
        json.WritePropertyName("options");
        WriteList(reading.Arguments);
        json.WriteString("description", reading.Description);
        json.WriteStartArray("first");
        foreach (ImmutableArray<string> tier in reading.First)
            WriteList(tier);
        json.WriteEndArray();
        json.WritePropertyName("doubts");
        WriteList(reading.Doubts);
        json.WriteEndObject();
    }
}
