namespace Ulam.Checker;

/// <summary>
/// Finds the cheapest choice of kept and moved for a few entries, by branch and bound. It decides them in turn. Once
/// all the entries of a charge but its last are kept, the price is added to the cost of keeping that last one.
/// </summary>
internal sealed class Component
{
    public const int MaxEntries = 30;

    private readonly long[] _moveCosts, _keepCosts;
    private readonly bool?[] _isKept;
    private readonly (int Others, int Last, long Price)[][] _chargesAt; // By the last entry but one.
    private readonly long[] _refundsFrom; // The sum of the negative prices in _chargesAt, from each entry on.
    private readonly CancellationToken _cancellation;
    private long _best = long.MaxValue;

    /// <param name="moveCosts">What it costs to move each entry.</param>
    /// <param name="isKept">For each entry that is fixed, whether it is kept.</param>
    /// <param name="charges">Sets of entries, as bits, with the price of keeping all of them.</param>
    /// <param name="cancellation">Ends the search.</param>
    public Component(
        long[] moveCosts, bool?[] isKept, IEnumerable<(int Set, long Price)> charges, CancellationToken cancellation)
    {
        (_moveCosts, _keepCosts, _isKept, _cancellation) = (moveCosts, new long[isKept.Length], isKept, cancellation);
        List<(int Others, int Last, long Price)> joint = [];
        foreach ((int set, long price) in charges.AggregateBy(each => each.Set, 0L, (sum, each) => sum + each.Price))
        {
            int last = int.Log2(set), others = set - (1 << last);
            if (others == 0)
                _keepCosts[last] = price;
            else
                joint.Add((others, last, price));
        }

        var byEntry = joint.ToLookup(charge => int.Log2(charge.Others));
        _chargesAt = [.. Enumerable.Range(0, isKept.Length).Select(entry => byEntry[entry].ToArray())];
        _refundsFrom = new long[isKept.Length + 1];
        for (int entry = isKept.Length - 1; entry >= 0; entry--)
            _refundsFrom[entry] = _refundsFrom[entry + 1] + _chargesAt[entry].Sum(charge => Math.Min(charge.Price, 0));
    }

    public long LeastTotal()
    {
        Search(entry: 0, kept: 0, cost: 0);
        return _best;
    }

    private void Search(int entry, int kept, long cost)
    {
        // No completion costs less than this: each open entry at its cheaper choice, with every refund still to come.
        long least = cost + _refundsFrom[entry];
        for (int open = entry; open < _moveCosts.Length; open++)
            least += Math.Min(_moveCosts[open], _keepCosts[open]);
        if (least >= _best)
            return;
        if (entry == _moveCosts.Length)
        {
            _best = cost;
            return;
        }

        _cancellation.ThrowIfCancellationRequested();
        if (_isKept[entry] != false)
        {
            AddPrices(entry, kept | (1 << entry), sign: 1);
            Search(entry + 1, kept | (1 << entry), cost + _keepCosts[entry]);
            AddPrices(entry, kept | (1 << entry), sign: -1);
        }

        if (_isKept[entry] != true)
            Search(entry + 1, kept, cost + _moveCosts[entry]);
    }

    private void AddPrices(int entry, int kept, int sign)
    {
        foreach ((int others, int last, long price) in _chargesAt[entry])
        {
            if ((others & kept) == others)
                _keepCosts[last] += sign * price;
        }
    }
}
