using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Mappings;

/// <summary>One ranking of a <see cref="Sample"/>.</summary>
/// <param name="Group">Its group, or empty.</param>
/// <param name="Name">Its name, if any.</param>
/// <param name="Entries">Its entries in the order of the table, repeats included. There is at least one.</param>
internal sealed record SampledRanking(string Group, string? Name, Entry[] Entries)
{
    /// <summary>Whether each entry has a row to itself, so that the row's other cells are about that entry.</summary>
    public bool RunsDown => Entries[0].Row != Entries[^1].Row;
}

/// <summary>
/// What a mapping makes of a table, or of stretches from all over a large one, and what it leaves over. It tells
/// nothing of the layout.
/// </summary>
internal sealed class Sample
{
    private const int Stretches = 8;
    private const int MaxRankings = 240;
    private const int MaxEntries = 20_000;
    private const int MinRows = 200;

    private readonly EntryReader _reader;

    public Sample(Mapping mapping)
    {
        _reader = new EntryReader(mapping, new ReadLog(strict: false));
        (Table, Numbers) = (mapping.Table, mapping.Numbers);

        // Numbers that are taken for the names of rows could be their counts.
        Leftovers = (mapping with { Labels = Array.FindAll(mapping.Labels, column => !column.IsNumeric) }).Leftovers;
        (Keys, Items, IsWeighted) = (mapping.Rankings, mapping.Items, mapping.Weights is not null);
        Choices = mapping.ByRows && mapping.Listed.All(column => PlaceTitles.Of(column) is { IsWeak: false })
            ? mapping.Listed
            : [];
        ItemsAreCells = !(mapping.ByRows && Numbers.Length > 0) && mapping.Listed.Length + mapping.Items.Length > 0;

        // Columns are rankings of the same rows, so the first rows of each stand for the whole.
        int maxRows = mapping.ByRows || mapping.Entries.Length < 2
            ? MaxEntries / 4
            : Math.Max(MinRows, MaxEntries / mapping.Entries.Length);
        List<SampledRanking> rankings = [];
        List<Entry> entries = [];
        int next = 0, read = 0;
        for (int stretch = 1; stretch <= Stretches; stretch++)
        {
            next = Math.Max(next, (int)((stretch - 1L) * _reader.Count / Stretches));
            for (; next < _reader.Count && read < stretch * MaxRankings / Stretches
                && EntryCount < stretch * MaxEntries / Stretches; next++, read++)
            {
                (double? count, string? name) = _reader.Read(next, entries, maxRows);
                IsWeighted |= count is not null;
                IsCut |= _reader.RowsOf(next).Length > maxRows;
                EntryCount += entries.Count;
                if (entries.Count > 0)
                    rankings.Add(new SampledRanking(_reader.GroupOf(next), name ?? _reader.NameOf(next), [.. entries]));
            }
        }

        (Rankings, IsWhole) = ([.. rankings], read == _reader.Count && !IsCut);
        RunsDown = rankings.Exists(ranking => ranking.RunsDown);
    }

    public Table Table { get; }

    /// <summary>The rankings that have entries.</summary>
    public SampledRanking[] Rankings { get; }

    public int EntryCount { get; }

    /// <summary>Whether it has all that the mapping gives.</summary>
    public bool IsWhole { get; }

    /// <summary>Whether it has only the first rows of some ranking.</summary>
    public bool IsCut { get; }

    /// <summary>Whether the names come from the rows of data, and not from the header.</summary>
    public bool ItemsAreCells { get; }

    public bool IsWeighted { get; }

    /// <summary>The columns from which the entries have their values.</summary>
    public NumberColumn[] Numbers { get; }

    /// <summary>The columns that tell the rankings apart.</summary>
    public Column[] Keys { get; }

    /// <summary>The columns that name a row's item.</summary>
    public Column[] Items { get; }

    /// <summary>The columns of items whose titles say which place each is, best first.</summary>
    public Column[] Choices { get; }

    /// <summary>Whether some ranking has its entries in several rows.</summary>
    public bool RunsDown { get; }

    /// <summary>The columns that have cells and no role.</summary>
    public Column[] Leftovers { get; }

    /// <summary>How many cells should have given an entry and did not.</summary>
    public long Unreadable => _reader.Unreadable;

    /// <summary>By text: how many of those cells have it where a number belongs.</summary>
    public IReadOnlyDictionary<int, long> TimesNoNumber => _reader.TimesNoNumber;

    public IEnumerable<Entry> Entries => Rankings.SelectMany(ranking => ranking.Entries);

    public string NameOf(int item) => _reader.Items.NameOf(item);

    /// <summary>The keys of each ranking, in increasing order.</summary>
    public double[][] SortedKeys() =>
        Array.ConvertAll(Rankings, ranking => ranking.Entries.Select(entry => entry.Key).Order().ToArray());

    /// <summary>
    /// Whether both are whole and give the same rankings, so that a choice between them is no choice.
    /// </summary>
    public bool ReadsLike(Sample other) =>
        IsWhole && other.IsWhole && !IsWeighted && !other.IsWeighted && EntryCount == other.EntryCount
        && Rankings.Length == other.Rankings.Length && Spelled().SequenceEqual(other.Spelled());

    private IEnumerable<(string Group, int Tier, string Name)> Spelled() =>
        from ranking in Rankings
        from tier in ranking.Entries.GroupBy(entry => entry.Key).OrderBy(tier => tier.Key).Index()
        from name in tier.Item.Select(entry => NameOf(entry.Item)).Order(StringComparer.Ordinal)
        select (ranking.Group, tier.Index, name);
}
