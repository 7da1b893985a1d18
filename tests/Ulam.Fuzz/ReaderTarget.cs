using Ulam.Formats;

namespace Ulam.Fuzz;

/// <summary>
/// Whatever the bytes, they are read or refused, and each reading that a question offers can be asked for.
/// </summary>
internal static class ReaderTarget
{
    public static void Run(byte[] bytes, string extension)
    {
        foreach (OfferedReading offer in ReadingsOffered(bytes, extension, null))
            _ = ReadingsOffered(bytes, extension, offer.Options);
    }

    private static ImmutableArray<OfferedReading> ReadingsOffered(byte[] bytes, string extension, ReadOptions? options)
    {
        try
        {
            using var file = new MemoryStream(bytes);
            _ = ProfileReader.ReadStream(file, $"input.{extension}", options);
            return [];
        }
        catch (ProfileFormatException refusal)
        {
            return refusal.Readings;
        }
    }
}
