using System.Runtime.InteropServices;

using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>Puts centers in the form that users see: the heaviest cluster first, and none empty.</summary>
internal static class Clusters
{
    public static (ImmutableArray<Order> Centers, ImmutableArray<Assignment> Assignments) Arrange(
        Problem problem, ImmutableArray<Order> centers)
    {
        // A ranking as near to two centers goes to the earlier, so sorting shifts weight, though only toward the front.
        // The weights therefore grow lexicographically until they are in order.
        (int[] centerOf, int[] distances) = problem.Assign(centers.AsSpan());
        while (centers.Length > 1 && ByWeight(problem.Table, centers, centerOf) is var sorted
            && !sorted.SequenceEqual(centers))
        {
            centers = sorted;
            (centerOf, distances) = problem.Assign(centers.AsSpan());
        }

        var assignments = new Assignment[centerOf.Length];
        for (int ranking = 0; ranking < centerOf.Length; ranking++)
            assignments[ranking] = new(centerOf[ranking], distances[ranking]);
        return (centers, ImmutableCollectionsMarshal.AsImmutableArray(assignments));
    }

    private static ImmutableArray<Order> ByWeight(RankingTable table, ImmutableArray<Order> centers, int[] centerOf)
    {
        long[] weights = new long[centers.Length];
        for (int ranking = 0; ranking < centerOf.Length; ranking++)
            weights[centerOf[ranking]] += table.WeightOf(ranking);
        return [.. Enumerable.Range(0, centers.Length).OrderByDescending(center => weights[center])
            .Where((center, place) => place == 0 || weights[center] > 0).Select(center => centers[center])];
    }
}
