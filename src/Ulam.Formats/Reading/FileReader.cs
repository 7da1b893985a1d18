using Ulam.Formats.Bytes;
using Ulam.Formats.Choosing;
using Ulam.Formats.Collecting;
using Ulam.Formats.Json;
using Ulam.Formats.Packed;
using Ulam.Formats.Text;
using Ulam.Formats.Workbooks;

namespace Ulam.Formats.Reading;

/// <summary>
/// Reads one file: unpacks it, decodes it, and hands it to the format that claims it.
/// </summary>
internal sealed class FileReader(string path, Collector into)
{
    /// <summary>How the file is stored. It is known once the file is read.</summary>
    public string Encoding { get; private set; } = "";

    public void Read()
    {
        Stream? given = into.Source ?? (path == InputFiles.StandardInput ? into.Options.StandardInput : null);
        using Stream? opened = given is null ? InputFiles.Open(path) : null;
        using var bytes =
            new ByteInput(given ?? opened!, _ => into.Options.CancellationToken.ThrowIfCancellationRequested());
        try
        {
            if (GzipInput.Recognizes(bytes.Head))
            {
                GzipInput.Read(path, bytes, ReadUnpacked);
                Encoding += ", gzip";
            }
            else
            {
                ReadUnpacked(bytes);
            }

            if (into.Grids.Count > 0)
                TableReader.Read(into.Grids, FormatList.TableFormats, into);
            into.Grids.Clear();
        }
        catch (ProfileLimitException limit)
        {
            throw new ProfileFormatException(path, 0, limit.Message, "Split the input, or leave some of it out");
        }
        catch (OutOfMemoryException)
        {
            throw MemoryWatch.Refusal(path, 0); // Under a cap, one list that doubles can pass it between two looks.
        }
    }

    private void ReadUnpacked(ByteInput bytes)
    {
        if (PackedReader.Recognizes(bytes.Head))
        {
            Encoding = "packed";
            new PackedReader(path, into).Read(bytes);
            return;
        }

        if (Workbook.Recognizes(bytes.Head))
        {
            Encoding = "workbook";
            into.UsedOptions.Add(nameof(ReadOptions.Sheet));
            into.Grids.AddRange(Workbook.Sheets(path, bytes, into.Options.Sheet));
            return;
        }

        into.UsedOptions.Add(nameof(ReadOptions.Encoding));
        (TextReader reader, Encoding) = Encodings.Open(path, bytes, into.Options.Encoding, into.Log);
        using (reader)
            ReadText(new TextInput(path, JsonLineBreaker.Suits(bytes.Head) ? new JsonLineBreaker(reader) : reader));
        if (reader is Utf8Reader { MetLegacyBytes: true })
            Encoding = "Windows-1252";
    }

    private void ReadText(TextInput input)
    {
        if (into.Options.Lines is { } lines)
            input.Keep(LineRange.Parse(lines, path));

        string[] head = input.Head();
        if (head.Length == 0)
            throw new ProfileFormatException(path, 0, "the file is empty", "Give a file with at least one ranking");

        if (FormatList.Choose(path, head, into.Options) is { } format)
            format.Read(input, into);
        else
            TableReader.AddText(input, head, into);
    }
}
