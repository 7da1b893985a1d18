using Ulam.Certificates;
using Ulam.Exact.Cycles;
using Ulam.Generators;
using Ulam.Searching;

namespace Ulam.OrTools.Tests;

public class BranchAndCutTests
{
    private static readonly CpSatBackend Backend = new();

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void TheOptimumOfASmallProfile_IsCertified_AndNothingAboveIt(Objective objective)
    {
        int branched = 0;
        Seeded.Repeat(objective == Objective.Median ? 60 : 15, random =>
        {
            Problem problem = KnownProfiles.Small(random, objective, traits: (Traits)random.Next(8)).Problem;
            long optimum = problem.Known!.Cost;

            (long bound, string text) = Prove(problem, optimum + random.Next(2), work: long.MaxValue);

            Assert.Equal(optimum, bound);
            branched += text.Contains("branch", StringComparison.Ordinal) ? 1 : 0;
        });

        Assert.True(branched > 0, "No proof had a branch.");
    }

    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void ARunThatIsCutShort_StillHasAProof(Objective objective) => Seeded.Repeat(4, random =>
    {
        KnownProfile known = KnownProfiles.Large(random, objective, items: 40, rankings: 16, length: 12);

        Assert.InRange(Prove(known.Problem, known.Cost, work: 1L << random.Next(24, 28)).Bound, 0, known.Cost);
    });

    [Fact]
    public void LongRankingsWithFewConflicts_AreCertifiedOptimal()
    {
        Profile profile = PlantedProfile.Generate(items: 300, rankings: 5, moves: 2, length: 90, seed: 1).Profile;

        Solution solution =
            Solver.Median(profile, new() { Method = SolveMethod.Cycles, Backend = Backend, Certify = true });

        Assert.Equal(solution.Cost, Certified.BoundOf(solution));
    }

    private static (long Bound, string Text) Prove(Problem problem, long target, long work)
    {
        Proof proof = BranchAndCut.Prove(problem, target, Backend, work, new StopSignal(null, default)).Proof;
        string text = Certified.TextOf(new Certificate(proof));
        return (Certified.Check(text, Certified.QuestionOf(problem.Table, problem.Objective, 1)), text);
    }
}
