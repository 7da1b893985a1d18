using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam.Tests.Presolve;

public class DecompositionTests
{
    [Theory]
    [InlineData(Objective.Median)]
    [InlineData(Objective.Center)]
    public void ThePartsOptima_AddUpToTheWholes_AndLiftAtThatCost(Objective objective) => Seeded.Repeat(500, random =>
    {
        Profile profile = RandomProfiles.Any(random, 6, 5);
        Problem whole = SearchHarness.ProblemOf(profile, objective, random.Next(1, 3));
        var decomposition = new Decomposition(whole, isEnabled: true);
        KnownOptimum[] optima =
            [.. decomposition.Parts.Select(part => Exhaustive.Solve(part.Table, objective, part.K))];
        ImmutableArray<Order> lifted = decomposition.Lift(part => optima[part].Centers);

        Assert.Equal(whole.Known!.Cost, optima.Sum(optimum => optimum.Cost));
        Assert.Equal(whole.Known.Cost, Exhaustive.CostOf(profile, objective, lifted));
    });

    [Fact]
    public void AnyCenters_CostNoMoreOnceLifted() => Seeded.Repeat(300, random =>
    {
        Profile profile = RandomProfiles.Any(random, 40, 4, Traits.Ties | Traits.Gaps | Traits.Weights);
        var decomposition =
            new Decomposition(new Problem(EqualRankings.Merge(profile.Table), Objective.Median, 1), isEnabled: true);
        Order[] centers = [.. decomposition.Parts.Select(part => RandomProfiles.Order(random, part.Table.ItemCount))];

        Assert.InRange(
            Exhaustive.CostOf(profile, Objective.Median,
                decomposition.Lift(part => [centers[part]])),
            0,
            decomposition.Parts.Zip(centers, (part, center) => part.CostOf(center)).Sum());
    });

    // Past 8,192 rankings the first 1,024 are tried alone. They settle it only where they join all the items.
    [Theory]
    [InlineData(Objective.Median, 1)]
    [InlineData(Objective.Median, 3)]
    [InlineData(Objective.Center, 1)]
    public void ThousandsOfRankings_KeepTheirOptimum(Objective objective, int components)
    {
        var random = new Random(components);
        KnownProfile known = KnownProfiles.Union([.. Enumerable.Range(0, components).Select(_ =>
            KnownProfiles.Large(random, objective, items: 30, rankings: 9000 / components, length: 10))]);
        Problem whole = known.Problem;

        var decomposition = new Decomposition(whole, isEnabled: true);

        Assert.InRange(whole.Table.Count, 8193, int.MaxValue);
        Assert.Equal(components, decomposition.Parts.Length);
        Assert.Equal(known.Cost, decomposition.Parts.Sum(part => part.Known!.Cost));
        Assert.Equal(known.Cost, whole.CostOf(decomposition.Lift(part => decomposition.Parts[part].Known!.Centers)[0]));
    }

    [Fact]
    public void SeparateConflicts_BecomeSeparateParts_OfTheirOwnItems()
    {
        Profile profile = Profile.From(["abcdefg", "bacdxefg", "abcdgef"]);
        var decomposition = new Decomposition(new Problem(profile.Table, Objective.Median, 1), isEnabled: true);

        Assert.Equal([(2, 2), (3, 2)], decomposition.Parts.Select(part => (part.Table.ItemCount, part.Table.Count)));
    }

    [Fact]
    public void TiedItems_AreInNoConflictWithEachOther()
    {
        Profile profile = Profile.FromTiers<char>([["ab", "c"], ["a", "bc"], ["abc"]]);

        Assert.Empty(new Decomposition(new Problem(profile.Table, Objective.Center, 1), isEnabled: true).Parts);
    }
}
