namespace Ulam.Formats.Maps;

/// <summary>
/// Positions for the markers of a center: those that never decrease along it and are nearest, by weighted least
/// squares, to the kept entries of the maps. Maps start at different markers, so each may shift as a whole. Positions
/// and shifts are fitted in turn.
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
            (double Sum, double Weight)[] seen = new (double, double)[center.Count];
            foreach ((int map, (int Place, double At)[] entries) in kept.Index())
            {
                double weight = solution.Profile.Rankings[map].Weight;
                foreach ((int place, double at) in entries)
                    seen[place] = (seen[place].Sum + weight * (at + shifts[map]), seen[place].Weight + weight);
            }

            positions = NonDecreasing(seen);
            shifts = [.. kept.Select(entries =>
                entries.Select(entry => positions[entry.Place] - entry.At).DefaultIfEmpty().Average())];
        }

        return [.. positions.Select(position => position - positions[0])];
    }

    // Pools adjacent violators: a run joins the one before where its mean is lower, or where no map keeps its markers.
    private static double[] NonDecreasing((double Sum, double Weight)[] seen)
    {
        Stack<(double Sum, double Weight, int Length)> runs = [];
        foreach ((double Sum, double Weight) marker in seen)
        {
            (double sum, double weight, int length) = (marker.Sum, marker.Weight, 1);
            while (runs.TryPeek(out (double Sum, double Weight, int Length) before)
                && (weight == 0 || before.Weight == 0 || before.Sum / before.Weight > sum / weight))
            {
                (sum, weight, length) = (sum + before.Sum, weight + before.Weight, length + runs.Pop().Length);
            }

            runs.Push((sum, weight, length));
        }

        return [.. runs.Reverse().SelectMany(run => Enumerable.Repeat(run.Sum / Math.Max(1, run.Weight), run.Length))];
    }
}
