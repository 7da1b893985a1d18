namespace Ulam.Formats.Tables;

/// <summary>Whether two series of numbers rise together.</summary>
internal static class Trend
{
    /// <summary>A concordance from which a trend is taken to be meant.</summary>
    public const double Clear = 0.6;

    private const int MaxPoints = 60;

    /// <summary>
    /// Goodman and Kruskal's gamma: of the pairs of points that differ both ways, the share that rise together less the
    /// share that do not. It is 0 where there is no such pair, and is taken over an even sample of a long series.
    /// </summary>
    public static double Concordance(IReadOnlyList<(double X, double Y)> points)
    {
        int step = 1 + points.Count / MaxPoints, balance = 0, pairs = 0;
        for (int first = 0; first < points.Count; first += step)
        {
            for (int second = first + step; second < points.Count; second += step)
            {
                int sign = points[first].X.CompareTo(points[second].X) * points[first].Y.CompareTo(points[second].Y);
                (balance, pairs) = (balance + sign, pairs + Math.Abs(sign));
            }
        }

        return pairs == 0 ? 0 : (double)balance / pairs;
    }

    /// <summary>1 where a column's numbers only rise down the table, and -1 where they only fall.</summary>
    public static double Down(Table table, Column column) =>
        Concordance([.. table.SampleRows().Where(row => table.ValueAt(row, column).IsNumber)
            .Select(row => ((double)row, table.ValueAt(row, column).Number))]);
}
