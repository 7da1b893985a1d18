using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>One ranking against its center. All the charts are in the page, and its script shows the chosen.</summary>
internal static class RibbonSection
{
    public static Html Of(Ribbons ribbons, string groupId, int level) => $"""
        <section class="ribbons">
          {Heading(level, "One ranking against its center")}
          <p class="lead">Kept entries run side by side. Each moved entry crosses them: ▲ with a solid line where the
            ranking has it higher, ▼ with a dashed one where it has it lower.</p>
          <p class="picker">
            <label for="{groupId}-ranking">Ranking</label>
            <select id="{groupId}-ranking" autocomplete="off">
              {Each(ribbons.Charts, chart => $"<option>{chart.Label}</option>")}
            </select>
          </p>
          {Each(ribbons.Charts.Index(), chart => Figure(chart.Item, isHidden: chart.Index > 0))}
          {LeftOut(ribbons.LeftOut)}
        </section>
        """;

    private static Html Figure(Ribbon chart, bool isHidden) =>
        $"<figure{If(isHidden, $" hidden")}>{SlopeChart(chart.Columns)}{LeftOut(chart.LeftOut)}</figure>";
}
