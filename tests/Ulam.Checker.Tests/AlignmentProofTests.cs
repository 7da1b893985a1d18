using Ulam.Certificates;
using Ulam.LowerBounds.Alignments;
using Ulam.Searching;

namespace Ulam.Checker.Tests;

/// <summary>The checker's search over alignments decides exactly at the optimum, as the solver's does.</summary>
public class AlignmentProofTests
{
    [Fact]
    public void TheOptimumIsAccepted_AndOneMoreIsRefused() => Seeded.Repeat(200, random =>
    {
        Profile profile = RandomProfiles.Make(random, random.Next(3, 8), random.Next(3, 9), (Traits)random.Next(8));
        var problem = new Problem(profile.Table, Objective.Median, 1);
        var layout = new AlignmentLayout(profile.Table);
        var relaxation = new AlignmentRelaxation(problem, [.. Enumerable.Range(0, profile.Table.Count)], layout);
        _ = relaxation.Ascend(random.Next(1, 30), firstStepSize: 1).Sum();
        long optimum = Exhaustive.Optimum(profile, Objective.Median);
        long Check(long cost) => Certified.Check(
            Certified.TextOf(new Certificate(relaxation.ShareOfSearch(relaxation.Weights.WeightFor(cost)).Proof)),
            Certified.QuestionOf(profile, Objective.Median));

        Assert.Contains(
            "moves a weight of only",
            Assert.Throws<CertificateException>(() => Check(optimum + 1)).Cause,
            StringComparison.Ordinal);

        // A layout leaves out some entries of a large tie, and its optimum may then be lower.
        if (optimum > 0 && layout.Sequences.Sum(items => items.Distinct().Count()) == profile.Table.EntryCount)
            Assert.Equal(optimum, Check(optimum));
    });

    [Theory]
    [InlineData(Objective.Median, 4, 40)]
    [InlineData(Objective.Median, 7, 14)]
    [InlineData(Objective.Center, 5, 20)]
    public void ASearchOfTheSolver_IsCertified(Objective objective, int rankings, int items)
    {
        int searched = 0;
        Seeded.Repeat(8, random =>
        {
            Profile profile = Profile.From(
                Enumerable.Range(0, rankings).Select(_ => RandomProfiles.Order(random, items).Items.ToArray()));
            var problem = new Problem(profile.Table, objective, 1) { IsCertified = true };

            Bounds bounds = SearchHarness.Run(problem, "alignments", random, work: 100_000_000);

            Assert.Equal(bounds.LowerBound, Certified.BoundOf(bounds));
            string text = Certified.TextOf(new Certificate(bounds.Proof));
            searched += text.Contains("alignments", StringComparison.Ordinal) ? 1 : 0;
        });

        Assert.True(searched > 0, "No proof came from a search, so nothing was tested.");
    }
}
