namespace Ulam.LowerBounds;

/// <summary>
/// Splits rankings into subprofiles with as much conflict inside each as swaps can find. The bound of a subprofile sees
/// no conflict with the others, and one of similar rankings would have a cheap center of its own.
/// </summary>
internal static class Subprofiles
{
    private const int MaxPasses = 6;

    public static long Work(int rankings) => 10L * rankings * rankings;

    /// <summary>Subprofiles of at most <paramref name="size"/>, by the table's numbers.</summary>
    public static IEnumerable<int[]> Split(DistanceMatrix matrix, int size)
    {
        int count = matrix.Count, subprofiles = (count + size - 1) / size;
        int[] subprofileOf = [.. Enumerable.Range(0, count).Select(row => row * subprofiles / count)];
        double[] conflicts = new double[count * count], conflictWith = new double[subprofiles * count];
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < count; b++)
            {
                conflicts[a * count + b] = (double)matrix[a, b] * Math.Min(matrix.WeightOf(a), matrix.WeightOf(b));
                conflictWith[subprofileOf[a] * count + b] += conflicts[a * count + b];
            }
        }

        for (int pass = 0; pass < MaxPasses && Improve(subprofileOf, conflicts, conflictWith); pass++)
        {
        }

        return Enumerable.Range(0, count).GroupBy(row => subprofileOf[row], row => matrix.Rankings[row])
            .Select(subprofile => subprofile.ToArray());
    }

    private static bool Improve(int[] subprofileOf, double[] conflicts, double[] conflictWith)
    {
        bool hasSwapped = false;
        for (int a = 0, count = subprofileOf.Length; a < count; a++)
        {
            for (int b = 0; b < a; b++)
            {
                Span<double> ofA = conflictWith.AsSpan(subprofileOf[a] * count, count);
                Span<double> ofB = conflictWith.AsSpan(subprofileOf[b] * count, count);
                if (subprofileOf[a] == subprofileOf[b]
                    || ofB[a] + ofA[b] - 2 * conflicts[a * count + b] <= ofA[a] + ofB[b])
                    continue;
                for (int other = 0; other < count; other++)
                {
                    double change = conflicts[b * count + other] - conflicts[a * count + other];
                    (ofA[other], ofB[other]) = (ofA[other] + change, ofB[other] - change);
                }

                (subprofileOf[a], subprofileOf[b], hasSwapped) = (subprofileOf[b], subprofileOf[a], true);
            }
        }

        return hasSwapped;
    }
}
