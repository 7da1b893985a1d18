using Ulam.LowerBounds.Tuples;

namespace Ulam.LowerBounds.Alignments;

/// <summary>A few rankings as <see cref="Triple"/>s, one for every three of them.</summary>
internal sealed class AlignmentLayout
{
    // A sequence grows with the square of a tier. Leaving its further entries out only shortens distances.
    private const int LargestTier = 4;

    public AlignmentLayout(RankingTable table)
    {
        int[][] sequences = [.. Enumerable.Range(0, table.Count).Select(ranking => SequenceOf(table, ranking))];
        (Table, Sequences) = (table, sequences);
        RankedBy = new int[table.ItemCount];
        for (int c = 0; c < sequences.Length; c++)
        {
            foreach (int item in sequences[c])
                RankedBy[item] |= 1 << c;
            for (int b = 1; b < c; b++)
            {
                for (int a = 0; a < b; a++)
                {
                    Triples.Add(new(sequences[a], sequences[b], sequences[c]));
                    Members.Add((a, b, c));
                }
            }
        }

        LongestSequence = sequences.Max(sequence => sequence.Length);
        TableSize = Triples.Sum(PrefixAlignments.SizeOf);
        StepWork = Triples.Sum(triple => triple.Work) + SubsetWork(table.Count, table.ItemCount);
    }

    public RankingTable Table { get; }

    /// <summary>Each ranking as a sequence of items.</summary>
    public int[][] Sequences { get; }

    public List<Triple> Triples { get; } = [];

    /// <summary>The rankings of each triple.</summary>
    public List<(int A, int B, int C)> Members { get; } = [];

    /// <summary>For each item, the rankings whose sequences have it, as bits.</summary>
    public int[] RankedBy { get; }

    public int LongestSequence { get; }

    /// <summary>How many numbers the <see cref="PrefixAlignments"/> of all triples hold.</summary>
    public long TableSize { get; }

    /// <summary>The work of one step of an ascent.</summary>
    public long StepWork { get; }

    /// <summary>The <see cref="StepWork"/> of this many permutations of this length.</summary>
    public static long EstimateStepWork(int rankings, int length) =>
        TupleShape.Choose(rankings, 3) * HeaviestAlignment.Work((length, length, length), matches: length)
        + SubsetWork(rankings, length);

    private static long SubsetWork(int rankings, int items)
    {
        int triples = TupleShape.Choose(rankings, 3);
        return 20L * triples * items + (items / KeptSubsets.BatchSize + 1) * KeptSubsets.Work(rankings, triples);
    }

    /// <summary>
    /// A sequence that has every chain of the ranking as a subsequence. A tier of s items is written out s − 1 times
    /// and then its first item: each pass holds one rising run of an order, and only the reversed order has s runs.
    /// </summary>
    private static int[] SequenceOf(RankingTable table, int ranking)
    {
        List<int> sequence = [];
        foreach ((int start, int end) in new EqualRuns(table.TiersOf(ranking)))
        {
            ReadOnlySpan<int> tier = table.ItemsOf(ranking)[start..Math.Min(end, start + LargestTier)];
            for (int pass = 1; pass < tier.Length; pass++)
                sequence.AddRange(tier);
            sequence.Add(tier[0]);
        }

        return [.. sequence];
    }
}
