using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Vectors;

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// <see cref="BlockLanes"/> with one ranking a SIMD lane. Each step waits on the one before, so two vectors advance
/// side by side. Rankings are summed in batches of 128 bytes at every width, so that all processors search alike.
/// </summary>
internal sealed class BlockLanes<TLanes, T> : BlockLanes
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const int WorkPerCall = 22, WorkPerBatch = 17;

    private readonly RankingTable _table;
    private readonly int _stride;
    private readonly int[] _rankingAt;
    private readonly AlignedArray<T> _matches;
    private readonly AlignedArray<T> _rows;
    private readonly long[] _scores; // By level, after one of zeros: each batch's score, and then their sum.
    private readonly LaneCostFunction<TLanes, T> _costFunction;
    private int _rankingsWithCost;
    private int _count; // The lanes in use, and their batches.
    private int _batches;

    public BlockLanes(RankingTable table, int rows)
    {
        _table = table;
        UseLanesFor(table.Count);
        _stride = _batches * BatchSize;

        // Heavy and long rankings add the most to a score, so they are summed first.
        _rankingAt = [.. Enumerable.Range(0, table.Count)
            .OrderByDescending(each => table.WeightOf(each) * table.LengthOf(each))];
        _matches = BitParallel.Matches<T>(table.Select(_rankingAt), _stride);
        _rows = new AlignedArray<T>(rows * _stride);
        _scores = new long[(table.ItemCount + 1) * (_batches + 1)];
        _costFunction = new LaneCostFunction<TLanes, T>(_batches, BatchSize);
        for (int item = 0; item < table.ItemCount; item++)
            Add(AllItems, AllItems, item);
        Work += 100L * table.EntryCount;
    }

    public override ReadOnlySpan<int> Scored => _rankingAt.AsSpan(0, Math.Min(_batches * BatchSize, _table.Count));

    private static int BatchSize => 128 / Unsafe.SizeOf<T>();

    public override void Use(CostFunction function)
    {
        _costFunction.Load(function, _rankingAt);
        _rankingsWithCost =
            1 + Array.FindLastIndex(_rankingAt, ranking => _table.LengthOf(ranking) - 1 > function.FreeMoves);
        Work += 20L * _table.Count;
    }

    public override void Reset()
    {
        UseLanesFor(_rankingsWithCost);
        _scores.AsSpan(0, _batches + 1).Clear();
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

        Work += 2 * _batches;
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

        Work += 2 * _batches;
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

        Work += WorkPerCall + _batches * (2 + 2 * blocks.Length);
    }

    [MethodImpl(AggressiveOptimization)]
    public override long Score(int start, ReadOnlySpan<Block> blocks, int level, long limit)
    {
        ref T rows = ref _rows.First;
        nint state = start * _stride, all = AllItems * _stride;
        ReadOnlySpan<long> before = _scores.AsSpan(level * (_batches + 1), _batches + 1);
        Span<long> now = _scores.AsSpan((level + 1) * (_batches + 1), _batches + 1);
        long score = before[^1];
        int batch = 0;
        for (; batch < _batches && score < limit; batch++)
        {
            long own = 0;
            int end = Math.Min(_count, (batch + 1) * BatchSize);
            for (int lane = batch * BatchSize; lane < end; lane += 2 * TLanes.Count)
            {
                ref T column = ref Unsafe.Add(ref rows, lane);
                TLanes a = TLanes.Load(in column, state), b = TLanes.Load(in column, state + TLanes.Count);
                Feed(ref a, ref b, ref column, blocks);

                // The ones that are left stand for the moved entries.
                a = BitParallel.PopCount<TLanes, T>(a & TLanes.Load(in column, all));
                b = BitParallel.PopCount<TLanes, T>(b & TLanes.Load(in column, all + TLanes.Count));
                own += _costFunction.CostOf(batch, lane, a, b);
            }

            now[batch] = own;
            score += own - before[batch];
        }

        Work += WorkPerCall + batch * (WorkPerBatch + blocks.Length);
        return now[^1] = score;
    }

    // Add and Remove write one vector at a time, while Start and Score read two. The lanes in use are therefore a whole
    // number of pairs, or a score would read rows that an earlier search left behind. They also fill their last batch
    // as far as there are rankings, so that every vector width scores the same ones.
    private void UseLanesFor(int rankings)
    {
        int pair = 2 * TLanes.Count;
        _batches = (rankings + BatchSize - 1) / BatchSize;
        _count = Math.Min(_batches * BatchSize, (_table.Count + pair - 1) / pair * pair);
    }

    // Feeds whole blocks to the bit-parallel state, in which each zero stands for a kept entry. Read in the ranking's
    // own order, a block's entries form a chain, so all their bits become zeros. Each of them that was a one replaces
    // the next old zero above it, as a card replaces the top of a pile in patience sorting. An addition carries the
    // lowest waiting bit of every run of ones up to that zero, so as many additions as the block has items place them
    // all.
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
