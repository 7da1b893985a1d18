namespace Ulam.Formats.Maps;

/// <summary>
/// Positions for the markers of a center: those that never decrease along it and are nearest, by least squares, to the
/// kept entries of the maps. Maps start at different markers, so each may shift as a whole. Positions and shifts are
/// fitted in turn.
/// </summary>
internal static class ConsensusPositions
{
    private const int Rounds = 100;

    /// <summary>The position at each place of the solution's one center. The first is 0.</summary>
    public static double[] Of(Solution solution, ImmutableArray<Dictionary<int, double>> maps)
    {
        Order center = solution.Centers[0];
        (int Place, double At)[][] kept = [.. maps.Select((map, index) => map.Keys
            .Except(solution.MovesOf(index).Select(move => move.Item))
            .Select(item => (center.PositionOf(item), map[item])).ToArray())];

        double[] shifts = new double[maps.Length], positions = [];
        for (int round = 0; round < Rounds; round++)
        {
            (double Sum, int Count)[] seen = new (double, int)[center.Count];
            foreach ((int map, (int Place, double At)[] entries) in kept.Index())
            {
                foreach ((int place, double at) in entries)
                    seen[place] = (seen[place].Sum + at + shifts[map], seen[place].Count + 1);
            }

            positions = NonDecreasing(seen);
            shifts = [.. kept.Select(entries =>
                entries.Select(entry => positions[entry.Place] - entry.At).DefaultIfEmpty().Average())];
        }

        return [.. positions.Select(position => position - positions[0])];
    }

    // Pools adjacent violators: a run joins the one before where its mean is lower, or where no map keeps its markers.
    private static double[] NonDecreasing((double Sum, int Count)[] seen)
    {
        Stack<(double Sum, int Count, int Length)> runs = [];
        foreach ((double Sum, int Count) marker in seen)
        {
            (double sum, int count, int length) = (marker.Sum, marker.Count, 1);
            while (runs.TryPeek(out (double Sum, int Count, int Length) before)
                && (count == 0 || before.Count == 0 || before.Sum / before.Count > sum / count))
            {
                (sum, count, length) = (sum + before.Sum, count + before.Count, length + runs.Pop().Length);
            }

            runs.Push((sum, count, length));
        }

        return [.. runs.Reverse().SelectMany(run => Enumerable.Repeat(run.Sum / Math.Max(1, run.Count), run.Length))];
    }
}
