using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>The body of a page of answers: one group's sections, or a table of the groups and then each.</summary>
internal static class GroupSections
{
    public static Html Of(AnswersView answers) => answers.Summary is not { } rows
        ? Sections(answers.Groups[0], level: 2)
        : $"{Summary(answers, rows)}{Each(answers.Groups, Article)}";

    private static Html Sections(GroupView group, int level) => $"""
        {AnswerSection.Of(group)}
        {With(group.SideBySide, centers => ClusterSections.SideBySide(centers, group.Clusters, level))}
        {With(group.ChoiceOfK, choice => ClusterSections.ChoiceOfK(choice, level))}
        {OrderSection.Of(group, level)}
        {HeatSection.Of(group, level)}
        {If(group.Ribbons.Charts.Length > 0, RibbonSection.Of(group.Ribbons, group.Id, level))}
        {If(!group.IsByRule, MethodSection.Of(group, level))}
        """;

    private static Html Article(GroupView group) => $"""
        <article class="group" id="{group.Id}">
          <div class="group-head"><h2><bdi>{group.Name}</bdi></h2><a href="#groups">All groups</a></div>
          {Sections(group, level: 3)}
        </article>
        """;

    private static Html Summary(AnswersView answers, GroupRow[] rows) => $"""
        <section id="groups">
          <p class="verdict">{answers.Verdict}</p>
          {Scrolling("Groups", $"""
            <table>
              <thead><tr>
                <th>Group</th><th>Answer</th><th class="number">Cost</th><th class="number">Lower bound</th>
                <th class="number">Rankings</th><th class="number">Items</th><th class="number">Centers</th>
              </tr></thead>
              <tbody>{Each(rows, SummaryRow)}</tbody>
            </table>
            """)}
          {LeftOut(answers.LeftOut)}
        </section>
        """;

    private static Html SummaryRow(GroupRow row)
    {
        Html name = $"<bdi>{row.Name}</bdi>";
        return $"""
            <tr>
              <th scope="row" class="name">{(row.Link is null ? name : $"""<a href="#{row.Link}">{name}</a>""")}</th>
              <td class="nowrap">{row.Status}</td><td class="number">{row.Cost}</td>
              <td class="number">{row.LowerBound}</td><td class="number">{row.Rankings}</td>
              <td class="number">{row.Items}</td><td class="number">{row.Centers}</td>
            </tr>
            """;
    }
}
