using Ulam.LowerBounds.Tuples;

namespace Ulam.LowerBounds.Alignments;

/// <summary>A few rankings as <see cref="Trio"/>s, one for every three of them.</summary>
internal sealed class AlignmentLayout
{
    // A spelling grows with the square of a tier. Leaving its further entries out only shortens distances.
    private const int LargestTier = 4;

    public AlignmentLayout(RankingTable table)
    {
        int[][] spellings = [.. Enumerable.Range(0, table.Count).Select(ranking => Spell(table, ranking))];
        Holders = new int[table.ItemCount];
        for (int c = 0; c < spellings.Length; c++)
        {
            foreach (int item in spellings[c])
                Holders[item] |= 1 << c;
            for (int b = 1; b < c; b++)
            {
                for (int a = 0; a < b; a++)
                {
                    Trios.Add(new(spellings[a], spellings[b], spellings[c]));
                    Members.Add((a, b, c));
                }
            }
        }

        LongestSpelling = spellings.Max(spelling => spelling.Length);
        StepWork = Trios.Sum(trio => HeaviestAlignment.Work(trio.Lengths)) + SubsetWork(table.Count, table.ItemCount);
    }

    public List<Trio> Trios { get; } = [];

    /// <summary>The rankings of each trio.</summary>
    public List<(int A, int B, int C)> Members { get; } = [];

    /// <summary>For each item, the rankings that spell it, as bits.</summary>
    public int[] Holders { get; }

    public int LongestSpelling { get; }

    /// <summary>The work of one step of an ascent.</summary>
    public long StepWork { get; }

    /// <summary>The <see cref="StepWork"/> of this many permutations of this length.</summary>
    public static long EstimateStepWork(int rankings, int length) =>
        TupleShape.Choose(rankings, 3) * HeaviestAlignment.Work((length, length, length))
        + SubsetWork(rankings, length);

    private static long SubsetWork(int rankings, int items)
    {
        int trios = TupleShape.Choose(rankings, 3);
        return 20L * trios * items + (items / KeptSubsets.BatchSize + 1) * KeptSubsets.Work(rankings, trios);
    }

    /// <summary>
    /// A sequence that has every chain of the ranking as a subsequence. A tier of s items is written out s − 1 times
    /// and then its first item: each pass holds one rising run of an order, and only the reversed order has s runs.
    /// </summary>
    private static int[] Spell(RankingTable table, int ranking)
    {
        List<int> spelling = [];
        foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
        {
            ReadOnlySpan<int> tier = table.ItemsOf(ranking)[start..Math.Min(end, start + LargestTier)];
            for (int pass = 1; pass < tier.Length; pass++)
                spelling.AddRange(tier);
            spelling.Add(tier[0]);
        }

        return [.. spelling];
    }
}
