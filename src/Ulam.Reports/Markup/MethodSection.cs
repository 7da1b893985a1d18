using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;
using static Ulam.Reports.Markup.Parts;

namespace Ulam.Reports.Markup;

/// <summary>The answer against the baselines, and the course of the search.</summary>
internal static class MethodSection
{
    public static Html Of(GroupView group, int level) => $"""
        <section class="method">
          {Heading(level, "How good is the answer?")}
          <p class="lead">{group.AgainstRandom}</p>
          {Bars(group.Baselines, label: "Compared with", unit: "Cost")}
          {With(group.Search, Chart)}
        </section>
        """;

    private static Html Chart(SearchChart search) => $"""
        <figure class="search">
          <figcaption class="caption">The search. <span>{search.Summary}</span></figcaption>
          <div class="plot" aria-hidden="true">
            <div class="y"><span>{search.Top}</span><span>{search.Bottom}</span></div>
            <svg viewBox="0 0 100 100" preserveAspectRatio="none">
              <path class="bound" d="{search.BoundPath}"/><path class="cost" d="{search.CostPath}"/>
            </svg>
            <div class="x">
              <span>0</span>
              <span><i class="cost"></i> Cost <i class="bound"></i> Lower bound</span>
              <span>{search.End}</span>
            </div>
          </div>
        </figure>
        """;
}
