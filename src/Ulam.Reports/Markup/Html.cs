using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace Ulam.Reports.Markup;

/// <summary>
/// A piece of the page, written as an interpolated string. Its literal parts are markup, and every string in a hole is
/// escaped, so no name can become markup by an oversight. The compiler checks these templates, and the native tool can
/// run them, which it could not where an engine finds their values by reflection.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder? _markup = new(literalLength + 16 * formattedCount);

    /// <summary>Takes a text as markup. It is for the page's own styles and script, and never for data.</summary>
    public static Html Unescaped(string markup)
    {
        var html = new Html(markup.Length, 0);
        html.AppendLiteral(markup);
        return html;
    }

    public static Html If(bool condition, Html then) => condition ? then : default;

    /// <summary>The markup for a value, or nothing where it is null.</summary>
    public static Html With<T>(T? value, Func<T, Html> markupOf)
        where T : class => value is null ? default : markupOf(value);

    public static Html Each<T>(IEnumerable<T> values, Func<T, Html> markupOf)
    {
        var all = new Html(0, 0);
        foreach (T value in values)
            all.AppendFormatted(markupOf(value));
        return all;
    }

    public void AppendLiteral(string markup) => _markup!.Append(markup);

    public void AppendFormatted(string? text) => _markup!.Append(Encoder.Encode(text ?? ""));

    public void AppendFormatted(int count) => _markup!.Append(count);

    public void AppendFormatted(Html html) => _markup!.Append(html._markup);

    public void WriteTo(TextWriter output) => output.Write(_markup);
}
