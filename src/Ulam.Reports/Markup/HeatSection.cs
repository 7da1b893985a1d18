using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>A heat map of each cluster's moved entries: a row for a ranking, and a column for an item.</summary>
internal static class HeatSection
{
    public static Html Of(GroupView group, int level) => $"""
        <section class="heat">
          {Heading(level, "Who disagrees, and about what?")}
          <p class="lead">The items run from left to right in the center's order, and the nearest rankings come first.
            A marked entry has to move. An outlier needs far more moves than the rest of its cluster.</p>
          <ul class="legend">
            <li><i class="higher shade4"></i> Ranked higher</li>
            <li><i class="lower shade4"></i> Ranked lower</li>
            {If(group.Clusters.Any(cluster => cluster.Heat.IsPooled),
                $"""<li><i class="both shade4"></i> Some of each</li>""")}
            <li><i class="kept"></i> Kept</li>
            {If(group.HasGaps, $"""<li><i class="absent"></i> Not listed</li>""")}
          </ul>
          {Each(group.Clusters, cluster => $"""
            {Scrolling("Moved entries", Table(cluster.Heat, group.SideBySide is null ? null : cluster.Name))}
            {ScrollingNote(cluster.Heat)}{LeftOut(cluster.Heat.LeftOut)}
            """)}
          <p class="note">A ranking can have several shortest lists of moves: of two swapped neighbours, either may
            move. The marks and the support follow one such list. Distances and spreads do not depend on which.</p>
        </section>
        """;

    private static Html Table(HeatMap heat, string? caption) => $"""
        <table{If(heat.Columns.Length <= 8, $" class=\"few\"")} style="--columns:{heat.Columns.Length}">
          {If(caption is not null, $"<caption>{caption}</caption>")}
          <thead><tr>
            <td></td><th class="number">Moves</th>
            {Each(heat.Columns, column => $"""<th class="item">{Titled(column)}</th>""")}
          </tr></thead>
          <tbody>{Each(heat.Rows, Row)}</tbody>
        </table>
        """;

    private static Html Row(HeatRow row) => $"""
        <tr>
          <th scope="row">{Titled(row.Label)}{With(row.Weight, weight => $" ×{weight}")}
            {Tag(row.IsOutlier, "outlier")}</th>
          <td class="number">{row.Moves}</td>{Each(row.Cells, Cell)}
        </tr>
        """;

    private static Html Cell(HeatCell cell) =>
        $"""<td class="{cell.Style}"{With(cell.Title, title => $" title=\"{title}\"")}></td>""";

    private static Html ScrollingNote(HeatMap heat) => heat.Columns.Length > 40 || heat.Rows.Length > 20
        ? $"""<p class="note scrolls">The table scrolls.</p>"""
        : If(heat.Columns.Length > 12, $"""<p class="note sideways">Scroll sideways for more items.</p>""");
}
