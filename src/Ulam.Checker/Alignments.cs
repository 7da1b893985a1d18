namespace Ulam.Checker;

/// <summary>An item's prices for being kept by just two of the rankings A, B and C, and by all three.</summary>
internal readonly record struct TriplePrices(long AB, long AC, long BC, long All)
{
    /// <summary>Reads a list of them, by item.</summary>
    public static Dictionary<int, TriplePrices> Read(Tokens text, int itemCount) => text.List(itemCount, "item", item =>
        (item, new TriplePrices(text.Number(), text.Number(), text.Number(), text.Number()))).ToDictionary();

    /// <summary>Whether some price concerns A (0), B (1) or C (2). The prices overlook any other's entry.</summary>
    public bool Concern(int ranking) => All > 0 || (ranking == 0 ? AB + AC : ranking == 1 ? AB + BC : AC + BC) > 0;

    /// <summary>The price where just these of the three keep the item.</summary>
    public long Of(bool a, bool b, bool c) => a && b && c ? All : a && b ? AB : a && c ? AC : b && c ? BC : 0;
}

/// <summary>
/// The heaviest alignments of three sequences and of their prefixes. An alignment is a series of matches, each of the
/// same item in two or all three of them, that goes forward in every sequence.
/// </summary>
internal sealed class Alignments
{
    // An alignment takes time cubic in this, and memory quadratic.
    private const int MaxSequenceLength = 1000;

    // For two places that match, the heaviest alignment up to them and each place of the third sequence. Any alignment
    // ends in a match, so these give the heaviest of any three prefixes.
    private readonly Dictionary<(int, int), long[]> _ab = [], _ac = [], _bc = [];

    /// <param name="sequences">Three sequences of items.</param>
    /// <param name="prices">By item. Any other item has no prices.</param>
    /// <param name="keepsPrefixes">Whether <see cref="HeaviestOf"/> is wanted.</param>
    public Alignments(int[][] sequences, Dictionary<int, TriplePrices> prices, bool keepsPrefixes)
    {
        // now[j][k] is the best for the first i items of a, j of b and k of c. before[j][k] is that for i − 1.
        (int[] a, int[] b, int[] c) = (sequences[0], sequences[1], sequences[2]);
        long[][] NewPlane() => [.. Enumerable.Range(0, b.Length + 1).Select(_ => new long[c.Length + 1])];
        long[][] before = NewPlane(), now = NewPlane();
        for (int i = 0; i <= a.Length; i++, (before, now) = (now, before))
        {
            for (int j = 0; j <= b.Length; j++)
            {
                (int x, int y) = (i > 0 ? a[i - 1] : -1, j > 0 ? b[j - 1] : -2);
                for (int k = 0; k <= c.Length; k++)
                {
                    int z = k > 0 ? c[k - 1] : -3;
                    long best = Math.Max(before[j][k], Math.Max(j > 0 ? now[j - 1][k] : 0, k > 0 ? now[j][k - 1] : 0));
                    if (x == y)
                        best = Math.Max(best, before[j - 1][k] + prices.GetValueOrDefault(x).AB);
                    if (x == z)
                        best = Math.Max(best, before[j][k - 1] + prices.GetValueOrDefault(x).AC);
                    if (y == z)
                        best = Math.Max(best, now[j - 1][k - 1] + prices.GetValueOrDefault(y).BC);
                    if (x == y && y == z)
                        best = Math.Max(best, before[j - 1][k - 1] + prices.GetValueOrDefault(x).All);
                    now[j][k] = best;
                    if (keepsPrefixes && x == y)
                        RowOf(_ab, (i, j), c)[k] = best;
                    if (keepsPrefixes && x == z)
                        RowOf(_ac, (i, k), b)[j] = best;
                    if (keepsPrefixes && y == z)
                        RowOf(_bc, (j, k), a)[i] = best;
                }
            }
        }

        Heaviest = before[b.Length][c.Length];
    }

    /// <summary>The highest total price of an alignment of the whole sequences.</summary>
    public long Heaviest { get; }

    /// <summary>
    /// A sequence that holds, as a subsequence, every order of the items that agrees with the ranking. A tier of s
    /// items is written s − 1 times by rising number, and then its first item once more. Each pass holds one rising run
    /// of the order, and only the falling order has s runs, of which the last is that first item.
    /// </summary>
    public static int[] Spell(Ranking ranking, IEnumerable<int> items, Tokens text)
    {
        int[] sequence = [.. items
            .OrderBy(item => (ranking.TierOf(item), item))
            .GroupBy(ranking.TierOf)
            .SelectMany(tier => Enumerable.Repeat(tier, tier.Count() - 1).SelectMany(pass => pass).Append(tier.First()))
            .Take(MaxSequenceLength + 1)];
        return sequence.Length <= MaxSequenceLength
            ? sequence
            : throw text.Error($"an alignment has a sequence of more than {MaxSequenceLength} items");
    }

    /// <summary>How many numbers it holds where it keeps the prefixes of these sequences.</summary>
    public static long SizeOf(int[][] sequences) => Enumerable.Range(0, 3).Sum(third => (sequences[third].Length + 1L)
        * sequences[(third + 1) % 3].Sum(item => sequences[(third + 2) % 3].Count(item)));

    /// <summary>The same for the prefixes of these lengths.</summary>
    public long HeaviestOf(int a, int b, int c) =>
        Math.Max(Within(_ab, a, b, c), Math.Max(Within(_ac, a, c, b), Within(_bc, b, c, a)));

    private static long[] RowOf(Dictionary<(int, int), long[]> rows, (int, int) match, int[] third) =>
        rows.TryGetValue(match, out long[]? row) ? row : rows[match] = new long[third.Length + 1];

    private static long Within(Dictionary<(int, int), long[]> rows, int first, int second, int third)
    {
        long best = 0;
        foreach (((int i, int j), long[] row) in rows)
            best = i <= first && j <= second ? Math.Max(best, row[third]) : best;
        return best;
    }
}
