using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// Which end of a linkage group is position 0 is chance, so a map may be upside down. Maps are added one at a time, the
/// one with the most evidence first, each the way up that agrees with those before it. Most maps keep their direction.
/// </summary>
internal static class MapTurner
{
    // Two shared markers in opposite order score -1, and may be a mere error. Turning takes more.
    private const double Convincing = -1.001;

    public static ProfileGroup Turn(string? group, Profile profile, Collector found, long weightScale)
    {
        (List<Dictionary<string, double>> byName, ReadLog log) = (found.Positions[group ?? ""], found.Log);
        Dictionary<string, int> itemNamed = [];
        for (int item = 0; item < profile.ItemCount; item++)
            itemNamed.TryAdd(Names.Canonical(profile.NameOf(item)), item);
        Dictionary<int, double>[] maps = [.. byName.Select(map => map.ToDictionary(
            marker => profile.TryFindItem(marker.Key, out int item) ? item : itemNamed[Names.Canonical(marker.Key)],
            marker => marker.Value))];

        ImmutableArray<int> turned = UpsideDown(maps);
        foreach (int map in turned)
        {
            double ends = maps[map].Values.Min() + maps[map].Values.Max();
            maps[map] = maps[map].ToDictionary(marker => marker.Key, marker => ends - marker.Value);
        }

        if (turned.Length > 0)
        {
            log.Note($"Turned round{(group is null ? "" : $" in group {group}")}, being upside down: "
                + $"{string.Join(", ", turned.Select(map => profile.Rankings[map].Name))}.");
            profile = ProfileCopy.Of(profile, profile.NameOf, turned).WithMissing(profile.Missing);
        }

        return new ProfileGroup(group, profile)
        {
            WeightScale = weightScale,
            Turned = turned,
            Positions = [.. maps],
            Displaced = [.. found.Displaced.GetValueOrDefault(group ?? "", [])],
        };
    }

    private static ImmutableArray<int> UpsideDown(Dictionary<int, double>[] maps)
    {
        double[] agreement = new double[maps.Length]; // With the maps added so far, as they now stand.
        List<int> waiting = [.. Enumerable.Range(0, maps.Length)], turned = [];
        while (waiting.Count > 0)
        {
            // One round takes all the maps that shared markers link, since others say nothing of their direction.
            List<int> kept = [], flipped = [];
            int next = waiting.MaxBy(map => maps[map].Count);
            do
            {
                bool flip = agreement[next] < Convincing;
                (flip ? flipped : kept).Add(next);
                waiting.Remove(next);
                foreach (int other in waiting)
                    agreement[other] += (flip ? -1 : 1) * Agreement(maps[next], maps[other]);
                next = waiting.DefaultIfEmpty(-1).MaxBy(map => map < 0 ? 0 : Math.Abs(agreement[map]));
            }
            while (next >= 0 && agreement[next] != 0);

            bool keptStay = kept.Count != flipped.Count ? kept.Count > flipped.Count : kept.Min() < flipped.Min();
            turned.AddRange(keptStay ? flipped : kept);
        }

        return [.. turned.Order()];
    }

    /// <summary>The correlation of the shared markers' positions, times one less than their number.</summary>
    private static double Agreement(Dictionary<int, double> first, Dictionary<int, double> second)
    {
        (double X, double Y)[] shared = [.. first.Where(marker => second.ContainsKey(marker.Key))
            .Select(marker => (marker.Value, second[marker.Key]))];
        if (shared.Length < 2)
            return 0;

        (double x, double y) = (shared.Average(at => at.X), shared.Average(at => at.Y));
        double correlation = shared.Sum(at => (at.X - x) * (at.Y - y))
            / Math.Sqrt(shared.Sum(at => (at.X - x) * (at.X - x)) * shared.Sum(at => (at.Y - y) * (at.Y - y)));
        return double.IsFinite(correlation) ? correlation * (shared.Length - 1) : 0;
    }
}
