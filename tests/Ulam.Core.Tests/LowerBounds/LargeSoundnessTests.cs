using Ulam.LowerBounds.Tuples;
using Ulam.Searching;

namespace Ulam.Core.Tests.LowerBounds;

/// <summary>
/// Each bound past the sizes at which its code changes course, on profiles whose optimum is known. A bound above the
/// optimum throws at once, and so does any result of vector code that differs from its plain twin.
/// </summary>
public sealed class LargeSoundnessTests
{
    [Theory]
    [InlineData("pairs", Objective.Median, 1, 80, 150, 70, 1)] // Several windows of 64.
    [InlineData("pairs", Objective.Median, 3, 40, 150, 24, 1)]
    [InlineData("pairs", Objective.Center, 2, 300, 100, 280, 10)]
    [InlineData("chains", Objective.Median, 1, 300, 6, 280, 10)] // Chains of several vector levels.
    [InlineData("chains", Objective.Median, 1, 12, 18, 12, 40)] // Gray code past 9 members, tabu search past 15.
    [InlineData("chains", Objective.Median, 1, 40, 300, 10, 8)] // Several windows of 8 subprofiles.
    [InlineData("chains", Objective.Center, 1, 30, 90, 10, 8)] // More rankings than a subprofile's 64.
    [InlineData("alignments", Objective.Median, 1, 40, 4, 32, 8)] // Several vectors a row, and tiers past 4.
    [InlineData("alignments", Objective.Median, 1, 112, 3, 112, 30)] // Past the longest dense alignment.
    [InlineData("alignments", Objective.Center, 1, 18, 30, 8, 40)] // A choice of far rankings.
    [InlineData("packings", Objective.Median, 1, 400, 600, 8, 10)]
    [InlineData("tuples", Objective.Median, 1, 30, 40, 24, 20)] // Rankings cut into pieces.
    [InlineData("tuples", Objective.Center, 1, 16, 60, 14, 20)]
    [InlineData("tuples", Objective.Median, 2, 10, 200, 7, 10)] // Several batches of 16.
    [InlineData("neighbours", Objective.Median, 2, 40, 400, 16, 10)] // Several windows of 128.
    [InlineData("windows", Objective.Median, 2, 10, 40, 7, 60)] // Several windows.
    [InlineData("colouring", Objective.Center, 2, 20, 120, 12, 10)] // More rankings than the pool's 64.
    public void ABound_HoldsOnLargeProfiles(
        string method, Objective objective, int k, int items, int rankings, int length, long millionsOfWork)
    {
        long reached = 0;
        Seeded.Repeat(2, random =>
        {
            KnownProfile known = KnownProfiles.Large(random, objective, items, rankings, length, k);

            long bound = SearchHarness.Run(known.CheckedProblem, method, random, millionsOfWork * 1_000_000).LowerBound;

            Assert.InRange(bound, 0, known.Cost);
            reached += bound;
        });

        Assert.True(reached > 0, "The method proved nothing, so nothing was tested.");
    }

    [Theory]
    [InlineData(8)]
    [InlineData(11)]
    [InlineData(16)]
    public void Tuples_OfRankingsCutIntoPieces_HoldAtEachLengthOfPiece(int piece) => Seeded.Repeat(2, random =>
    {
        KnownProfile known = KnownProfiles.Large(random, Objective.Median, items: 24, rankings: 10);
        Problem problem = known.CheckedProblem;
        var relaxation = new TupleRelaxation(problem, [.. Enumerable.Range(0, problem.Table.Count)], new(piece, 2, 3));

        _ = relaxation.Ascend(steps: 6, known.Centers[0]).Sum();

        Assert.InRange(relaxation.Bound, 1, known.Cost);
    });

    // Such a profile has more prices than one relaxation holds. Plain twins would take minutes here.
    [Theory]
    [InlineData("tuples", 24, 6_000, 23, 700)]
    [InlineData("chains", 2_400, 64, 2_400, 50)]
    public void ABound_HoldsWhereMemoryLimitsItsSize(string method, int items, int rankings, int length, long millions)
    {
        var random = new Random(1);
        KnownProfile known =
            KnownProfiles.Large(random, Objective.Median, items, rankings, length, traits: Traits.Gaps);

        long bound = SearchHarness.Run(known.Problem, method, random, millions * 1_000_000).LowerBound;

        Assert.InRange(bound, 1, known.Cost);
    }
}
