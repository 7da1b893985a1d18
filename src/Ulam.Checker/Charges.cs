namespace Ulam.Checker;

/// <summary>
/// The charges of a <see cref="PriceRule"/>, and the least sum of cost and charges where any entries may be kept,
/// whether they agree with an order or not. Entries that no charges connect are independent, so each connected
/// component is searched by itself.
/// </summary>
internal sealed class Charges(Problem problem, Tokens text)
{
    // Together these keep the memory under a gigabyte.
    private const int MaxEntries = 1 << 22, MaxChargedEntries = 1 << 24;

    private readonly Dictionary<Entry, int> _numberOf = [];
    private readonly List<Entry> _entries = [];
    private readonly List<int> _parent = []; // A union-find forest over the entries' numbers.
    private readonly List<int> _charged = []; // The entries of each charge in turn.
    private readonly List<(long Price, int Start, int End)> _charges = [];

    /// <summary>Adds a price that a solution pays where it keeps all these entries.</summary>
    public void Add(long price, params ReadOnlySpan<Entry> entries)
    {
        if (entries.Length is 0 or > Component.MaxEntries)
            throw text.Error($"a charge has {entries.Length} entries, and must have 1 to {Component.MaxEntries}");
        if (_entries.Count + entries.Length > MaxEntries || _charged.Count + entries.Length > MaxChargedEntries)
            throw text.Error($"one rule has prices on more than {MaxEntries} entries, or {MaxChargedEntries} in all");

        int start = _charged.Count;
        foreach (Entry entry in entries)
        {
            _charged.Add(NumberOf(entry));
            _parent[RootOf(_charged[^1])] = RootOf(_charged[start]);
        }

        _charges.Add((price, start, _charged.Count));
    }

    /// <param name="scaled">Turns a weight into the units of the prices.</param>
    public long LeastTotal(Func<long, long> scaled)
    {
        // An entry without a charge is kept at no cost, unless it is fixed to move.
        foreach (Entry entry in problem.Fixed.Keys)
            NumberOf(entry);

        int[] rootOf = [.. Enumerable.Range(0, _entries.Count).Select(RootOf)];
        ILookup<int, int> chargesOf =
            Enumerable.Range(0, _charges.Count).ToLookup(charge => rootOf[_charged[_charges[charge].Start]]);
        int[][] components =
            [.. Enumerable.Range(0, rootOf.Length).GroupBy(at => rootOf[at], (_, own) => own.ToArray())];
        if (components.Any(members => members.Length > Component.MaxEntries))
            throw text.Error($"the charges connect more than {Component.MaxEntries} entries");

        long[] totals = new long[components.Length];
        int done = 0;
        Parallel.For(0, components.Length, new() { CancellationToken = text.Cancellation }, index =>
        {
            int[] members = components[index];
            var component = new Component(
                [.. members.Select(at => scaled(problem.Weights.GetValueOrDefault(_entries[at].Ranking)))],
                [.. members.Select(at => problem.Fixed.TryGetValue(_entries[at], out bool kept) ? kept : (bool?)null)],
                chargesOf[rootOf[members[0]]].Select(charge => (SetOf(charge, members), _charges[charge].Price)),
                text.Cancellation);
            totals[index] = component.LeastTotal();
            text.Report((double)Interlocked.Increment(ref done) / components.Length);
        });
        return totals.Sum();
    }

    // The charge's entries, with bit i for the component's member i.
    private int SetOf(int charge, int[] members)
    {
        int set = 0;
        for (int at = _charges[charge].Start; at < _charges[charge].End; at++)
            set |= 1 << Array.IndexOf(members, _charged[at]);
        return set;
    }

    private int NumberOf(Entry entry)
    {
        if (_numberOf.TryAdd(entry, _entries.Count))
        {
            _parent.Add(_entries.Count);
            _entries.Add(entry);
        }

        return _numberOf[entry];
    }

    private int RootOf(int number)
    {
        while (_parent[number] != number)
            number = _parent[number] = _parent[_parent[number]];
        return number;
    }
}
