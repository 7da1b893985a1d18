using System.Text;

using Ulam.Cli.Terminals;

namespace Ulam.Cli.Views;

/// <summary>
/// Lays out text for people: paragraphs that wrap, and tables that shrink to the width of the screen.
/// </summary>
/// <param name="terminal">Where the text goes.</param>
/// <param name="showsAll">Whether nothing may be left out or cut short, however long the text gets.</param>
internal sealed class Page(Terminal terminal, bool showsAll = false)
{
    private const int Gutter = 2;
    private const int MinColumnWidth = 8;

    public bool ShowsAll => showsAll;

    public int Width => terminal.Width;

    /// <summary>A count with its noun, as in <c>1,200 items</c>.</summary>
    public static string Count(long number, string noun) => $"{number:N0} {noun}{(number == 1 ? "" : "s")}";

    /// <inheritdoc cref="Count(long, string)"/>
    public static string Count(decimal number, string noun) => $"{Number(number)} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>A cost, with the decimals that it has.</summary>
    public static string Number(decimal number) => $"{number:#,0.###}";

    /// <summary>A share as a whole percentage, which is 0% or 100% only where that is exact.</summary>
    public static string Percent(double share) => share switch
    {
        > 0 and < 0.01 => "<1%",
        > 0.99 and < 1 => ">99%",
        _ => $"{100 * share:0}%",
    };

    /// <summary>Joins texts, reading only as many as it takes to fill the columns.</summary>
    public static string List(IEnumerable<string> texts, string separator, int columns)
    {
        var list = new StringBuilder();
        foreach (string text in texts)
        {
            if (list.Length > columns)
                return list.Append(separator).Append('…').ToString();
            list.Append(list.Length > 0 ? separator : "").Append(text);
        }

        return list.ToString();
    }

    /// <summary>How many of some things to show: all, or at most <paramref name="max"/>.</summary>
    public int CountToShow(int count, int max) => showsAll ? count : Math.Min(count, max);

    public void Blank() => terminal.WriteLine();

    /// <summary>Writes a line as it is, however long.</summary>
    public void Line(string line) => terminal.WriteLine(line);

    public void Heading(string heading)
    {
        Blank();
        Say(heading);
    }

    /// <summary>Says how many rows of a table were left out, if any were.</summary>
    public void More(int count, string noun)
    {
        if (count > 0)
            Line($"  … {Count(count, $"more {noun}")} (--all shows them)");
    }

    /// <summary>Writes a paragraph. Only a screen has it wrapped, so that a script finds each one on a line.</summary>
    public void Say(string text)
    {
        while (terminal.OutputIsScreen && text.Length > Width && text.LastIndexOf(' ', Width) is > 0 and int space)
        {
            terminal.WriteLine(text[..space]);
            text = text[(space + 1)..];
        }

        terminal.WriteLine(text);
    }

    /// <summary>Writes a table.</summary>
    /// <param name="sides">
    /// A letter for each column: <c>l</c> for text, which may be cut, or <c>r</c> for numbers.
    /// </param>
    /// <param name="rows">The cells. A row may stop short of the last column.</param>
    public void Table(string sides, IReadOnlyList<string[]> rows)
    {
        int[] widths = new int[sides.Length];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], SafeText.WidthOf(SafeText.Of(row[column])));
        }

        if (!showsAll)
            Shrink(sides, widths);
        foreach (string[] row in rows)
        {
            string line = "";
            for (int column = 0; column < row.Length; column++)
            {
                string cell = SafeText.Fit(row[column], widths[column]);
                int width = sides[column] == 'l' && column == row.Length - 1 ? 0 : widths[column];
                line += new string(' ', Gutter);
                line += sides[column] == 'r' ? cell.PadLeft(width) : SafeText.Pad(cell, width);
            }

            terminal.WriteLine(line.TrimEnd());
        }
    }

    // The widest column of text is narrowed first, so short names stay whole.
    private void Shrink(string sides, int[] widths)
    {
        int excess = 0;
        for (int column = 0; column < widths.Length; column++)
            excess += Gutter + (widths[column] = Math.Min(widths[column], Width));

        for (excess -= Width; excess > 0; excess--)
        {
            int widest = -1;
            for (int column = 0; column < widths.Length; column++)
            {
                if (sides[column] == 'l' && widths[column] > (widest < 0 ? MinColumnWidth : widths[widest]))
                    widest = column;
            }

            if (widest < 0)
                return;
            widths[widest]--;
        }
    }
}
