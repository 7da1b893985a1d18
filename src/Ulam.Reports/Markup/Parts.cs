using Ulam.Reports.Views;

using static Ulam.Reports.Markup.Html;

namespace Ulam.Reports.Markup;

/// <summary>The headings, gauges and small charts that several sections share.</summary>
internal static class Parts
{
    public static Html Heading(int level, string text) => $"<h{level}>{text}</h{level}>";

    public static Html LeftOut(string? text) => If(text is not null, $"""<p class="left-out">{text}</p>""");

    public static Html Tag(bool isShown, string text) => If(isShown, $""" <span class="tag">{text}</span>""");

    /// <summary>A box for what may be wider than the screen. The keyboard can reach and scroll it.</summary>
    public static Html Scrolling(string label, Html content) =>
        $"""<div class="scroll" tabindex="0" role="group" aria-label="{label}">{content}</div>""";

    public static Html Gauge(string length, string text) =>
        $"""<div class="gauge"><span class="bar"><i style="width:{length}%"></i></span><span>{text}</span></div>""";

    public static Html RangeGauge(RangeBar range, string mark) =>
        $"""<div class="gauge"><span class="track"><i style="left:{range.Start}%;width:{range.Length}%"></i>"""
        + $"""<b style="left:{mark}%"></b></span><span>{range.Text}</span></div>""";

    public static Html Bars(Bar[] bars, string label, string unit) => $"""
        <table>
          <thead><tr><th>{label}</th><th>{unit}</th></tr></thead>
          <tbody>{Each(bars, bar => $"""
            <tr{If(bar.IsAnswer, $" class=\"chosen\"")}>
              <th scope="row">{bar.Label}</th><td class="wider">{Gauge(bar.Length, bar.Value)}</td>
            </tr>
            """)}</tbody>
        </table>
        """;

    public static Html SlopeChart(SlopeColumn[] columns) => $"""
        <div class="slopes">{Each(columns, column => $"""
          <div class="column">
            <p class="caption"><bdi>{column.Heading}</bdi></p>
            <ul>{Each(column.Rows, SlopeRow)}</ul>
          </div>
          {With(column.Links, links => SlopeLinks(links, column.Rows.Length))}
          """)}</div>
        """;

    /// <summary>A name that the styles may cut short, and that shows whole under the pointer.</summary>
    public static Html Titled(string name) => $"""<bdi title="{name}">{name}</bdi>""";

    private static Html SlopeRow(SlopeRow row) =>
        $"""<li class="{row.Style}"><span>{row.Place}</span>{Titled(row.Label)}</li>""";

    private static Html SlopeLinks(SlopeLink[] links, int rows) => $"""
        <svg viewBox="0 0 100 {rows}" preserveAspectRatio="none" style="--rows:{rows}" aria-hidden="true">
        {Each(links, link => $"""<path class="{link.Style}" d="{link.Path}"/>""")}</svg>
        """;
}
