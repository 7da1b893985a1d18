// The target of coverage-guided fuzzing: whatever the bytes, they are read or refused, and each reading that a question
// offers can be asked for. An input's first line is the file's extension, which is evidence of its format.
using System.Text;
using SharpFuzz;
using Ulam.Formats;

Fuzzer.OutOfProcess.Run(input =>
{
    using var copy = new MemoryStream();
    input.CopyTo(copy);
    byte[] bytes = copy.ToArray();
    int start = Array.IndexOf(bytes, (byte)'\n') + 1;
    string extension = string.Concat(Encoding.ASCII.GetString(bytes, 0, start).Where(char.IsAsciiLetter));
    foreach (OfferedReading offer in ReadingsOffered(null))
        _ = ReadingsOffered(offer.Options);

    ImmutableArray<OfferedReading> ReadingsOffered(ReadOptions? options)
    {
        try
        {
            using var file = new MemoryStream(bytes, start, bytes.Length - start);
            _ = ProfileReader.ReadStream(file, $"input.{extension}", options);
            return [];
        }
        catch (ProfileFormatException refusal)
        {
            return refusal.Readings;
        }
    }
});
