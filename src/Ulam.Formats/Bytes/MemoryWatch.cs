namespace Ulam.Formats.Bytes;

/// <summary>
/// Stops a text that would fill the machine before it met any other limit, as a pipe that never ends does. Tables, runs
/// and maps are held until their last line, and the system would kill the process without a word.
/// </summary>
internal sealed class MemoryWatch(string path)
{
    private const int CharactersBetweenLooks = 1 << 24;

    private long _sinceLook;
    private long? _limit;

    private static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static ProfileFormatException Refusal(string path, long line) => new(path, line,
        $"it needs more than the limit of half of the {Wording.Grouped(Available / 1_000_000)} MB of memory",
        "Split the input, or save it as PrefLib, which takes the least");

    /// <summary>Counts more of the text. Reading may take half of what was free at the first look.</summary>
    /// <exception cref="ProfileFormatException">It takes more.</exception>
    public void Count(int characters, long line)
    {
        if ((_sinceLook += characters) < CharactersBetweenLooks)
            return;
        _sinceLook = 0;
        long held = GC.GetTotalMemory(forceFullCollection: false);
        _limit ??= (Available + held) / 2;
        if (held > _limit && GC.GetTotalMemory(forceFullCollection: true) > _limit)
            throw Refusal(path, line);
    }
}
