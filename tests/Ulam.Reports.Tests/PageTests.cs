using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Text;

using Ulam.Generators;
using Ulam.Reports.Views;

namespace Ulam.Reports.Tests;

public class PageTests
{
    private static readonly SolveOptions Unsearched = Pages.Quick with { Method = SolveMethod.BestInput };

    [Fact]
    public void Verdict_SaysWhatIsProved()
    {
        string html = Pages.Html(Pages.Group(Pages.Words("a b c d", "a b c d", "d a b c")));

        Assert.Contains("Proved best.", html);
        Assert.Contains("reach this order in 1 move altogether, and no order does better.", html);
        Assert.DoesNotContain("next to no consensus", html);
    }

    [Fact]
    public void SecurityPolicy_NamesTheHashOfThePagesScript()
    {
        string html = Pages.Html(Pages.Group(Pages.Words("a b", "b a")));
        string script = html.Split("<script>")[1].Split("</script>")[0];

        Assert.Contains($"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}'",
            WebUtility.HtmlDecode(html));
    }

    [Fact]
    public void Verdict_AdmitsAGapAndALackOfConsensus()
    {
        string html = Pages.Html(Pages.Group(PlantedProfile.Generate(40, 30, moves: 40).Profile, Unsearched));

        Assert.Contains("Not proved best.", html);
        Assert.Contains("next to no consensus", html);
    }

    [Theory]
    [InlineData(10, 5000, "A row pools the rankings by their distance.")]
    [InlineData(3000, 8, "A column pools 75 places.")]
    public void LargeProfile_IsSummarisedAndSaysSo(int items, int rankings, string expected)
    {
        string html = Pages.Html(Pages.Group(PlantedProfile.Generate(items, rankings, items / 5).Profile, Unsearched));

        Assert.Contains(expected, html);
        Assert.InRange(html.Length, 0, 400_000);
    }

    [Fact]
    public void RangeOfK_SaysWhenItWasCutShort()
    {
        Profile profile = Pages.Words("a b c", "c b a", "b a c");
        var choice = KChoice.Find(profile, Objective.Median, Pages.Quick with { K = 3 }, 1, new(canceled: true));

        Assert.Contains("may have missed camps", Pages.Html(Pages.Group(profile) with { KChoice = choice }));
    }

    [Fact]
    public void ManyGroups_AreCutShortAndLinkOnlyToThoseShown()
    {
        ReportGroup group = Pages.Group(Pages.Words("a b", "b a"));

        string html = Pages.Html([.. Enumerable.Repeat(group, 1200)]);

        Assert.Contains("Of 1,200 groups, the table lists the first 1,000, and the first 100 are shown in full.", html);
        Assert.Contains("href=\"#group-100\"", html);
        Assert.DoesNotContain("group-101", html);
    }

    [Fact]
    public void Page_IsTheSameInEveryCulture()
    {
        ReportGroup group = Pages.Group(PlantedProfile.Generate(7, 1500, moves: 2).Profile);
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        string expected = Pages.Html(group);

        CultureInfo.CurrentCulture = commas;

        Assert.Equal(expected, Pages.Html(group));
    }

    [Fact]
    public void AnyProfile_MakesAPageWhoseHeatMapMarksEachMove() => Seeded.Repeat(60, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 8, maxRankings: 6);
        ReportGroup group = Pages.Group(profile, Unsearched with { K = random.Next(1, 4) });

        string html = Pages.Html(group);

        int moves = group.Explanation.Solution.Assignments.Sum(each => each.Distance);
        Assert.Equal(moves, html.Split("title=\"Ranked ").Length - 1);
        Assert.DoesNotContain("NaN", html);
    });

    [Fact]
    public void HeatMap_NamesHundredsOfRankingsAndItems()
    {
        Profile profile = PlantedProfile.Generate(items: 300, rankings: 250, moves: 2).Profile;

        var map = new HeatMap(Pages.Group(profile, Unsearched).Explanation, 0, new PageLimits(groups: 1));

        Assert.Equal((false, 250, 300), (map.IsPooled, map.Rows.Length, map.Columns.Length));
    }

    [Fact]
    public void Firm_IsSaidOnlyOfPlacesThatNoEquallyGoodOrderChanges()
    {
        Solution solution = Solver.Median(Pages.Words("a b c x", "b c a x", "c a b x"));
        Explanation unsearched = Explanation.OfEach([solution], new() { TimeLimit = TimeSpan.Zero }, default)[0];

        Assert.Contains("1 of 4 places is firm.", Pages.Html(new ReportGroup(Explanation.Of(solution))));
        Assert.Contains("no place is known to be firm", Pages.Html(new ReportGroup(unsearched)));
    }

    [Fact]
    public void UnderMissingLast_AnItemShowsHowManyListedIt()
    {
        ReportGroup group = Pages.Group(Pages.Words("a b", "a b", "a b c").WithMissing(MissingRule.Last));

        OrderRow last = new OrderTable(group, cluster: 0, maxRows: 10).Rows[^1];

        Assert.Equal(("c", "1 of 3", "1 of 1"), (last.Name, last.ListedBy, last.Support));
    }

    [Fact]
    public void RuleThatSorts_ClaimsNoProof_AndAdmitsAnOverruledMajority()
    {
        Aggregation borda = Aggregator.Aggregate(Pages.Disputed, new() { Rule = ConsensusRule.Borda });

        string html = Pages.Html(new ReportGroup(Explanation.Of(borda)));

        Assert.Contains("It puts b above a, where the rankings say the opposite by 3 to 1.", html);
        Assert.DoesNotContain("lower bound", html, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void Comparison_SaysWhereTheWinnerDependsOnTheRule() => Assert.Contains(
        "a by blend, ulam, kemeny, median-place; b by borda, rrf", Pages.Comparison(Pages.Disputed));

    [Fact]
    public void HeatMap_PoolsRankingsByDistanceAndItemsByPlace()
    {
        int[] order = [.. Enumerable.Range(0, 440)];
        int[] lastFirst = [439, .. order[..^1]], firstLast = [.. order[1..], 0];
        Profile profile = Profile.From([.. Enumerable.Repeat(order, 400), lastFirst, lastFirst, lastFirst, firstLast]);

        var map = new HeatMap(Pages.Group(profile).Explanation, 0, new PageLimits(groups: 1));

        Assert.Equal(["400 rankings", "4 rankings"], map.Rows.Select(row => row.Label));
        Assert.Equal(("1–11", "430–440"), (map.Columns[0], map.Columns[^1]));
        Assert.Equal(new("higher shade4", "7% higher, 0% lower"), map.Rows[1].Cells[^1]);
        Assert.Equal("lower shade2", map.Rows[1].Cells[0].Style);
    }

    [Fact]
    public void MovedEntry_IsHigherOrLowerThanAKeptOneThatContradictsIt() => Seeded.Repeat(200, random =>
    {
        Profile profile = RandomProfiles.Any(random, maxItems: 12, maxRankings: 4, Traits.Ties | Traits.Gaps);
        Solution solution = Solver.Median(profile, Unsearched);

        AlignedEntry[] entries = Alignment.Of(solution, random.Next(profile.Rankings.Count));

        AlignedEntry[] kept = Array.FindAll(entries, entry => entry.Side == Side.Kept);
        Assert.All(entries, entry => Assert.Equal(
            (entry.Side == Side.Higher, entry.Side == Side.Lower),
            (kept.Any(other => other.Position < entry.Position && other.Above > entry.Above),
                kept.Any(other => other.Position > entry.Position && other.Above < entry.Above))));
    });

    [Fact]
    public void LongRibbon_RunsKeptEntriesTogether()
    {
        int[] order = [.. Enumerable.Range(0, 100)];
        int[] moved = [.. order[..10], 70, .. order[10..70], .. order[71..]];

        Explanation explanation = Pages.Group(Profile.From([order, order, moved])).Explanation;

        Ribbon ribbon = new Ribbons(explanation, new PageLimits(groups: 1)).Charts[0];

        Assert.Equal(["1 a run of 10", "11 70", "12 a run of 60", "72 a run of 29"], Texts(ribbon.Columns[0]));
        Assert.Equal(["1 a run of 10", "11 a run of 60", "71 70", "72 a run of 29"], Texts(ribbon.Columns[1]));

        static IEnumerable<string> Texts(SlopeColumn column) => column.Rows.Select(row => $"{row.Place} {row.Label}");
    }

    [Theory]
    [InlineData("Star Wars: Episode IV", "Star Wars: Episode I", "…IV")]
    [InlineData("Star Wars", "Star Trek", "Star Wars")]
    [InlineData("The long way ", "The long way home", "…way ")]
    public void ShortName_DropsOnlyALongSharedStart(string first, string second, string expected) =>
        Assert.Equal(expected, new ShortNames(Profile.From([new[] { first, second }])).Of(0));

    [Fact]
    public void LongOrder_ShowsItsHeadAndTheItemsThatMove()
    {
        int[] order = [.. Enumerable.Range(0, 100)];
        ReportGroup group = Pages.Group(Profile.From([order, order, [70, .. order[..70], .. order[71..]]]));

        var table = new OrderTable(group, cluster: 0, maxRows: 6);

        Assert.Equal(["1: 3 of 3", "2: 3 of 3", "71: 2 of 3"], table.Rows.Select(row => $"{row.Place}: {row.Support}"));
        Assert.Equal("Of 100 items, the table shows the first 2, and 1 more that rankings move most.", table.LeftOut);
    }
}
