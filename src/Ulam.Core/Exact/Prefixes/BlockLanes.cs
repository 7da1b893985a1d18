using System.Numerics;

using Ulam.Vectors;

namespace Ulam.Exact.Prefixes;

/// <summary>The items that one row holds and another does not, in an order that is still open.</summary>
/// <param name="From">The row of the items ahead of the block.</param>
/// <param name="To">The row of those and the block's own.</param>
/// <param name="Size">The number of items in the block.</param>
internal readonly record struct Block(int From, int To, int Size);

/// <summary>
/// Scores a sequence of blocks, where each ranking may read each block in its own order. No order that the blocks allow
/// is nearer to any ranking, so that is a lower bound, and it is exact where every block is one item.
/// </summary>
/// <remarks>
/// A row of scratch space has a bit for each entry of each ranking. It holds either a set of items or a state of
/// <see cref="Distances.BitParallel"/>. Where a set has j items of a tier, it has the bits of the tier's first j
/// entries, whichever items those are. That is right because a ranking is nearest to an order when it breaks its ties
/// as that order does. Each thread needs its own lanes.
/// </remarks>
internal abstract class BlockLanes
{
    /// <summary>
    /// The rows of the empty set and of all items. The rows from <see cref="FirstFreeRow"/> are the caller's.
    /// </summary>
    public const int NoItems = 0, AllItems = 1, FirstFreeRow = 2;

    /// <summary>The most items, and so the most entries in a ranking.</summary>
    public const int MaxItems = 64;

    /// <summary>The counted work so far. It is the same at every vector width.</summary>
    public long Work { get; protected set; }

    /// <summary>The rankings that scores take in, until the next <see cref="Reset"/>.</summary>
    public abstract ReadOnlySpan<int> Scored { get; }

    /// <param name="table">Rankings of at most <see cref="MaxItems"/> items.</param>
    /// <param name="rows">The number of rows, the two fixed ones included.</param>
    /// <param name="maxCost">
    /// Where the cost function has caps: a bound on any score, and on any ranking's cost before its cap is applied.
    /// </param>
    /// <param name="width">The vectors to use.</param>
    public static BlockLanes Create(RankingTable table, int rows, long maxCost, VectorWidth width) =>
        Math.Max(table.LongestLength, 64 - (int)long.LeadingZeroCount(maxCost)) switch
        {
            <= 16 => Create<ushort>(table, rows, width),
            <= 32 => Create<uint>(table, rows, width),
            _ => Create<ulong>(table, rows, width),
        };

    /// <summary>
    /// Sets the cost function. Until the next <see cref="Reset"/>, scores may leave out the rankings that could cost
    /// nothing under the one before. Such a score is too low, and so still a lower bound.
    /// </summary>
    public abstract void Use(CostFunction function);

    /// <summary>
    /// Begins a new search, with the free rows undefined. From here on, scores leave out the rankings that are too
    /// short to need more than the free moves. For the center of ballots, that is most of them.
    /// </summary>
    public abstract void Reset();

    /// <summary>Makes a row the set of another with one more item.</summary>
    public abstract void Add(int row, int from, int item);

    /// <summary>Makes a row the set of another with one item fewer.</summary>
    public abstract void Remove(int row, int from, int item);

    /// <summary>Makes a row the state after the first blocks of a sequence.</summary>
    public abstract void Start(int row, ReadOnlySpan<Block> blocks);

    /// <summary>The score of a sequence, or some value from <paramref name="limit"/> up to it.</summary>
    /// <param name="start">The row of the state after the first blocks.</param>
    /// <param name="blocks">The rest. Two in a row may share items, which can then be read in either.</param>
    /// <param name="level">
    /// Above 0, the sequence must refine the one last scored at the level before, which must have been below its limit.
    /// No ranking is nearer now than it was then, so a partial sum can show early that the limit is reached.
    /// </param>
    /// <param name="limit">Scores from here on need not be told apart.</param>
    public abstract long Score(int start, ReadOnlySpan<Block> blocks, int level, long limit);

    private static BlockLanes Create<T>(RankingTable table, int rows, VectorWidth width)
        where T : unmanaged, IBinaryInteger<T> => width switch
        {
            VectorWidth.Bits512 => new BlockLanes<Lanes512<T>, T>(table, rows),
            VectorWidth.Bits256 => new BlockLanes<Lanes256<T>, T>(table, rows),
            _ => new BlockLanes<Lanes128<T>, T>(table, rows),
        };
}
