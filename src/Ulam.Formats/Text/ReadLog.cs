namespace Ulam.Formats.Text;

/// <summary>
/// Collects notes and warnings. A fault is apt to recur on many lines, so only the first few of each kind are spelled
/// out and the rest are counted.
/// </summary>
internal sealed class ReadLog(bool strict)
{
    private const int SpelledOut = 5;

    private readonly List<string> _notes = [];
    private readonly List<string> _warnings = [];
    private readonly Dictionary<string, int> _timesOf = [];

    public ImmutableArray<string> Notes => [.. _notes];

    public ImmutableArray<string> Warnings =>
    [
        .. _warnings,
        .. _timesOf.Keys.Where(kind => _timesOf[kind] > SpelledOut)
            .Select(kind => $"{kind} in {Wording.Count(_timesOf[kind] - SpelledOut, "more place")}."),
    ];

    public void Note(string text)
    {
        if (!_notes.Contains(text))
            _notes.Add(text);
    }

    /// <param name="path">The file.</param>
    /// <param name="line">The line, or 0.</param>
    /// <param name="cause">What is wrong.</param>
    /// <param name="outcome">What the reader does about it. Faults with the same outcome are of one kind.</param>
    /// <param name="remedy">What the user can do about it, which is said where it is an error.</param>
    public void Warn(string path, long line, string cause, string outcome, string remedy = "Correct the file")
    {
        if (strict)
            throw new ProfileFormatException(path, line, cause, $"{remedy}, or leave out --strict");
        if ((_timesOf[outcome] = _timesOf.GetValueOrDefault(outcome) + 1) <= SpelledOut)
            _warnings.Add($"{Wording.Where(path, line)}: {cause}. {outcome}.");
    }
}
