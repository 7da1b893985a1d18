namespace Ulam.Reports.Views;

/// <summary>One row of a column in a slope chart.</summary>
internal sealed record SlopeRow(string Place, string Label, string Style);

/// <summary>A curve from a row of one column to a row of the next, in a box 100 wide with rows 1 high.</summary>
internal sealed record SlopeLink(string Path, string Style)
{
    public static SlopeLink Between(int fromRow, int toRow, string style) =>
        new(FormattableString.Invariant($"M0 {fromRow}.5C50 {fromRow}.5 50 {toRow}.5 100 {toRow}.5"), style);
}

/// <summary>
/// One column of a slope chart, which sets lists side by side and joins each item to its place in the next list. The
/// last column's links are null.
/// </summary>
internal sealed record SlopeColumn(string Heading, SlopeRow[] Rows, SlopeLink[]? Links);
