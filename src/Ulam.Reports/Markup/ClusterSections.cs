using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>The sections that only an answer with several centers, or a range of k, has.</summary>
internal static class ClusterSections
{
    public static Html SideBySide(SideBySide centers, ClusterView[] clusters, int level) => $"""
        <section class="clusters">
          {Heading(level, "The clusters side by side")}
          <p class="lead">Each ranking belongs to its nearest center. Lines follow an item from one to the next.</p>
          {Scrolling("The centers", SlopeChart(centers.Columns))}
          {LeftOut(centers.LeftOut)}
          {Scrolling("The clusters in figures", $"""
            <table>
              <thead><tr>
                <th>Cluster</th><th class="number">Rankings</th><th class="number">Moves</th>
                <th class="number">Radius</th><th class="number">Silhouette</th>
              </tr></thead>
              <tbody>{Each(clusters.Index(), each => ClusterRow(each.Item, each.Index + 1))}</tbody>
            </table>
            """)}
          <p class="note">The radius is the distance of the farthest ranking. A silhouette near 1 is a distinct camp,
            and one below 0.25 is a slice of a crowd.</p>
        </section>
        """;

    public static Html ChoiceOfK(ChoiceOfK choice, int level) => $"""
        <section class="choice">
          {Heading(level, "How many camps?")}
          <p class="lead"><b>{choice.Summary}</b> More centers never cost more, so the cost alone cannot tell. The
            suggestion has the highest silhouette among the answers in which even the weakest cluster's is above
            0.25.</p>
          <table>
            <thead><tr><th class="number">k</th><th>Cost</th><th>Silhouette</th><th>Weakest cluster</th></tr></thead>
            <tbody>{Each(choice.Rows, TrialRow)}</tbody>
          </table>
          {If(choice.IsCutShort, $"""
            <p class="warning">The search was stopped before it had tried every k, so it may have missed camps.</p>
            """)}
          {LeftOut(choice.LeftOut)}
        </section>
        """;

    private static Html ClusterRow(ClusterView cluster, int number) => $"""
        <tr>
          <th scope="row">{number}</th><td class="number">{cluster.Weight}</td><td class="number">{cluster.Cost}</td>
          <td class="number">{cluster.Radius}</td><td class="number">{cluster.Silhouette}</td>
        </tr>
        """;

    private static Html TrialRow(KRow row) => $"""
        <tr{If(row.Cost.IsAnswer, $" class=\"chosen\"")}>
          <th scope="row" class="number">{row.Cost.Label}</th>
          <td class="wide">{Gauge(row.Cost.Length, row.Cost.Value)}</td>
          <td class="wide">{With(row.Silhouette, silhouette => Gauge(row.SilhouetteLength, silhouette))}</td>
          <td>{row.Least}{Tag(row.HasCamps, "camps")}{Tag(row.Cost.IsAnswer, "suggested")}</td>
        </tr>
        """;
}
