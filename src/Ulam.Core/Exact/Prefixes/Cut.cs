using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// One level of a <see cref="PrefixTraversal"/>: a sequence of blocks, one more than the level, of which the largest is
/// being cut in two.
/// </summary>
/// <param name="level">The number of cuts before this one.</param>
/// <param name="stateRow">A row of its own, for the state after the blocks ahead.</param>
internal sealed class Cut(int level, int stateRow)
{
    private readonly Block[] _blocks = new Block[level + 2]; // With two halves in place of the block that is cut.
    private int _index;

    public int Level { get; } = level;

    public int StateRow { get; } = stateRow;

    /// <summary>The items of each block.</summary>
    public ulong[] Sets { get; } = new ulong[level + 1];

    /// <summary>The block that is being cut.</summary>
    public Block Whole { get; private set; }

    /// <summary>Its items.</summary>
    public ulong Items { get; private set; }

    /// <summary>How many of them go ahead of the cut.</summary>
    public int AheadSize { get; private set; }

    /// <summary>The score before the cut.</summary>
    public long Score { get; set; }

    public ReadOnlySpan<Block> BlocksAhead => _blocks.AsSpan(0, _index);

    /// <summary>Makes this the first cut.</summary>
    public void CutAll(int itemCount, TreeShape shape)
    {
        Items = Sets[0] = ulong.MaxValue >> (64 - itemCount);
        Whole = new(BlockLanes.NoItems, BlockLanes.AllItems, itemCount);
        AheadSize = shape.AheadOf(itemCount);
    }

    /// <summary>
    /// Makes this the cut that follows a complete one, whose last call of <see cref="Halves"/> gave its final blocks.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(Cut before, ulong ahead, TreeShape shape)
    {
        // Among the largest blocks the last is cut, because each node reads only the blocks from the cut onward.
        Block[] blocks = before._blocks;
        int largest = 0;
        for (int index = 0; index < blocks.Length; index++)
        {
            Sets[index] = before.Sets[index > before._index ? index - 1 : index];
            largest = blocks[index].Size >= blocks[largest].Size ? index : largest;
        }

        for (int index = 0; index < blocks.Length; index++)
            _blocks[index > largest ? index + 1 : index] = blocks[index];
        Sets[before._index] = ahead;
        Sets[before._index + 1] ^= ahead;
        (_index, Whole, Items) = (largest, blocks[largest], Sets[largest]);
        AheadSize = shape.AheadOf(Whole.Size);
    }

    /// <summary>
    /// The blocks from the one that is being cut to the last, with its two halves in its place. An item whose side is
    /// still open is in both halves: the half ahead ends at the row of the items that may precede the cut, and the half
    /// behind starts at the row of those that surely do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Block> Halves(int sureRow, int possibleRow, int aheadSize, int behindSize)
    {
        Span<Block> blocks = _blocks.AsSpan(_index);
        blocks[1] = new(sureRow, Whole.To, behindSize);
        blocks[0] = new(Whole.From, possibleRow, aheadSize);
        return blocks;
    }

    /// <summary>
    /// Whether an order, given as its items' bits, keeps to the blocks and to what is decided of the cut.
    /// </summary>
    public bool Allows(ulong[] order, ulong ahead, ulong behind)
    {
        int position = 0;
        foreach (ulong set in Sets)
        {
            for (int place = 0; place < BitOperations.PopCount(set); place++)
            {
                if ((order[position++] & set & ~(place < AheadSize ? behind : ahead)) == 0)
                    return false;
            }
        }

        return true;
    }
}
