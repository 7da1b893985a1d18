using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ulam.LowerBounds.Tuples;

/// <summary>
/// The centers' side of a <see cref="TupleRelaxation"/>. It numbers the arrangements in which rankings have small sets
/// of items. Each center has one arrangement of each set, so the prices paid for a set come to at most the totals of
/// its k highest arrangements.
/// </summary>
internal sealed class Arrangements(int itemCount, int k)
{
    /// <summary>Stands for a tuple that is not priced.</summary>
    public const int None = 0;

    private readonly int _itemBits = ItemBits(itemCount);
    private Dictionary<ulong, int> _numberOf = [], _setNumberOf = [];
    private List<int> _setOf = [-1];
    private int[] _setStarts = [];

    /// <summary>The total of the rankings' prices for each arrangement.</summary>
    public long[] Totals { get; private set; } = [];

    /// <summary>
    /// 1 for each arrangement that the centers took in the last <see cref="TakeHighest"/>, and 0 for the rest.
    /// </summary>
    public byte[] Taken { get; private set; } = [];

    /// <summary>The most items of a tuple, which must fit one word.</summary>
    public static int LargestTuple(int itemCount) => 64 / ItemBits(itemCount);

    /// <summary>The provisional number of these items in this order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(Span<int> items)
    {
        ulong key = Key(items);
        if (_numberOf.TryGetValue(key, out int number))
            return number;

        items.Sort();
        ulong setKey = Key(items);
        _setOf.Add(_setNumberOf.TryAdd(setKey, _setNumberOf.Count) ? _setNumberOf.Count - 1 : _setNumberOf[setKey]);
        return _numberOf[key] = _setOf.Count - 1;
    }

    /// <summary>
    /// Ends the adding, and returns the final number for each provisional one. A set with no more arrangements than
    /// there are centers constrains nothing, so its arrangements become <see cref="None"/>.
    /// </summary>
    public int[] Close()
    {
        int[] sizeOf = new int[_setNumberOf.Count], nextOf = new int[sizeOf.Length], final = new int[_setOf.Count];
        for (int number = 1; number < final.Length; number++)
            sizeOf[_setOf[number]]++;

        List<int> starts = [1];
        for (int set = 0; set < sizeOf.Length; set++)
        {
            nextOf[set] = starts[^1];
            if (sizeOf[set] > k)
                starts.Add(starts[^1] + sizeOf[set]);
        }

        for (int number = 1; number < final.Length; number++)
            final[number] = sizeOf[_setOf[number]] > k ? nextOf[_setOf[number]]++ : None;
        (_setStarts, Totals, Taken) = ([.. starts], new long[starts[^1]], new byte[starts[^1]]);
        (_numberOf, _setNumberOf, _setOf) = ([], [], []);
        return final;
    }

    /// <summary>The number of the set of items that an arrangement is of, after <see cref="Close"/>.</summary>
    public int SetOf(int arrangement) =>
        Array.BinarySearch(_setStarts, arrangement) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>Takes the highest totals of each set, returns their sum, and clears all totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long TakeHighest()
    {
        Array.Clear(Taken);
        long total = 0;
        for (int set = 0; set + 1 < _setStarts.Length; set++)
        {
            Span<long> totals = Totals.AsSpan(_setStarts[set].._setStarts[set + 1]);
            for (int center = 0; center < k; center++)
            {
                int highest = 0;
                for (int index = 1; index < totals.Length; index++)
                    highest = totals[index] > totals[highest] ? index : highest;
                total += totals[highest];
                (totals[highest], Taken[_setStarts[set] + highest]) = (-1, 1);
            }
        }

        Array.Clear(Totals);
        return total;
    }

    private static int ItemBits(int itemCount) => BitOperations.Log2((uint)itemCount) + 1;

    // No item is written as 0, so tuples of different sizes differ. Mixing is one to one, and spreads the hash codes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Key(ReadOnlySpan<int> items)
    {
        ulong key = 0;
        foreach (int item in items)
            key = (key << _itemBits) + (ulong)item + 1;
        return RandomSource.Mix(key);
    }
}
