namespace Ulam.Checker;

/// <summary>Three of the sequences of a search, with their prices by item and their heaviest alignments.</summary>
internal sealed record PricedTriple(int A, int B, int C, Dictionary<int, TriplePrices> Prices, Alignments Alignments);

/// <summary>
/// Tries every alignment of some sequences that matches each item at most once, from the back. Any order gives one, by
/// matching each item in the rankings that keep it. The heaviest ranking of an item can always keep it alone, so a
/// match saves the weight of its rankings less that one's. Sets of rankings are bits.
/// </summary>
internal sealed class AlignmentSearch
{
    // These keep the open nodes, the states that have been seen and the cache within about 256 MB each.
    private const int MaxNumbers = 1 << 26, MaxCached = 1 << 22;

    private readonly int[][] _sequences;
    private readonly long[] _weights;
    private readonly PricedTriple[] _triples;
    private readonly Tokens _text;
    private readonly int[] _rankedBy;
    private readonly long[][] _surplus; // By item and set: the most that a subset saves beyond its charges, or 0.
    private readonly Dictionary<long, long> _cache = [];

    public AlignmentSearch(int[][] sequences, long[] weights, PricedTriple[] triples, int itemCount, Tokens text)
    {
        (_sequences, _weights, _triples, _text) = (sequences, weights, triples, text);
        _rankedBy = [.. Enumerable.Range(0, itemCount)
            .Select(item => sequences.Select((sequence, member) => sequence.Contains(item) ? 1 << member : 0).Sum())];
        _surplus = [.. Enumerable.Range(0, itemCount).Select(SurplusOf)];
    }

    /// <summary>Throws unless every alignment leaves at least this weight to move.</summary>
    public void Refute(long target)
    {
        var root = new Node([.. _sequences.Select(sequence => sequence.Length)], [.. _rankedBy],
            [.. _triples.Select(triple => triple.Alignments.Heaviest)]);
        root.Moved = _rankedBy.Select((set, item) => Saving(item, set)).Sum();
        root.Bound = root.Moved - root.Charges.Sum() - _surplus.Sum(bySet => bySet[^1]);

        // Of two nodes that can go on in the same ways, only the cheaper needs to.
        Dictionary<string, long> leastMoved = [];
        Stack<Node> open = new([root]);
        int size = 50 + _rankedBy.Length + 2 * _triples.Length;
        while (open.TryPop(out Node? node))
        {
            string state = node.State();
            if (leastMoved.GetValueOrDefault(state, long.MaxValue) <= node.Moved)
                continue;
            if (leastMoved.Count < MaxNumbers / (20 + state.Length))
                leastMoved[state] = node.Moved;
            if (node.Moved < target)
                throw _text.Error($"some alignment moves a weight of only {node.Moved}, which is less than {target}");

            List<Node> children = [];
            foreach ((int item, int reach) in WithinReach(node, target))
            {
                _text.Report(0);
                _text.Cancellation.ThrowIfCancellationRequested();
                Branch(Restrict(node.Copy(), item, reach), item, reach, target, children);
                if (open.Count + children.Count > MaxNumbers / size)
                    throw _text.Error($"the search over alignments has more than {MaxNumbers / size} open nodes");
            }

            foreach (Node child in children.OrderByDescending(child => child.Bound))
                open.Push(child);
        }
    }

    private static bool Has(int set, int member) => (set >> member & 1) != 0;

    private long Saving(int item, int set) => _weights.Where((_, member) => Has(set, member)).Sum()
        - _weights.Where((_, member) => Has(_rankedBy[item], member)).Max();

    private long[] SurplusOf(int item)
    {
        _text.Cancellation.ThrowIfCancellationRequested();
        long[] surplus = new long[1 << _sequences.Length];
        for (int set = 1; set < surplus.Length; set++)
        {
            if ((set & ~_rankedBy[item]) == 0)
            {
                surplus[set] = Saving(item, set) - _triples.Sum(triple => triple.Prices.GetValueOrDefault(item)
                    .Of(Has(set, triple.A), Has(set, triple.B), Has(set, triple.C)));
            }

            for (int rest = set; rest != 0; rest &= rest - 1)
                surplus[set] = Math.Max(surplus[set], surplus[set - (rest & -rest)]);
        }

        return surplus;
    }

    // The rankings that can match each item next. One must drop all that follows the item, and dropping more never
    // lowers the bound.
    private IEnumerable<KeyValuePair<int, int>> WithinReach(Node node, long target)
    {
        Dictionary<int, int> reach = [];
        foreach ((int member, int[] sequence) in _sequences.Index())
        {
            Node shortened = node.Copy();
            for (int end = node.Ends[member]; end > 0 && Shorten(shortened, member, end).Bound < target; end--)
                reach[sequence[end - 1]] = reach.GetValueOrDefault(sequence[end - 1]) | 1 << member;
        }

        return reach.Where(each => int.PopCount(each.Value & node.MayKeep[each.Key]) > 1);
    }

    // Matches the item in each set of the rankings that may keep it, of which the undecided ones can be left out.
    private void Branch(Node node, int item, int undecided, long target, List<Node> children)
    {
        if (node.Bound >= target || !node.IsOpen(item))
            return;
        if (undecided == 0)
        {
            if (Match(node, item).Bound < target)
                children.Add(node);
            return;
        }

        // A ranking whose sequence ends in the item loses nothing by keeping it too.
        int member = int.TrailingZeroCount(undecided), end = EndAt(node, member, item);
        if (end < node.Ends[member])
            Branch(Restrict(node.Copy(), item, ~(1 << member)), item, undecided - (1 << member), target, children);
        Branch(Shorten(node, member, end), item, undecided - (1 << member), target, children);
    }

    // Afterwards each sequence drops the items at its end that can match nothing any more.
    private Node Match(Node node, int item)
    {
        long saving = Saving(item, node.MayKeep[item]);
        (node.Moved, node.Bound) = (node.Moved - saving, node.Bound - saving);
        Restrict(node, item, 0);
        foreach ((int member, int[] sequence) in _sequences.Index())
        {
            int end = node.Ends[member];
            while (end > 0 && !node.IsOpen(sequence[end - 1]))
                end--;
            Shorten(node, member, end);
        }

        return node;
    }

    private int EndAt(Node node, int member, int item) =>
        _sequences[member].AsSpan(0, node.Ends[member]).LastIndexOf(item) + 1;

    private Node Restrict(Node node, int item, int set)
    {
        node.Bound += _surplus[item][node.MayKeep[item]] - _surplus[item][node.MayKeep[item] &= set];
        return node;
    }

    private Node Shorten(Node node, int member, int end)
    {
        if (end == node.Ends[member])
            return node;
        ReadOnlySpan<int> dropped = _sequences[member].AsSpan(end..node.Ends[member]);
        node.Ends[member] = end;
        foreach (int item in dropped)
            Restrict(node, item, EndAt(node, member, item) == 0 ? ~(1 << member) : -1);
        for (int at = 0; at < _triples.Length; at++)
        {
            if (_triples[at].A == member || _triples[at].B == member || _triples[at].C == member)
                node.Bound += node.Charges[at] - (node.Charges[at] = ChargesOf(at, node.Ends));
        }

        return node;
    }

    private long ChargesOf(int triple, int[] ends)
    {
        (int a, int b, int c) = (ends[_triples[triple].A], ends[_triples[triple].B], ends[_triples[triple].C]);
        long key = ((triple * 1009L + a) * 1009 + b) * 1009 + c; // No sequence is as long as that.
        if (_cache.Count == MaxCached)
            _cache.Clear();
        return _cache.TryGetValue(key, out long known)
            ? known
            : _cache[key] = _triples[triple].Alignments.HeaviestOf(a, b, c);
    }

    /// <param name="Ends">The length of what is left of each sequence.</param>
    /// <param name="MayKeep">By item, the rankings that may still keep it.</param>
    /// <param name="Charges">By triple, the heaviest alignment of what is left.</param>
    private sealed record Node(int[] Ends, int[] MayKeep, long[] Charges)
    {
        /// <summary>The weight that moves if nothing more is matched.</summary>
        public long Moved { get; set; }

        /// <summary>That less all charges and surpluses, which together are the most that can still be saved.</summary>
        public long Bound { get; set; }

        public bool IsOpen(int item) => int.PopCount(MayKeep[item]) > 1;

        public Node Copy() => this with { Ends = [.. Ends], MayKeep = [.. MayKeep], Charges = [.. Charges] };

        /// <summary>The ends, and a bit for each open item.</summary>
        public string State()
        {
            char[] state = [.. Ends.Select(end => (char)end), .. new char[MayKeep.Length / 16 + 1]];
            for (int item = 0; item < MayKeep.Length; item++)
                state[Ends.Length + item / 16] |= (char)(IsOpen(item) ? 1 << item % 16 : 0);
            return new(state);
        }
    }
}
