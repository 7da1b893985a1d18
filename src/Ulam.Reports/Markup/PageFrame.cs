using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;

namespace Ulam.Reports.Markup;

/// <summary>
/// The head, header and footer around every page. As a second guard behind <see cref="Html"/>'s escaping, the content
/// security policy lets the page fetch nothing and run only its own script.
/// </summary>
internal static class PageFrame
{
    // The SHA-256 of page.js, which a test recomputes. Computing it here would make the tool need OpenSSL on Linux.
    private const string ScriptHash = "T8vrGIM/c66oF867CGYrJEK7qw6onbCq8mfjxLpxHWw=";

    public static Html Of(PageView page) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{ScriptHash}'">
        <link rel="icon" href="data:,">
        <title>{page.Title}: {page.Subject}</title>
        <style>{Asset("page.css")}{Asset("charts.css")}</style>
        </head>
        <body>
        <header>
          <p class="kicker">{page.Subject}</p>
          <h1><bdi>{page.Title}</bdi></h1>
          {If(page.Notes.Length > 0, $"""<ul class="reading">{Notes(page.Notes)}</ul>""")}
          {If(page.MoreNotes.Length > 0, $"""
            <details class="reading"><summary>More on how it was read</summary>
              <ul>{Notes(page.MoreNotes)}</ul>
            </details>
            """)}
        </header>
        <main>
        {With(page.Comparisons, ComparisonSections.Of)}{With(page.Answers, GroupSections.Of)}
        </main>
        <footer>
          <h2>About this page</h2>
          <p>A <b>move</b> takes one item out of a ranking and puts it back anywhere. A <b>swap</b> is a pair of items
            that a ranking has one way round and the order has the other.
            {With(page.Comparisons, AboutRules)}{With(page.Answers, AboutAnswers)}</p>
        </footer>
        <script>{Asset("page.js")}</script>
        </body>
        </html>

        """;

    private static Html Notes(string[] notes) => Each(notes, note => $"<li><bdi>{note}</bdi></li>");

    private static Html AboutRules(ComparisonsView rules) => $"""
        The rule <b>ulam</b> finds the order with the fewest moves, <b>kemeny</b> that with the fewest swaps, and
        <b>blend</b> counts each move as 1 and each swap as {rules.SwapWeight}. <b>borda</b> sorts the items by their
        mean place, <b>median-place</b> by their median place, and <b>rrf</b>, reciprocal rank fusion, by their sum of
        1 / (60 + place).
        """;

    private static Html AboutAnswers(AnswersView answers) => $"""
        A ranking's <b>distance</b> is the fewest moves that make it agree with its <b>center</b>, the consensus order
        of its cluster. The entries that stay are <b>kept</b>.
        {With(answers.CostMeaning, meaning =>
            $"The <b>cost</b> is {meaning}, and it is proved that no answer costs less than the <b>lower bound</b>.")}
        """;

    // A browser hashes the script with its line ends as \n, however the file was checked out.
    private static Html Asset(string name)
    {
        using var reader = new StreamReader(typeof(PageFrame).Assembly.GetManifestResourceStream(name)!);
        return Unescaped(reader.ReadToEnd().ReplaceLineEndings("\n"));
    }
}
