namespace Ulam.Formats.Tables;

/// <summary>
/// Judges whether numbers look like places. Each line is sorted, and its numbers below 1 are passed over.
/// </summary>
internal static class PlaceShape
{
    /// <summary>The share of lines above which a table counts as one of places, since people make slips.</summary>
    public const double Most = 0.75;

    // More than any scale of ratings has.
    private const int ManyTiers = 20;

    /// <summary>
    /// The share of lines that run 1, 2, 3, with ties in any of the usual ways. Ties and slips count for less.
    /// </summary>
    public static double Exact(double[][] lines)
    {
        double[][] placed = Placed(lines);
        return placed.Any(line => line.Length > 1) ? placed.Average(Exactness) : 0;
    }

    private static double[][] Placed(double[][] lines) =>
        [.. lines.Select(line => line.Where(place => place > 0).ToArray()).Where(line => line.Length > 0)];

    private static double Exactness(double[] line)
    {
        bool lowest = true, middle = true, highest = true, dense = true;
        int tiers = 0;
        for (int start = 0, end = 1; start < line.Length; start = end++)
        {
            while (end < line.Length && line[end] == line[start])
                end++;
            lowest &= line[start] == start + 1;
            middle &= line[start] == (start + 1 + end) / 2.0;
            highest &= line[start] == end;
            dense &= line[start] == ++tiers;
        }

        if (lowest || middle || highest)
            return tiers == line.Length ? 1 : 0.9;

        // Ratings from 1 to 5 have no gaps either, so without the gaps that ties leave, ties must be few.
        return dense && tiers >= 0.8 * line.Length && line.Length > 5 ? 0.8
            : Math.Max(dense && tiers >= 0.6 * line.Length ? 0.65 : 0, WithSlips(line, tiers));
    }

    // A slip puts one number anywhere, and leaves those after its true place off by one. A list from which a few items
    // were struck is off by a little more. The shorter a line is, the likelier it is to be that near by chance.
    private static double WithSlips(double[] line, int tiers)
    {
        int far = 0;
        for (int start = 0, end = 1; start < line.Length; start = end++)
        {
            while (end < line.Length && line[end] == line[start])
                end++;
            double off = Math.Abs(line[start] - Math.Clamp(line[start], start + 1, end));
            far += off > Math.Max(1, 0.15 * end) || !double.IsInteger(2 * line[start]) ? end - start : 0;
        }

        bool tiesAreFew = tiers >= Math.Min(line.Length - 1, 0.8 * line.Length) || tiers >= ManyTiers;
        return !tiesAreFew || far > Math.Max(line.Length > 3 ? 1 : 0, line.Length / 10) ? 0
            : line.Length switch { < 3 => 0, 3 => 0.4, 4 => 0.5, _ => 0.8 };
    }
}
