using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>The top of a group: the first items of each center, what is proved, and the warnings.</summary>
internal static class AnswerSection
{
    public static Html Of(GroupView group) => $"""
        <section class="answer">
          {Each(group.Clusters, cluster => FirstItems(cluster, isOneOfSeveral: group.SideBySide is not null))}
          {LeftOut(group.LeftOut)}
          <p class="verdict"><strong{If(group.IsProved, $" class=\"proved\"")}>{group.Status}.</strong>
            {group.Verdict}</p>
          {If(group.IsWeak, $"""
            <p class="warning"><strong>There is next to no consensus.</strong> The rankings agree hardly more than
              random ones would, so this answer says little about them.</p>
            """)}
          {With(group.Overruled, majority => $"""
            <p class="warning"><strong>The answer overrules a large majority.</strong> <bdi>{majority}</bdi>
              {Remedy(group)}</p>
            """)}
          <dl class="facts">{Each(group.Facts, fact => $"<div><dt>{fact.Label}</dt><dd>{fact.Value}</dd></div>")}</dl>
        </section>
        """;

    private static Html FirstItems(ClusterView cluster, bool isOneOfSeveral) => $"""
        {If(isOneOfSeveral, $"""<p class="caption">{cluster.Name}: <span>{cluster.Share} of the rankings</span></p>""")}
        <div class="chips">
          <ol>{Each(cluster.FirstItems, item => $"<li><bdi>{item}</bdi></li>")}</ol>
          {With(cluster.MoreItems, more => $"<span>{more}</span>")}
        </div>
        """;

    private static Html Remedy(GroupView group) => group.IsByRule
        ? (Html)$"<code>ulam compare</code> shows what the other rules do."
        : $"The Ulam distance does not count how far an item moves; <code>ulam consensus</code> does.";
}
