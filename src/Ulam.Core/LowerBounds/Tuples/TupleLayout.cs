using System.Numerics;
using System.Runtime.CompilerServices;

using Ulam.Certificates;

namespace Ulam.LowerBounds.Tuples;

/// <summary>
/// Pieces of one length, one a lane. Their prices stand tuple by tuple, from <paramref name="FirstPrice"/>.
/// </summary>
/// <param name="Length">The entries of each piece.</param>
/// <param name="Tuples">The priced sets of entries, as bits.</param>
/// <param name="Members">Each piece's index among the layout's rankings. Further lanes are idle.</param>
/// <param name="FirstPrice">The index of the first price.</param>
internal sealed record TupleBatch(int Length, int[] Tuples, int[] Members, int FirstPrice);

/// <summary>
/// Cuts rankings into pieces and lays out their prices. A kept chain is a chain of each piece too, so the distances of
/// a ranking's pieces add up to no more than its own. An implicit last tier is overlooked, which only shortens them.
/// </summary>
internal sealed class TupleLayout(RankingTable table, int[] rankings, int k, TupleShape shape)
{
    private readonly List<Piece[]> _piecesOfBatch = [];

    public List<TupleBatch> Batches { get; } = [];

    public Arrangements Arrangements { get; } = new(table.ItemCount, k);

    /// <summary>The arrangement that each price is paid for.</summary>
    public int[] ArrangementOf { get; private set; } = [];

    /// <summary>Fills the properties, and yields the work of each step.</summary>
    /// <param name="center">
    /// Items that are near in this order go in one piece, so that pieces share their tuples.
    /// </param>
    public IEnumerable<long> Build(Order center)
    {
        List<Piece> pieces = [];
        foreach ((int member, int ranking) in rankings.Index())
        {
            foreach (int[] entries in Cut(ranking, center).Where(entries => entries.Length >= shape.SmallestTuple))
                pieces.Add(new(member, entries));
            yield return 100 + 20L * table.LengthOf(ranking);
        }

        List<int> arrangementOf = [];
        foreach (IGrouping<int, Piece> ofLength in pieces.GroupBy(piece => piece.Entries.Length))
        {
            int[] tuples = shape.TuplesOf(ofLength.Key);
            foreach (Piece[] batch in ofLength.Chunk(KeptSubsets.BatchSize))
            {
                Batches.Add(new(ofLength.Key, tuples, [.. batch.Select(piece => piece.Member)], arrangementOf.Count));
                _piecesOfBatch.Add(batch);
                foreach (int tuple in tuples)
                {
                    for (int lane = 0; lane < KeptSubsets.BatchSize; lane++)
                        arrangementOf.Add(lane < batch.Length ? Number(batch[lane], tuple) : Arrangements.None);
                }

                yield return 60L * tuples.Length * batch.Length;
            }
        }

        int[] final = Arrangements.Close();
        ArrangementOf = [.. arrangementOf.Select(number => final[number])];
        yield return 10L * ArrangementOf.Length;
    }

    /// <summary>Writes the tuples at these prices, as the constraints of a proof: one for each set of items.</summary>
    /// <param name="prices">For a weight of 1.</param>
    /// <param name="weights">By member.</param>
    public Action<ProofWriter> WriterOf(int[] prices, long[] weights) => writer =>
    {
        ILookup<int, (int Price, Piece Piece, int Tuple)> bySet = (
            from batch in Batches.Zip(_piecesOfBatch)
            from tuple in batch.First.Tuples.Index()
            from piece in batch.Second.Index()
            let price = batch.First.FirstPrice + tuple.Index * KeptSubsets.BatchSize + piece.Index
            where prices[price] > 0
            select (price, piece.Item, tuple.Item)).ToLookup(each => Arrangements.SetOf(ArrangementOf[each.price]));
        foreach (IGrouping<int, (int Price, Piece Piece, int Tuple)> set in bySet)
        {
            (_, Piece first, int tuple) = set.First();
            writer.Line("tuple").List(first.Entries.Where((_, index) => (tuple >> index & 1) != 0)
                .Select(entry => table.ItemsOf(rankings[first.Member])[entry]));
            foreach ((int price, Piece piece, _) in set)
                writer.Numbers(rankings[piece.Member], weights[piece.Member] * prices[price]);
            writer.EndList();
        }
    };

    private IEnumerable<int[]> Cut(int ranking, Order center)
    {
        int[] entries = [.. Enumerable.Range(0, table.LengthOf(ranking))];
        if (entries.Length <= shape.Longest)
            return [entries];
        return entries.OrderBy(entry => center.PositionOf(table.ItemsOf(ranking)[entry]))
            .Chunk(shape.Longest).Select(piece => piece.Order().ToArray());
    }

    // A tuple with a tie fits several arrangements, and is not priced.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Number(Piece piece, int tuple)
    {
        int ranking = rankings[piece.Member];
        ReadOnlySpan<int> items = table.ItemsOf(ranking), tiers = table.TiersOf(ranking);
        Span<int> chosen = stackalloc int[32];
        int count = 0;
        for (int tier = -1; tuple != 0; tuple &= tuple - 1)
        {
            int entry = piece.Entries[BitOperations.TrailingZeroCount(tuple)];
            if (tiers[entry] == tier)
                return Arrangements.None;
            (tier, chosen[count++]) = (tiers[entry], items[entry]);
        }

        return Arrangements.Add(chosen[..count]);
    }

    private readonly record struct Piece(int Member, int[] Entries);
}
