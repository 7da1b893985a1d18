using Ulam.Analysis.Comparing;
using Ulam.Generators;
using Ulam.Tests.Rules;

namespace Ulam.Tests.Analysis;

public class ComparisonTests
{
    private static readonly AggregationOptions Quick = new() { Search = new() { Effort = 0.002, Threads = 1 } };

    [Fact]
    public void OverruledMajorities_AreThoseOfAPlainCount() => Seeded.Repeat(300, random =>
    {
        Solution solution = Solutions.Any(random, maxItems: 7, maxRankings: 9);
        Profile profile = solution.Profile;
        Majority[] strong =
        [
            .. from center in solution.Centers.Index()
               let members = profile.Rankings
                   .Where((_, at) => solution.Assignments[at].Center == center.Index).ToArray()
               from higher in center.Item.Items.Index()
               from lower in center.Item.Items[(higher.Index + 1)..]
               let votes = PlainRules.Votes(profile, members, lower, higher.Item)
               let against = PlainRules.Votes(profile, members, higher.Item, lower)
               let rankedBy = members.Where(each => profile.Missing == MissingRule.Last || each.Items.Contains(lower))
                   .Sum(each => each.Weight)
               where votes >= 2 && votes >= 3 * against && 20 * votes >= rankedBy
               select new Majority(center.Index, lower, higher.Item, votes, against),
        ];

        OverruledMajorities found = Explanation.Of(solution).Overruled;

        Assert.Equal((strong.Length, true), (found.Count, found.IsComplete));
        Assert.Equal(strong.Max(each => (long?)each.For - each.Against), found.Worst?.For - found.Worst?.Against);
        Assert.Subset(strong.ToHashSet(), found.Worst is { } worst ? [worst] : new HashSet<Majority>());
    });

    [Fact]
    public void EachRule_HasTheOrderThatItGivesAlone() => Seeded.Repeat(10, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 9, maxRankings: 8);

        var comparison = RuleComparison.Of(profile, Quick);

        Assert.All(Enum.GetValues<ConsensusRule>(), rule => Assert.Equal(
            Aggregator.Aggregate(profile, Quick with { Rule = rule }).Centers[0],
            comparison[rule].Aggregation.Centers[0]));
    });

    [Fact]
    public void Halves_ShareOutTheWeightEvenly() => Seeded.Repeat(200, random =>
    {
        Profile profile = RandomProfiles.Make(
            random, items: 5, rankings: random.Next(2, 9), Traits.All & (Traits)random.Next(32));

        Profile[] halves = new SplitHalves(profile.Table, new RandomSource((ulong)random.Next())).Halves;

        long half = profile.TotalWeight / 2;
        Assert.Equal([half, profile.TotalWeight - half], halves.Select(each => each.TotalWeight));
    });

    [Fact]
    public void Agreement_IsWholeForEqualRankings_AndChanceForTiesAndNoise()
    {
        var random = new Random(1);
        Profile equal = Solutions.Words("a b c d", "a b c d");
        Profile tied = Profile.FromTiers<char>([["abcdefghijklmnopqrst"], ["abcdefghijklmnopqrst"]]);
        Profile noise =
            Profile.From(Enumerable.Range(0, 30).Select(_ => RandomProfiles.Order(random, 20).Items.ToArray()));

        Assert.All(RuleComparison.Of(equal, Quick).Outcomes, outcome => Assert.Equal(1, outcome.SplitHalfAgreement));
        Assert.All(
            RuleComparison.OfEach([tied, noise], Quick).SelectMany(comparison => comparison.Outcomes),
            outcome => Assert.InRange(outcome.SplitHalfAgreement!.Value, 0.3, 0.7));
        Assert.Null(RuleComparison.Of(Solutions.Words("a b"), Quick).Outcomes[0].SplitHalfAgreement);
    }

    [Fact]
    public void Errors_AreToldApart()
    {
        var random = new Random(1);
        Profile far = PlantedProfile.Generate(items: 30, rankings: 15, moves: 5).Profile;

        Assert.Equal(ErrorKind.FarMoves, RuleComparison.Of(far, Quick).Errors.Kind);
        Assert.Equal(ErrorKind.Drift, RuleComparison.Of(Scored(noise: 8), Quick).Errors.Kind);
        Assert.Equal(ErrorKind.Unclear, RuleComparison.Of(Scored(noise: 1e6), Quick).Errors.Kind);

        Profile Scored(double noise) => Profile.From(Enumerable.Range(0, 15)
            .Select(_ => Enumerable.Range(0, 30).OrderBy(item => item + noise * random.NextDouble()).ToArray()));
    }

    [Fact]
    public void ItemThatOneRankingDragsDown_IsTheMostDisputed()
    {
        Profile profile = Solutions.Words("a b c d e f g h i", "a b c d e f g h i", "b c d e f g h i a");

        var comparison = RuleComparison.Of(profile, Quick);

        Assert.Equal("a", profile.NameOf(comparison.DisputedItems[0]));
        Assert.Equal(new(0, 2), comparison.PositionsOf(comparison.DisputedItems[0]));
    }
}
