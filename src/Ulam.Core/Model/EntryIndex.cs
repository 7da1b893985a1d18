namespace Ulam;

/// <summary>
/// A <see cref="RankingTable"/> looked up by item: the entries that hold each item, in order of ranking.
/// </summary>
internal sealed class EntryIndex
{
    private readonly int[] _starts;
    private readonly (int Ranking, int Entry)[] _entries;

    public EntryIndex(RankingTable table)
    {
        _starts = [0, .. table.Frequencies()];
        for (int item = 0; item < table.ItemCount; item++)
        {
            MaxFrequency = Math.Max(MaxFrequency, _starts[item + 1]);
            _starts[item + 1] += _starts[item];
        }

        int[] next = [.. _starts];
        _entries = new (int, int)[table.EntryCount];
        for (int ranking = 0; ranking < table.Count; ranking++)
        {
            ReadOnlySpan<int> items = table.ItemsOf(ranking);
            for (int entry = 0; entry < items.Length; entry++)
                _entries[next[items[entry]]++] = (ranking, entry);
        }
    }

    /// <summary>The most rankings that hold any one item.</summary>
    public int MaxFrequency { get; }

    /// <summary>
    /// Each ranking that holds the item, with the item's index in <see cref="RankingTable.ItemsOf"/>.
    /// </summary>
    public ReadOnlySpan<(int Ranking, int Entry)> Of(int item) =>
        _entries.AsSpan(_starts[item], _starts[item + 1] - _starts[item]);
}
