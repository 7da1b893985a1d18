using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>Each center as a table, with the support and the spread of every item.</summary>
internal static class OrderSection
{
    public static Html Of(GroupView group, int level) => $"""
        <section class="order">
          {Heading(level, "Which places are firm?")}
          <p class="lead"><b>Kept by</b> counts the rankings that need not move an item, out of those that list it. Its
            <b>spread</b> is {SpreadMeaning(group)}. A place is
            <b>firm</b> where that is one place, and <b>open</b> where no ranking orders the item against its
            neighbours. {With(group.Samples, samples => $"<b>Resampled</b> is where it lands in 90% of {samples}.")}</p>
          {Each(group.Clusters, cluster =>
              $"{Scrolling("Places", Table(group, cluster))}{LeftOut(cluster.Order.LeftOut)}")}
        </section>
        """;

    private static string SpreadMeaning(GroupView group) => group.IsByScore
        ? "the places of all the items with the same score"
        : "its best and worst place in all the equally good orders that were found";

    private static Html Table(GroupView group, ClusterView cluster) => $"""
        <table>
          <caption>{If(group.SideBySide is not null, $"{cluster.Name}: ")}<span>{cluster.Order.Summary}</span></caption>
          <thead><tr>
            <th class="number place">Place</th><th>Item</th>{If(group.HasLastTier, $"<th>Listed by</th>")}
            <th>Kept by</th><th>Spread</th>{If(group.Samples is not null, $"<th>Resampled</th>")}
          </tr></thead>
          <tbody>{Each(cluster.Order.Rows.Index(), row =>
              $"{If(row.Index == cluster.Order.Head, Skipped())}{Row(row.Item, group.HasLastTier)}")}</tbody>
        </table>
        """;

    private static Html Skipped() => $"""
        <tr class="skipped"><td class="number">⋮</td><td colspan="3">Further down, the items moved most</td></tr>
        """;

    private static Html Row(OrderRow row, bool hasLastTier) => $"""
        <tr>
          <td class="number place">{row.Place}</td>
          <th scope="row" class="name"><bdi>{row.Name}</bdi>{Tag(row.Open is not null, $"open {row.Open}")}</th>
          {If(hasLastTier, $"""<td class="wide support">{Gauge(row.ListedLength, row.ListedBy)}</td>""")}
          <td class="wide support">{Gauge(row.SupportLength, row.Support)}</td>
          <td class="wide">{RangeGauge(row.Spread, row.Mark)}</td>
          {With(row.Interval, interval => $"""<td class="wide">{RangeGauge(interval, row.Mark)}</td>""")}
        </tr>
        """;
}
