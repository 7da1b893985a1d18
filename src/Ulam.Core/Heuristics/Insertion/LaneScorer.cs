using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Distances;
using Ulam.Vectors;

namespace Ulam.Heuristics.Insertion;

/// <summary>Chooses the lane type and vector width of <see cref="LaneScorer{TLanes, T}"/>.</summary>
internal static class LaneScorer
{
    // The match tables take 128 bytes for each item, block and word, so a table that is not large itself gets 64 MB.
    private const long MaxWork = 1_000_000;

    /// <summary>
    /// As <see cref="PlaceScorer.Work"/>, or the largest value where lanes would take too much memory.
    /// </summary>
    public static long WorkOf(RankingTable table) =>
        Math.Min(WorkOf(table, 32), WorkOf(table, 64)) is var work && work <= Math.Max(MaxWork, table.EntryCount / 4)
            ? work
            : long.MaxValue;

    public static PlaceScorer Create(RankingTable table, VectorWidth width) =>
        WorkOf(table, 32) <= WorkOf(table, 64) ? Create<uint>(table, width) : Create<ulong>(table, width);

    public static PlaceScorer Create<T>(RankingTable table, VectorWidth width)
        where T : unmanaged, IBinaryInteger<T> => width switch
        {
            VectorWidth.Bits512 => new LaneScorer<Lanes512<T>, T>(table),
            VectorWidth.Bits256 => new LaneScorer<Lanes256<T>, T>(table),
            _ => new LaneScorer<Lanes128<T>, T>(table),
        };

    private static long WorkOf(RankingTable table, int bits)
    {
        long blocks = 1 + (table.Count - 1) / (512 / bits), words = 1 + (table.LongestLength - 1) / bits;
        return table.ItemCount * (3 + blocks * (1 + 2 * words));
    }
}

/// <summary>
/// Scores with one ranking a SIMD lane. The other items are fed to <see cref="BitParallel"/> from both ends of the
/// order. At each position that gives the longest chain before it among entries ranked no worse than the item, and the
/// longest after it among those ranked no better. The ranking keeps the item where the two add up to its longest chain
/// of all. A ranking longer than a lane takes one pass for each word, which hands its carries to the next.
/// </summary>
internal sealed class LaneScorer<TLanes, T> : PlaceScorer
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const int BlocksAhead = 2;

    private readonly int _itemCount;
    private readonly AlignedArray<T>[] _forward, _backward; // Matches, by word, block and item.
    private readonly AlignedArray<T> _lengths, _weights, _otherDistances; // By ranking.
    private readonly AlignedArray<T> _before, _after, _downCarries, _upCarries, _gains; // A vector for each position.
    private readonly int[] _rows; // Where the other items' matches stand in a block, in order.
    private T _firstFull; // The least distance at which a move gains a ranking's whole weight.

    public LaneScorer(RankingTable table)
    {
        _itemCount = table.ItemCount;
        IEnumerable<int> words = Enumerable.Range(0, 1 + (table.LongestLength - 1) / Bits);
        _forward = [.. words.Select(word => BitParallel.Matches<T>(table, TLanes.Count, mirrored: false, word))];
        _backward = [.. words.Select(word => BitParallel.Matches<T>(table, TLanes.Count, mirrored: true, word))];
        int lanes = _forward[0].Length / _itemCount, cells = _itemCount * TLanes.Count;
        (_lengths, _weights, _otherDistances) = (new(lanes), new(lanes), new(lanes));
        (_before, _after, _downCarries, _upCarries, _gains) =
            (new(cells), new(cells), new(cells), new(cells), new(cells));
        _rows = new int[_itemCount - 1];
        for (int ranking = 0; ranking < table.Count; ranking++)
            _lengths.Span[ranking] = T.CreateTruncating(table.LengthOf(ranking));
        Work = LaneScorer.WorkOf(table);
    }

    public override long Work { get; }

    private static int Bits => 8 * Unsafe.SizeOf<T>();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Use(MoveGains moveGains)
    {
        Span<T> weights = _weights.Span, otherDistances = _otherDistances.Span;
        for (int ranking = 0; ranking < moveGains.Weights.Length; ranking++)
        {
            weights[ranking] = T.CreateTruncating(moveGains.Weights[ranking]);
            otherDistances[ranking] = T.CreateTruncating(moveGains.OtherDistances[ranking]);
        }

        _firstFull = T.CreateTruncating(moveGains.Target + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Score(WorkingOrder order, int item, Span<int> gains)
    {
        ReadOnlySpan<int> itemAt = order.ItemAt;
        Span<int> rows = _rows;
        for (int position = 0, own = order.Positions[item]; position < rows.Length; position++)
            rows[position] = itemAt[position + (position >= own ? 1 : 0)] * TLanes.Count;

        _gains.Span.Clear();
        bool isLarge = _forward[0].Length >= Prefetch.PaysFrom / Unsafe.SizeOf<T>();
        for (int first = 0; first < _lengths.Length; first += TLanes.Count)
        {
            if (isLarge)
                PrefetchBlock(Math.Min(first + BlocksAhead * TLanes.Count, _lengths.Length - TLanes.Count));
            ScoreBlock(first, item * TLanes.Count);
        }

        ref T sums = ref _gains.First;
        for (int position = 0; position < _itemCount; position++)
            gains[position] = int.CreateTruncating(TLanes.Load(in sums, position * TLanes.Count).Sum());
    }

    // A pass reads a block's rows in the order's order, which the processor cannot foresee.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PrefetchBlock(int first)
    {
        for (int word = 0; word < _forward.Length; word++)
        {
            Prefetch.All<T>(_forward[word].Span.Slice(first * _itemCount, _gains.Length));
            Prefetch.All<T>(_backward[word].Span.Slice(first * _itemCount, _gains.Length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreBlock(int first, int ownRow)
    {
        nint block = (nint)first * _itemCount;
        TLanes zero = TLanes.Create(T.Zero), longest = zero, own = zero;
        for (int word = 0; word < _forward.Length; word++)
        {
            TLanes state = word == 0 ? Pass<FirstWord>(0, block, ownRow) : Pass<LaterWord>(word, block, ownRow);
            longest += BitParallel.PopCount<TLanes, T>(~state);
            own |= TLanes.Load(in _forward[word].First, block + ownRow);
        }

        TLanes gain = Gain(first, TLanes.Load(in _lengths.First, first) - longest) & ~TLanes.Equal(own, zero);
        ref T before = ref _before.First, after = ref _after.First, gains = ref _gains.First;
        for (nint at = 0, end = _gains.Length; at < end; at += TLanes.Count)
        {
            TLanes keeps = TLanes.Equal(TLanes.Load(in before, at) + TLanes.Load(in after, at), longest);
            TLanes sum = TLanes.Load(in gains, at);
            TLanes.Select(keeps, sum + gain, sum).Store(ref gains, at);
        }
    }

    // Feeds one word from both ends at once, since each direction alone would wait on its own last step.
    // Returns the state from the front.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes Pass<TWord>(int word, nint block, int ownRow)
        where TWord : struct
    {
        ref T forward = ref Unsafe.Add(ref _forward[word].First, block);
        ref T backward = ref Unsafe.Add(ref _backward[word].First, block);
        ref T before = ref _before.First, after = ref _after.First;
        ref T downCarries = ref _downCarries.First, upCarries = ref _upCarries.First;
        TLanes downEdge = TierEdge(_forward, word, block + ownRow), upEdge = TierEdge(_backward, word, block + ownRow);
        TLanes head = TLanes.Create(T.Zero), tail = head, down = ~head, up = down;
        ReadOnlySpan<int> rows = _rows;
        nint headAt = 0, tailAt = rows.Length * TLanes.Count;
        for (int index = 0; index < rows.Length; index++)
        {
            TLanes fromFront = TLanes.Load(in forward, rows[index]);
            TLanes fromBack = TLanes.Load(in backward, rows[^(index + 1)]);
            Feed<TWord>(ref down, ref head, fromFront, downEdge, ref downCarries, ref before, headAt += TLanes.Count);
            Feed<TWord>(ref up, ref tail, fromBack, upEdge, ref upCarries, ref after, tailAt -= TLanes.Count);
        }

        return down;
    }

    // The chain within the bits up to an edge grows exactly when the addition carries out of that bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Feed<TWord>(
        ref TLanes state, ref TLanes length, TLanes match, TLanes edge, ref T carries, ref T lengths, nint at)
        where TWord : struct
    {
        bool isFirst = typeof(TWord) == typeof(FirstWord);
        TLanes carry = isFirst ? TLanes.Create(T.Zero) : TLanes.Load(in carries, at);
        TLanes carried = BitParallel.FeedWord<TLanes, T>(ref state, match, carry);
        length += TLanes.Min(carried & edge, TLanes.Create(T.One));
        (carried >>> (Bits - 1)).Store(ref carries, at);
        (isFirst ? length : length + TLanes.Load(in lengths, at)).Store(ref lengths, at);
    }

    // The highest bit of the item's match, where that lies in this word.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes TierEdge(AlignedArray<T>[] matches, int word, nint at)
    {
        TLanes own = TLanes.Load(in matches[word].First, at), next = own >>> 1;
        if (word + 1 < matches.Length)
            next |= TLanes.Load(in matches[word + 1].First, at) << (Bits - 1);
        return own & ~next;
    }

    // MoveGains.Gain, in lanes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Gain(int first, TLanes distance)
    {
        TLanes weight = TLanes.Load(in _weights.First, first);
        TLanes full = TLanes.Create(_firstFull), one = TLanes.Create(T.One);
        TLanes gain = TLanes.Select(TLanes.Less(distance, full), weight >>> 2, weight);
        gain = TLanes.Select(TLanes.Less(distance + one, full), weight >>> 4, gain);
        TLanes isLost = TLanes.Less(TLanes.Load(in _otherDistances.First, first), distance);
        return gain & ~(TLanes.Less(distance + one + one, full) | isLost);
    }

    // As type arguments these give each case its own compiled loop.
    private struct FirstWord;

    private struct LaterWord;
}
