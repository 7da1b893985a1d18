namespace Ulam.Tests.Model;

public class ProfileTests
{
    [Fact]
    public void PlainLists_KeepTheirValuesAndTheirOrder()
    {
        Profile<DayOfWeek> profile =
            Profile.From([[DayOfWeek.Friday, DayOfWeek.Monday], new[] { DayOfWeek.Monday, DayOfWeek.Sunday }]);

        Assert.Equal(["Friday > Monday", "Monday > Sunday"], profile.Rankings.Select(ranking => ranking.ToString()));
        Assert.Equal(DayOfWeek.Sunday, profile.WithMissing(MissingRule.Last).ValueOf(2));
        Assert.False(profile.IsComplete);
    }

    [Fact]
    public void TypedProfile_TakesTiesAndWeights_AndGivesItsCentersBackAsValues()
    {
        Profile<char> profile = Profile.FromTiers<char>([["a", "b", "c"], ["c", "ab"]]).WithMissing(MissingRule.Last);

        Profile<char> weighted = profile.WithWeights([2, 5]);
        Solution solution = Solver.Median(weighted);

        Assert.Equal("cab", string.Concat(weighted.ValuesOf(solution.Centers[0])));
        Assert.Equal((2, 7, 2), (solution.Cost, weighted.TotalWeight, profile.TotalWeight));
        Assert.Equal(MissingRule.Last, weighted.Missing);
        Assert.Throws<ArgumentException>(() => profile.ValuesOf(new Order(1, 0)));
    }

    [Fact]
    public void WeightsThatDoNotFit_AreRefused()
    {
        Profile<char> profile = Profile.From<char>(["ab", "ba"]);

        Assert.Throws<ArgumentException>(() => profile.WithWeights([1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => profile.WithWeights([1, 0]));
        Assert.Throws<ProfileLimitException>(() => profile.WithWeights([1, ProfileLimits.Weight + 1]));
    }

    [Fact]
    public void ValuesThatPrintAlike_StayDifferentItems()
    {
        Profile<object> profile = Profile.From([new[] { new object(), new object(), new object() }]);

        Assert.Equal(3, Enumerable.Range(0, profile.ItemCount).Select(profile.NameOf).Distinct().Count());
    }

    [Fact]
    public void ATieAfterStrictRankings_LeavesThemStrict()
    {
        Profile profile = Profile.FromTiers<char>([["a", "b", "c"], ["c", "", "ba"]]);

        Assert.Equal(["a > b > c", "c > a = b"], profile.Rankings.Select(ranking => ranking.ToString()));
        Assert.Equal([0, 1, 1], profile.Rankings[1].Tiers.ToArray());
    }

    [Fact]
    public void ADeclaredItemThatNobodyRanks_IsNoItem_AndIsNotLost()
    {
        var builder = new ProfileBuilder();
        builder.AddItem("unused");
        Profile profile = builder.Add(["b", "a"], weight: 3).Add(["a"], name: "second").Build();

        Assert.Equal(["unused"], profile.UnrankedNames);
        Assert.Equal([("1", 3, "b > a"), ("second", 1L, "a")], profile.Rankings.Select(r =>
            (r.Name, r.Weight, r.ToString())));
        Assert.False(profile.TryFindItem("unused", out _));
    }

    [Fact]
    public void WeightsThatCouldOverflowACost_AreRefusedByName()
    {
        var builder = new ProfileBuilder();
        string[] items = [.. Enumerable.Range(0, 2000).Select(item => $"item {item}")];
        builder.Add(items, ProfileLimits.Weight).Add(items, ProfileLimits.Weight);

        Assert.Contains("weight times its length", Assert.Throws<ProfileLimitException>(() =>
            builder.Add(["item 1"])).Message);
        Assert.Contains("the weight is", Assert.Throws<ProfileLimitException>(() =>
            builder.Add(["item 1"], long.MaxValue)).Message);
        Assert.Equal(2, builder.Build().Rankings.Count);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 2)]
    [InlineData(-1, 0)]
    public void AnOrder_ListsEachItemOnce(int first, int second) =>
        Assert.Throws<ArgumentException>(() => new Order(first, second));

    [Fact]
    public void ALargeProfile_DoesNotChangeAsItsBuilderGoesOn()
    {
        var builder = new ProfileBuilder();
        int[] items = [.. Enumerable.Range(0, 70_000).Select(item => builder.AddItem($"{item}")).Reverse()];
        Profile first = builder.AddNumbered(items, []).Build();
        Profile second = builder.AddNumbered([2, 1, 0], [0, 0, 1]).Build();

        Assert.Equal(items, Assert.Single(first.Rankings).Items.ToArray());
        Assert.Equal((false, true), (first.HasTies, second.HasTies));
        Assert.Equal("1 = 2 > 0", second.Rankings[1].ToString());
        Assert.Equal("69999", builder.NameOf(items[0]));
    }
}
