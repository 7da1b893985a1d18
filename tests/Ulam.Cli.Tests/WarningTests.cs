using Ulam.Cli.Views;

namespace Ulam.Cli.Tests;

/// <summary>The tool says what would mislead, where it would, and not elsewhere.</summary>
public class WarningTests
{
    private static readonly string BulletBallots = Fixtures.Text(new ProfileBuilder()
        .Add(["Fir"], weight: 30).Add(["Yew", "Box", "Fir"], weight: 7).Add(["Box", "Yew", "Fir"], weight: 5).Build());

    [Fact]
    public void MissingLast_IsSuggestedOnlyWhereItChangesTheWinner()
    {
        string sameWinner = Fixtures.Text(new ProfileBuilder()
            .Add(["Yew", "Box"], weight: 30).Add(["Yew", "Box", "Fir"]).Build());

        Assert.Contains("--missing last would change the winner, from Yew to Fir", Median(BulletBallots).Output);
        Assert.Contains("--missing last would change", Median(BulletBallots, "--json").Error);
        Assert.DoesNotContain("--missing last", Median(BulletBallots, "--missing", "ignore").Output);
        Assert.DoesNotContain("--missing last", Median(sameWinner).Output);
    }

    [Fact]
    public void MedianThatOverrulesAMajority_SaysSo_AndTheBlendDoesNot()
    {
        // Once the leader is first, the six lists with the favourite gain nothing from its being second. So two equal
        // lists decide the next places.
        var builder = new ProfileBuilder().Add(["v", "w", "x", "y", "z"], weight: 2);
        for (int list = 0; list < 15; list++)
            builder.Add([$"a{list}", $"b{list}", list < 6 ? "favourite" : "leader"]);
        string lists = Fixtures.Text(builder.Build());

        string median = Median(lists, "--missing", "last").Output;

        Assert.Matches("It puts v above favourite, though 6 .* opposite and only 2 agree.*ulam consensus", median);
        Assert.DoesNotContain("overrules",
            Cli.Pipe(lists, "consensus", "-", "--missing", "last", "--effort", "0.01").Answered().Output);
    }

    [Fact]
    public void UnderMissingLast_AnItemShowsHowManyListedIt() =>
        Assert.Matches(@"Listed by +Kept by(?s:.*)Yew +12 of 42 +\d+ of 12",
            Median(BulletBallots, "--missing", "last").Output);

    [Fact]
    public void MoveThatKeepsItsPlace_NamesWhatItPasses()
    {
        string rankings =
            Fixtures.Text(new ProfileBuilder().Add(["a", "b", "c"], weight: 3).Add(["c", "b", "a"]).Build());

        Assert.Matches("b stays at 2 but goes (above c|below a)", Median(rankings).Output);
    }

    [Theory]
    [InlineData(588, 496, "at most 92 (19%) above")]
    [InlineData(1001, 1000, "at most 1 (<1%) above")]
    [InlineData(30, 10, "at most 20 (200%) above")]
    [InlineData(5, 0, "at most 5 above")]
    public void Gap_IsAShareOfTheLowerBound_RoundedUp(int cost, int bound, string expected) =>
        Assert.Contains(expected, Verdict.ProofOf(cost, bound, ""));

    private static Outcome Median(string input, params string[] options) =>
        Cli.Pipe(input, ["median", "-", "--effort", "0.01", .. options]).Answered();
}
