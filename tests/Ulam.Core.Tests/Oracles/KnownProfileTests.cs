namespace Ulam.Core.Tests.Oracles;

/// <summary>The constructions that other tests rely on, at sizes that exhaustive search can still confirm.</summary>
public class KnownProfileTests
{
    [Theory]
    [InlineData(Objective.Median, 1, 20)]
    [InlineData(Objective.Center, 1, 20)]
    [InlineData(Objective.Median, 2, 1)]
    [InlineData(Objective.Center, 2, 1)]
    public void ALargeProfile_HasTheOptimumThatItClaims(Objective objective, int k, int rankings) =>
        Seeded.Repeat(6, random =>
            AssertOptimal(KnownProfiles.Large(random, objective, items: 7, rankings, random.Next(6, 8), k)));

    [Fact]
    public void UnionsRunsAndRepeats_HaveTheOptimaThatTheyClaim() => Seeded.Repeat(6, random =>
    {
        KnownProfile Tiny(Objective objective, int items)
        {
            Profile profile = RandomProfiles.Make(random, items, 4, (Traits)random.Next(8));
            Searching.KnownOptimum optimum = Exhaustive.Solve(profile.Table, objective, 1);
            return new(profile, objective, 1, optimum.Centers, optimum.Cost);
        }

        var objective = (Objective)random.Next(2);
        AssertOptimal(KnownProfiles.Union(Tiny(objective, 3), Tiny(objective, 4)));
        AssertOptimal(KnownProfiles.Repeated(Tiny(objective, 5), 3));
        AssertOptimal(KnownProfiles.BlownUp(Tiny(Objective.Median, 3), 2));
    });

    private static void AssertOptimal(KnownProfile known) =>
        Assert.Equal(known.Cost, Exhaustive.Optimum(known.Profile, known.Objective, known.K));
}
