using Ulam.Certificates;

namespace Ulam.Rules;

/// <summary>
/// Makes the certificate of Kemeny's rule or the blend from those of the medians that were solved for it.
/// </summary>
/// <param name="table">The distinct rankings.</param>
/// <param name="firsts">For each of them, the number of its first copy in the profile.</param>
/// <param name="weights">The cost.</param>
internal sealed class SwapProof(RankingTable table, List<int> firsts, CostWeights weights)
{
    /// <summary>The best so far.</summary>
    public Certificate Certificate { get; private set; } = new(Proof.None, Math.Max(weights.Move, 1));

    /// <summary>Takes a bound on the moves of the rankings themselves, which overlooks all swaps.</summary>
    public void TakeMoves(Certificate median) =>
        Take(weights.Move * (Int128)median.Proof.Bound, weights.Move, items: [], median.Proof, median);

    /// <summary>Takes a bound on the median of a reduction.</summary>
    public void TakeReduced(PairReduction reduction, Certificate median)
    {
        // The format numbers the pairs after all the rankings, sorted by their lower item and then their higher one.
        int[] numberOf = [.. Enumerable.Range(0, reduction.RankingCount), .. new int[reduction.Pairs.Count]];
        foreach ((int place, int pair) in Enumerable.Range(0, reduction.Pairs.Count).OrderBy(SortKey).Index())
            numberOf[reduction.RankingCount + pair] = table.Count + place;

        var inner = Proof.OfParts(
            new ProvedPart(reduction.Items, reduction.Sources.Select(at => numberOf[at]), median.Proof));
        Take(reduction.LowerBoundFrom(inner.Bound), reduction.Unit, reduction.Items, inner, median);

        (int, int) SortKey(int pair)
        {
            (int winner, int loser, _) = reduction.Pairs[pair];
            return (Math.Min(winner, loser), Math.Max(winner, loser));
        }
    }

    // A checker computes in 64 bits, so a larger bound cannot be certified.
    private void Take(Int128 bound, Int128 unit, int[] items, Proof inner, Certificate source)
    {
        if (bound < Certificate.Proof.Bound || bound > long.MaxValue || unit == 0 || unit > long.MaxValue)
            return;

        var swaps = new Proof((long)bound, writer => inner.Write(writer.Line("swaps").Numbers((long)unit).List(items)));
        var whole = Proof.OfParts(new ProvedPart(Enumerable.Range(0, table.ItemCount), firsts, swaps));
        Certificate = new(whole, Math.Max(weights.Move, 1)) { UncertifiedMethods = source.UncertifiedMethods };
    }
}
