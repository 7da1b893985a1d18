using System.Diagnostics;

using Ulam.Vectors;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Compares each score of other lanes, and so each reason to prune, with a plain count. It mirrors every row as a set
/// of items or as a list of blocks.
/// </summary>
internal sealed class CheckedBlockLanes : BlockLanes
{
    private readonly BlockLanes _tuned;
    private readonly RankingTable _table;
    private readonly ulong[] _itemsOf;
    private readonly ulong[][] _blocksOf;
    private CostFunction _function = new([], 0);

    public CheckedBlockLanes(BlockLanes tuned, RankingTable table, int rows)
    {
        (_tuned, _table, _itemsOf, _blocksOf, Work) = (tuned, table, new ulong[rows], new ulong[rows][], tuned.Work);
        _itemsOf[AllItems] = ulong.MaxValue >> (MaxItems - table.ItemCount);
    }

    public override ReadOnlySpan<int> Scored => _tuned.Scored;

    public override void Use(CostFunction function)
    {
        _tuned.Use(function);
        (_function, Work) = (function, _tuned.Work);
    }

    public override void Reset()
    {
        _tuned.Reset();
        foreach (int ranking in Enumerable.Range(0, _table.Count).Except(Scored.ToArray()))
        {
            if (_function.CostOf(ranking, _table.LengthOf(ranking) - 1) > 0)
                throw new UnreachableException("The lanes leave out a ranking that can cost something.");
        }
    }

    public override void Add(int row, int from, int item)
    {
        _tuned.Add(row, from, item);
        (_itemsOf[row], Work) = (_itemsOf[from] | (1UL << item), _tuned.Work);
    }

    public override void Remove(int row, int from, int item)
    {
        _tuned.Remove(row, from, item);
        (_itemsOf[row], Work) = (_itemsOf[from] & ~(1UL << item), _tuned.Work);
    }

    public override void Start(int row, ReadOnlySpan<Block> blocks)
    {
        _tuned.Start(row, blocks);
        (_blocksOf[row], Work) = (SetsOf(blocks), _tuned.Work);
    }

    public override long Score(int start, ReadOnlySpan<Block> blocks, int level, long limit)
    {
        long score = _tuned.Score(start, blocks, level, limit), plain = 0;
        Work = _tuned.Work;
        ulong[] sets = [.. _blocksOf[start], .. SetsOf(blocks)];
        foreach (int ranking in Scored)
            plain += _function.CostOf(ranking, Distance(ranking, sets));

        if (score < limit)
            PlainTwin.RequireEqual("The score of some blocks", score, plain);
        return score <= plain
            ? score
            : throw new UnreachableException($"Some blocks score {score}, and their plain twin gives only {plain}.");
    }

    private ulong[] SetsOf(ReadOnlySpan<Block> blocks) =>
        Array.ConvertAll(blocks.ToArray(), block => _itemsOf[block.To] & ~_itemsOf[block.From]);

    // The entries outside a longest chain along which neither the tier nor the block goes back.
    private int Distance(int ranking, ulong[] blocks)
    {
        Span<int> keptUpTo = stackalloc int[blocks.Length]; // The longest chain so far that ends in or before a block.
        foreach ((int start, int end) in new EqualRuns(_table.TiersOf(ranking)))
        {
            ulong tier = 0;
            foreach (int item in _table.ItemsOf(ranking)[start..end])
                tier |= 1UL << item;

            // A chain takes the tier's items from a run of blocks. An item in two blocks of that run counts once.
            for (int last = blocks.Length - 1; last >= 0; last--)
            {
                ulong taken = 0;
                for (int first = last; first >= 0; first--)
                {
                    taken |= blocks[first] & tier;
                    int length = keptUpTo[first] + (int)ulong.PopCount(taken);
                    keptUpTo[last] = Math.Max(keptUpTo[last], length);
                }
            }
        }

        return _table.LengthOf(ranking) - keptUpTo[^1];
    }
}
