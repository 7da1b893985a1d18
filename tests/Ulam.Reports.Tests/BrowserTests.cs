using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

using Microsoft.Playwright;

namespace Ulam.Reports.Tests;

public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly Lazy<string> Everything = new(Pages.WithEverything);

    [Theory]
    [InlineData(false, 1100, ColorScheme.Light)]
    [InlineData(false, 360, ColorScheme.Dark)]
    [InlineData(true, 1100, ColorScheme.Dark)]
    [InlineData(true, 360, ColorScheme.Light)]
    public async Task Page_FitsTheScreenQuietly_AndAxeFindsNothing(bool compares, int width, ColorScheme scheme)
    {
        string html = compares ? Pages.Comparison(Pages.Disputed, Pages.Words("a b")) : Everything.Value;
        (IPage page, var incidents) = await chromium.Open(html, width, scheme);

        Assert.Empty(incidents);
        Assert.Equal(width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        AxeResult result = await page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        Assert.Empty(result.Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"));
        Assert.Contains(result.Passes, rule => rule.Id == "color-contrast");
    }

    [Fact]
    public async Task Names_StayText()
    {
        string[] names =
            ["</script><img src=x onerror=alert(1)>", "\"><svg onload=alert(2)>", "{{ page.Title }} &amp; <!--"];
        var builder = new ProfileBuilder();
        int[] items = [.. names.Select(name => builder.AddItem(name))];
        builder.AddNumbered(items, [], weight: 2, name: names[0]);
        builder.AddNumbered([items[2], items[0], items[1]], [], name: names[1]);
        ReportGroup group = Pages.Group(builder.Build()) with { Name = names[0] };

        (IPage page, var incidents) = await chromium.Open(Pages.Html(names[0], names, group, group));

        Assert.Equal(0, await page.Locator("img, [onload], [onerror]").CountAsync());
        Assert.Equal(1, await page.Locator("script").CountAsync());
        Assert.Equal($"{names[0]}: Ulam median", await page.TitleAsync());
        Assert.Equal([names[0], names[0]], await page.Locator("#groups a").AllTextContentsAsync());
        Assert.Equal(names, await page.Locator("#group-1 .chips li").AllTextContentsAsync());
        Assert.Equal(names, await page.Locator("header li").AllTextContentsAsync());
        Assert.Equal(names[1], await page.Locator("#group-1 .heat .item bdi").Nth(1).GetAttributeAsync("title"));
        Assert.Equal($"{names[1]}: 1 move", await page.Locator("option").First.TextContentAsync());
        Assert.Empty(incidents);
    }

    [Fact]
    public async Task Comparison_ShowsNamesAsText_UnderEveryRule()
    {
        const string Name = "<img/src=x/onerror=alert(1)>";
        Profile profile = Pages.Words($"{Name} b c d e", $"{Name} b c d e", $"{Name} b c d e", $"b c d e {Name}");

        (IPage page, var incidents) = await chromium.Open(Pages.Comparison(profile));

        Assert.Equal(0, await page.Locator("img").CountAsync());
        Assert.Equal(
            Enum.GetValues<ConsensusRule>().Select(rule => rule.Name()),
            await page.Locator(".orders .caption").AllTextContentsAsync());
        Assert.Contains(Name, await page.Locator(".disputed .name").AllTextContentsAsync());
        Assert.Empty(incidents);
    }

    [Fact]
    public async Task Keyboard_ReachesAGroupAndChoosesARanking()
    {
        ReportGroup group = Pages.Group(Pages.Words("a b c d", "d c a b", "a b c d", "b a c d", "a b c d"));
        (IPage page, var incidents) = await chromium.Open(Pages.Html(group, group with { Name = "Second" }));

        await TabTo(page, "a[href='#group-2']");
        await page.Keyboard.PressAsync("Enter");
        await TabTo(page, "select");
        await page.Keyboard.PressAsync("ArrowDown");

        ILocator ranking = page.Locator("#group-2 .ribbons figure:visible .column:first-child bdi");
        await Assertions.Expect(ranking).ToHaveTextAsync(["Ranking 4", "b", "a", "c", "d"]);
        await Assertions.Expect(page.Locator("#group-1 .ribbons figure:visible .caption").First)
            .ToHaveTextAsync("Ranking 2");
        Assert.Empty(incidents);
    }

    [Fact]
    public async Task Print_IsLightAndFitsThePaper()
    {
        (IPage page, _) = await chromium.Open(Everything.Value, width: 718, ColorScheme.Dark); // A4, less its margins.
        await page.EmulateMediaAsync(new() { Media = Media.Print });

        await Assertions.Expect(page.Locator("section").First).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        Assert.Equal(718, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    private static async Task TabTo(IPage page, string selector)
    {
        for (int presses = 0; await page.Locator(selector + ":focus").CountAsync() == 0; presses++)
        {
            Assert.True(presses < 10, $"Tab does not reach {selector}.");
            await page.Keyboard.PressAsync("Tab");
        }
    }
}
