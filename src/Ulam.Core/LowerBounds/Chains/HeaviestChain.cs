using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ulam.Vectors;

namespace Ulam.LowerBounds.Chains;

/// <summary>An item that two rankings share: its tier in the second, and the index of its price.</summary>
internal readonly record struct Link(int Tier, int Price);

/// <summary>Finds the subsequence of links whose tiers never fall and whose prices add up to the most.</summary>
internal abstract class HeaviestChain
{
    /// <param name="capacity">More than any tier, and at least the number of links.</param>
    /// <param name="width">The width of the vectors.</param>
    public static HeaviestChain Create(int capacity, VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new HeaviestChain<Lanes512<int>>(capacity),
        VectorWidth.Bits256 => new HeaviestChain<Lanes256<int>>(capacity),
        _ => new HeaviestChain<Lanes128<int>>(capacity),
    };

    /// <summary>Returns the chain's price, and lowers the subgradient of each of its links by one.</summary>
    public abstract int Find(ReadOnlySpan<Link> links, Prices prices);
}

/// <summary>
/// Answers "the heaviest chain so far that ends below this tier" from a tree of prefix maxima with one vector a node.
/// Write a tier in base L, for L lanes. Each level of the tree stands for one digit, and lane d of a node holds the
/// best chain that ends at a digit below d. So a query reads one lane a level, and an update writes one vector a level,
/// with none of a Fenwick tree's unpredictable branches.
/// </summary>
internal sealed class HeaviestChain<TLanes> : HeaviestChain
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private readonly int[] _levelStarts;
    private readonly int[] _tree;
    private readonly int[] _ends;
    private readonly int[] _ramp = [.. new int[TLanes.Count], .. Enumerable.Repeat(-1, TLanes.Count)];

    public HeaviestChain(int capacity)
    {
        List<int> starts = [0];
        for (int last = capacity; last > 0; last /= TLanes.Count)
            starts.Add(starts[^1] + (last / TLanes.Count + 1) * TLanes.Count);
        _levelStarts = [.. starts[..^1]];
        _tree = new int[starts[^1]];
        _ends = new int[capacity];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Find(ReadOnlySpan<Link> links, Prices prices)
    {
        Array.Clear(_tree);
        int[] values = prices.Values, tree = _tree, levelStarts = _levelStarts;
        ref int ramp = ref MemoryMarshal.GetArrayDataReference(_ramp);
        Span<int> ends = _ends.AsSpan(0, links.Length);
        int digitBits = BitOperations.Log2((uint)TLanes.Count), lastLane = TLanes.Count - 1, heaviest = 0;
        for (int index = 0; index < links.Length; index++)
        {
            int end = 0, tier = links[index].Tier, above = tier + 1;
            foreach (int start in levelStarts)
            {
                end = Branchless.Max(end, tree[start + above]);
                above >>= digitBits;
            }

            ends[index] = end += values[links[index].Price];
            heaviest = Branchless.Max(heaviest, end);
            var offer = TLanes.Create(end);
            foreach (int start in levelStarts)
            {
                ref int node = ref tree[start + (tier & ~lastLane)];
                TLanes.Max(TLanes.Load(in node, 0), offer & TLanes.Load(in ramp, ~tier & lastLane)).Store(ref node, 0);
                tier >>= digitBits;
            }
        }

        // Traces the chain back. Any earlier link will do that fits and ends a chain of exactly the weight still
        // missing.
        int[] subgradient = prices.Subgradient;
        for (int index = links.Length - 1, missing = heaviest, ceiling = int.MaxValue; index >= 0; index--)
        {
            (int tier, int price) = links[index];
            int taken = -((ends[index] == missing ? 1 : 0) & (tier <= ceiling ? 1 : 0));
            subgradient[price] += taken;
            missing -= values[price] & taken;
            ceiling += (tier - ceiling) & taken;
        }

        return heaviest;
    }
}
