using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>The body of a page that sets the consensus rules side by side.</summary>
internal static class ComparisonSections
{
    public static Html Of(ComparisonsView body) => body.Totals is not { } totals
        ? Sections(body.Groups[0], level: 2)
        : $"""
          <section class="rules">
            <h2>The rules on all groups</h2>
            <p class="lead">{body.Caption}</p>
            {Figures(totals)}
          </section>
          {Each(body.Groups, group => $"""
            <article class="group">
              <div class="group-head"><h2><bdi>{group.Name}</bdi></h2></div>
              {Sections(group, level: 3)}
            </article>
            """)}
          """;

    private static Html Sections(ComparisonView group, int level) => $"""
        <section class="orders">
          {Heading(level, "The orders side by side")}
          <p class="lead"><b><bdi>{group.Winners}</bdi></b> Lines follow an item from one rule to the next.
            {If(group.Disputed.Length > 0, $"Dashed ones mark the items on which the rules differ most.")}</p>
          {Scrolling("The orders", SlopeChart(group.SideBySide.Columns))}
          {LeftOut(group.SideBySide.LeftOut)}
        </section>
        {Rules(group, level)}
        {If(group.Disputed.Length > 0, Disputed(group, level))}
        <section class="method">
          {Heading(level, "Far moves or small drift?")}
          <p class="lead"><b>{group.ErrorHeading}</b> {group.ErrorAdvice}</p>
          {If(group.Errors.Length > 0, Bars(group.Errors, label: "Errors", unit: "Items that a moved item passes"))}
        </section>
        """;

    private static Html Rules(ComparisonView group, int level) => $"""
        <section class="rules">
          {Heading(level, "How does each rule do?")}
          <p class="lead">The best figure in each column is bold. A rule is bound to do well on what it minimizes, so
            the last two columns say more. A majority is <b>overruled</b> where the order reverses a pair that the
            rankings favour by at least three to one. <b>Halves agree</b> on a pair where the rule orders it alike on
            two random halves of the rankings, as chance does half the time.</p>
          {Figures(group.Rules)}
          {If(group.Overruled.Length > 0, $"""
            <dl class="cases">{Each(group.Overruled, row => $"<dt>{row.Rule}</dt><dd><bdi>{row.Text}</bdi></dd>")}</dl>
            """)}
        </section>
        """;

    private static Html Figures(RuleRow[] rules) => Scrolling("The rules in figures", $"""
        <table>
          <thead><tr>
            <th>Rule</th><th>Moves</th><th>Swaps</th><th>Majorities overruled</th><th>Halves agree</th>
          </tr></thead>
          <tbody>{Each(rules, rule => $"""
            <tr>
              <th scope="row" class="nowrap">{rule.Name}{Tag(rule.IsProved, "proved")}</th>
              {Figure(rule.Moves)}{Figure(rule.Swaps)}{Figure(rule.Overruled)}{Figure(rule.Agreement)}
            </tr>
            """)}</tbody>
        </table>
        """);

    private static Html Figure(Bar bar) =>
        $"""<td class="wide{If(bar.IsAnswer, $" best")}">{Gauge(bar.Length, bar.Value)}</td>""";

    private static Html Disputed(ComparisonView group, int level) => $"""
        <section class="disputed">
          {Heading(level, "Where do the rules differ most?")}
          <p class="lead">Each item's place under each rule. The mark on its range is its place under the blend.</p>
          {Scrolling("Disputed items", $"""
            <table>
              <thead><tr>
                <th>Item</th>{Each(group.Rules, rule => $"""<th class="number">{rule.Name}</th>""")}<th>Range</th>
              </tr></thead>
              <tbody>{Each(group.Disputed, DisputedRow)}</tbody>
            </table>
            """)}
        </section>
        """;

    private static Html DisputedRow(DisputedRow row) => $"""
        <tr>
          <th scope="row" class="name"><bdi>{row.Name}</bdi></th>
          {Each(row.Places, place => $"""<td class="number">{place}</td>""")}
          <td class="wide">{RangeGauge(row.Range, row.Mark)}</td>
        </tr>
        """;
}
