namespace Ulam.Formats.Text;

/// <summary>The lines of a file, or the rows of a sheet, that <c>--lines</c> names. They count from 1.</summary>
internal sealed record LineRange(long First, long Last)
{
    /// <summary>Reads <c>5-40</c>, or <c>5-</c> for all from the fifth on.</summary>
    public static LineRange Parse(string text, string path) =>
        text.Split('-') is [string from, string to] && Digits.Parse(from) is > 0 and long first
        && (to.Length == 0 ? long.MaxValue : Digits.Parse(to)) is { } last && last >= first
            ? new LineRange(first, last)
            : throw new ProfileFormatException(path, 0, $"--lines cannot be {Wording.Quote(text)}",
                "Give the first line and the last, as in 5-40, or only the first, as in 5-");

    public bool Contains(long line) => line >= First && line <= Last;
}
