using Ulam.Formats.Mappings;

namespace Ulam.Formats.Auditing;

/// <summary>How often each item of a sample comes, and in how many rankings.</summary>
internal sealed class Sharing
{
    private readonly Sample _sample;
    private readonly Dictionary<int, (int Entries, int Rankings, int Last)> _seen = [];

    public Sharing(Sample sample)
    {
        _sample = sample;
        foreach ((int index, SampledRanking ranking) in sample.Rankings.Index())
        {
            foreach (Entry entry in ranking.Entries)
            {
                (int entries, int rankings, int last) = _seen.GetValueOrDefault(entry.Item, (0, 0, -1));
                _seen[entry.Item] = (entries + 1, rankings + (last == index ? 0 : 1), index);
            }
        }
    }

    public IEnumerable<int> Items => _seen.Keys;

    public int EntriesOf(int item) => _seen[item].Entries;

    /// <summary>How many entries have the item in a ranking that had it before.</summary>
    public int RepeatsOf(int item) => _seen[item].Entries - _seen[item].Rankings;

    /// <summary>Whether another ranking has the item too, as far as can be told without reading them all.</summary>
    public bool IsShared(int item) => _seen[item].Rankings > 1 || (!_sample.IsWhole && _sample.Rankings.Length > 1
        && (item >= _sample.Table.Grid.Texts.Count || _sample.Table.TimesOf(item) > _seen[item].Entries));

    /// <summary>The share of the entries that have one of the items.</summary>
    public double ShareOf(IEnumerable<int> items) => (double)items.Sum(EntriesOf) / _sample.EntryCount;
}
