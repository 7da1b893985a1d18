using Ulam.Searching;

namespace Ulam.Exact.Prefixes;

/// <summary>
/// Estimates the work of a whole <see cref="PrefixTraversal"/> by stratified sampling (Chen, 1992). It goes down a few
/// decisions at a time, sorts the surviving branches into strata by what makes them large, and lets a few of each
/// stratum stand for all of it. Without strata the rare large branches are lost, and estimates are off by factors of a
/// hundred.
/// </summary>
/// <param name="random">Draws the samples.</param>
/// <param name="sampleSize">The branches to keep at each step, or one a stratum where that is more.</param>
internal sealed class TreeSize(RandomSource random, int sampleSize)
{
    private const int DecisionsPerStep = 3;

    public double Work { get; private set; }

    /// <summary>A sample that takes some tens of milliseconds.</summary>
    public static TreeSize For(RankingTable table, RandomSource random) =>
        new(random, Math.Min(100_000 / table.Count, 400));

    /// <summary>As <see cref="Estimate"/>, after giving the traversal the shape that takes the least work.</summary>
    public IEnumerable<long> ChooseShape(PrefixTraversal traversal, int items, Func<Turn> turn)
    {
        (double Work, TreeShape Shape) best = (double.PositiveInfinity, traversal.Shape);
        foreach (TreeShape shape in TreeShape.For(items))
        {
            traversal.Shape = shape;
            foreach (long work in Estimate(traversal, turn))
                yield return work;
            best = Work < best.Work ? (Work, shape) : best;
        }

        (Work, traversal.Shape) = best;
    }

    /// <summary>Sets <see cref="Work"/> for the traversal as it is set up, and yields the work of each step.</summary>
    /// <param name="traversal">Orders that it meets on the way are reported as usual.</param>
    /// <param name="turn">Gives the turn under way.</param>
    public IEnumerable<long> Estimate(PrefixTraversal traversal, Func<Turn> turn)
    {
        const long WorkPerBranch = 150;
        Work = 0;
        for (List<Sample> samples = [new(Branch.Root, 1)]; samples.Count > 0;)
        {
            List<Sample> next = [];
            foreach ((Branch branch, double weight) in samples)
            {
                List<Branch> below = [];
                var step = new Turn(turn().Bounds, long.MaxValue, turn().Stop); // With no quota, so with no pause.
                traversal.Explore(branch, branch.Path.Length + DecisionsPerStep, below, step);
                Work += weight * traversal.BranchWork;
                next.AddRange(below.Select(each => new Sample(each, weight)));
                yield return step.Spent + WorkPerBranch * (1 + below.Count);
            }

            var strata = next.ToLookup(sample => StratumOf(sample.Branch, traversal.Limit));
            samples = [.. strata.SelectMany(stratum => Draw([.. stratum], Math.Max(1, sampleSize / strata.Count)))];
        }
    }

    // By level, by progress through the cut, and by the logarithm of the slack.
    private static (int, int, int) StratumOf(Branch branch, long limit) =>
        (branch.Level, branch.AheadCount,
            (int)Math.Min(2 * Math.Log2(limit / Math.Max(1.0, limit - branch.Score)), 14));

    // Systematic sampling: at even steps through the total weight, from a random start.
    private IEnumerable<Sample> Draw(Sample[] stratum, int count)
    {
        double step = stratum.Sum(sample => sample.Weight) / count, reach = random.NextDouble() * step;
        foreach (Sample sample in stratum)
        {
            double draws = Math.Floor((reach += sample.Weight) / step);
            reach -= draws * step;
            if (draws > 0)
                yield return sample with { Weight = draws * step };
        }
    }

    private sealed record Sample(Branch Branch, double Weight);
}
