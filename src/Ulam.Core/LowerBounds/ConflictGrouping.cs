namespace Ulam.LowerBounds;

/// <summary>
/// Splits rankings into groups with as much conflict inside each as swaps can find. A group's bound sees no conflict
/// with other groups, and a group of like rankings would get a cheap center of its own.
/// </summary>
internal static class ConflictGrouping
{
    private const int MaxPasses = 6;

    public static long Work(int rankings) => 10L * rankings * rankings;

    /// <summary>Groups of at most <paramref name="size"/>, by the table's numbers.</summary>
    public static IEnumerable<int[]> Split(DistanceMatrix matrix, int size)
    {
        int count = matrix.Count, groups = (count + size - 1) / size;
        int[] groupOf = [.. Enumerable.Range(0, count).Select(row => row * groups / count)];
        double[] conflicts = new double[count * count], conflictWith = new double[groups * count];
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < count; b++)
            {
                conflicts[a * count + b] = (double)matrix[a, b] * Math.Min(matrix.WeightOf(a), matrix.WeightOf(b));
                conflictWith[groupOf[a] * count + b] += conflicts[a * count + b];
            }
        }

        for (int pass = 0; pass < MaxPasses && Improve(groupOf, conflicts, conflictWith); pass++)
        {
        }

        return Enumerable.Range(0, count).GroupBy(row => groupOf[row], row => matrix.Rankings[row])
            .Select(group => group.ToArray());
    }

    private static bool Improve(int[] groupOf, double[] conflicts, double[] conflictWith)
    {
        bool hasSwapped = false;
        for (int a = 0, count = groupOf.Length; a < count; a++)
        {
            for (int b = 0; b < a; b++)
            {
                Span<double> ofA = conflictWith.AsSpan(groupOf[a] * count, count);
                Span<double> ofB = conflictWith.AsSpan(groupOf[b] * count, count);
                if (groupOf[a] == groupOf[b] || ofB[a] + ofA[b] - 2 * conflicts[a * count + b] <= ofA[a] + ofB[b])
                    continue;
                for (int other = 0; other < count; other++)
                {
                    double change = conflicts[b * count + other] - conflicts[a * count + other];
                    (ofA[other], ofB[other]) = (ofA[other] + change, ofB[other] - change);
                }

                (groupOf[a], groupOf[b], hasSwapped) = (groupOf[b], groupOf[a], true);
            }
        }

        return hasSwapped;
    }
}
