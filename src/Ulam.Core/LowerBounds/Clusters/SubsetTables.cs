using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.LowerBounds.Chains;
using Ulam.Vectors;

namespace Ulam.LowerBounds.Clusters;

/// <summary>Tables with a number for every set of members, indexed by the set's bits.</summary>
internal static class SubsetTables
{
    /// <summary>
    /// Fills each set with the sum of the prices of its pairs, laid out by <see cref="BestSubset.PairIndex"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumPairs(ReadOnlySpan<int> prices, Span<int> table)
    {
        table[0] = 0;
        for (int v = 0; 1 << v < table.Length; v++)
        {
            Span<int> with = table.Slice(1 << v, 1 << v);
            with[0] = 0;
            for (int u = 0; u < v; u++)
                AddConstant(with[..(1 << u)], prices[BestSubset.PairIndex(u, v)], with[(1 << u)..]);
            Elementwise.Add(table[..(1 << v)], with);
        }
    }

    /// <summary>
    /// Replaces each set's entry by the least, over its subsets, of the subset's entry plus the gains of the members
    /// left out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DropMembers(ReadOnlySpan<int> gains, Span<int> table)
    {
        int lanes = Vector<int>.Count;
        for (int member = 0, bit = 1; member < gains.Length; member++, bit *= 2)
        {
            // Sets without the member do not change, so the order is free. Going down never reads a fresh store.
            var gain = new Vector<int>(gains[member]);
            int at = table.Length - lanes;
            for (; at >= bit; at -= lanes)
            {
                if (bit >= lanes && (at & bit) == 0)
                {
                    at -= bit - lanes;
                    continue;
                }

                Vector<int> own = new(table[at..]), dropped = new Vector<int>(table[(at - bit)..]) + gain;
                Vector<int> sets = Vector<int>.Indices + new Vector<int>(at);
                Vector<int> lacksMember = Vector.IsZero(sets & new Vector<int>(bit));
                Vector.ConditionalSelect(lacksMember, own, Vector.Min(own, dropped)).CopyTo(table[at..]);
            }

            for (int set = bit; set < at + lanes; set = (set + 1) | bit)
                table[set] = Math.Min(table[set], table[set - bit] + gains[member]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddConstant(ReadOnlySpan<int> values, int constant, Span<int> sums)
    {
        int at = 0;
        for (; at + Vector<int>.Count <= values.Length; at += Vector<int>.Count)
            (new Vector<int>(values[at..]) + new Vector<int>(constant)).CopyTo(sums[at..]);
        for (; at < values.Length; at++)
            sums[at] = values[at] + constant;
    }
}
