using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Vectors;

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// <see cref="BlockLanes"/> with one ranking a SIMD lane. Each step waits on the one before, so two vectors advance
/// side by side. Rankings are summed in groups of 128 bytes at every width, so that all processors search alike.
/// </summary>
internal sealed class BlockLanes<TLanes, T> : BlockLanes
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const int WorkPerCall = 22, WorkPerGroup = 17;

    private readonly RankingTable _table;
    private readonly int _stride;
    private readonly int[] _rankingAt;
    private readonly AlignedArray<T> _matches;
    private readonly AlignedArray<T> _rows;
    private readonly long[] _scores; // By level, after one of zeros: each group's score, and then their sum.
    private readonly LaneTariff<TLanes, T> _tariff;
    private int _chargeable;
    private int _count; // The lanes in use, and their groups.
    private int _groups;

    public BlockLanes(RankingTable table, int rows)
    {
        _table = table;
        UseLanesFor(table.Count);
        _stride = _groups * GroupSize;

        // Heavy and long rankings add the most to a score, so they are summed first.
        _rankingAt = [.. Enumerable.Range(0, table.Count)
            .OrderByDescending(each => table.WeightOf(each) * table.LengthOf(each))];
        _matches = BitParallel.Matches<T>(table.Select(_rankingAt), _stride);
        _rows = new AlignedArray<T>(rows * _stride);
        _scores = new long[(table.ItemCount + 1) * (_groups + 1)];
        _tariff = new LaneTariff<TLanes, T>(_groups, GroupSize);
        for (int item = 0; item < table.ItemCount; item++)
            Add(AllItems, AllItems, item);
        Work += 100L * table.EntryCount;
    }

    private static int GroupSize => 128 / Unsafe.SizeOf<T>();

    public override void Use(Tariff tariff)
    {
        _tariff.Load(tariff, _rankingAt);
        _chargeable = 1 + Array.FindLastIndex(_rankingAt, ranking => _table.LengthOf(ranking) - 1 > tariff.FreeMoves);
        Work += 20L * _table.Count;
    }

    public override void Reset()
    {
        UseLanesFor(_chargeable);
        _scores.AsSpan(0, _groups + 1).Clear();
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Add(int row, int from, int item)
    {
        ref T target = ref Row(row), source = ref Row(from), match = ref Unsafe.Add(ref _matches.First, item * _stride);
        for (nint lane = 0; lane < _count; lane += TLanes.Count)
        {
            TLanes set = TLanes.Load(in source, lane), unused = TLanes.Load(in match, lane) & ~set;
            (set | (unused & ~(unused << 1))).Store(ref target, lane);
        }

        Work += 2 * _groups;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Remove(int row, int from, int item)
    {
        ref T target = ref Row(row), source = ref Row(from), match = ref Unsafe.Add(ref _matches.First, item * _stride);
        for (nint lane = 0; lane < _count; lane += TLanes.Count)
        {
            TLanes set = TLanes.Load(in source, lane), used = TLanes.Load(in match, lane) & set;
            (set ^ (used & ~(used >>> 1))).Store(ref target, lane);
        }

        Work += 2 * _groups;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Start(int row, ReadOnlySpan<Block> blocks)
    {
        ref T rows = ref _rows.First, target = ref Row(row);
        for (nint lane = 0; lane < _count; lane += 2 * TLanes.Count)
        {
            TLanes a = TLanes.Create(T.AllBitsSet), b = a;
            Feed(ref a, ref b, ref Unsafe.Add(ref rows, lane), blocks);
            a.Store(ref target, lane);
            b.Store(ref target, lane + TLanes.Count);
        }

        Work += WorkPerCall + _groups * (2 + 2 * blocks.Length);
    }

    [MethodImpl(AggressiveOptimization)]
    public override long Score(int start, ReadOnlySpan<Block> blocks, int level, long limit)
    {
        ref T rows = ref _rows.First;
        nint state = start * _stride, all = AllItems * _stride;
        ReadOnlySpan<long> before = _scores.AsSpan(level * (_groups + 1), _groups + 1);
        Span<long> now = _scores.AsSpan((level + 1) * (_groups + 1), _groups + 1);
        long score = before[^1];
        int group = 0;
        for (; group < _groups && score < limit; group++)
        {
            long own = 0;
            int end = Math.Min(_count, (group + 1) * GroupSize);
            for (int lane = group * GroupSize; lane < end; lane += 2 * TLanes.Count)
            {
                ref T column = ref Unsafe.Add(ref rows, lane);
                TLanes a = TLanes.Load(in column, state), b = TLanes.Load(in column, state + TLanes.Count);
                Feed(ref a, ref b, ref column, blocks);

                // The ones that are left stand for the moved entries.
                a = BitParallel.PopCount<TLanes, T>(a & TLanes.Load(in column, all));
                b = BitParallel.PopCount<TLanes, T>(b & TLanes.Load(in column, all + TLanes.Count));
                own += _tariff.Charge(group, lane, a, b);
            }

            now[group] = own;
            score += own - before[group];
        }

        Work += WorkPerCall + group * (WorkPerGroup + blocks.Length);
        return now[^1] = score;
    }

    // Add and Remove write one vector at a time, while Start and Score read two. The lanes in use are therefore a whole
    // number of pairs, or a score would read rows that an earlier search left behind. They also fill their last group
    // as far as there are rankings, so that every vector width scores the same ones.
    private void UseLanesFor(int rankings)
    {
        int pair = 2 * TLanes.Count;
        _groups = (rankings + GroupSize - 1) / GroupSize;
        _count = Math.Min(_groups * GroupSize, (_table.Count + pair - 1) / pair * pair);
    }

    // A zero of the state is a kept entry. A block's entries, read in the ranking's own order, all become zeros, and
    // each that was a one takes the place of the next old zero above it. One addition carries the lowest entry of every
    // run of ones up to that zero, so a round for each item is enough.
    [MethodImpl(AggressiveInlining)]
    private void Feed(ref TLanes a, ref TLanes b, ref T column, ReadOnlySpan<Block> blocks)
    {
        foreach (Block block in blocks)
        {
            nint from = block.From * _stride, to = block.To * _stride;
            TLanes ownA = TLanes.Load(in column, from) ^ TLanes.Load(in column, to);
            TLanes ownB = TLanes.Load(in column, from + TLanes.Count) ^ TLanes.Load(in column, to + TLanes.Count);
            TLanes waitingA = ownA & a, waitingB = ownB & b;
            a |= ownA;
            b |= ownB;
            for (int round = block.Size; round > 0; round--)
            {
                TLanes sumA = a + waitingA, sumB = b + waitingB;
                a |= sumA;
                b |= sumB;
                waitingA &= sumA;
                waitingB &= sumB;
            }

            a ^= ownA;
            b ^= ownB;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private ref T Row(int row) => ref Unsafe.Add(ref _rows.First, row * _stride);
}
