using Ulam.Searching;

namespace Ulam.Tests.Analysis;

/// <summary>Solutions with chosen centers, so that the analysis is tested apart from any search.</summary>
internal static class Solutions
{
    public static Solution With(Profile profile, Objective objective, params ImmutableArray<Order> centers) =>
        new(profile, new Bounds(new Problem(profile.Table, objective, centers.Length), centers), [], TimeSpan.Zero);

    /// <summary>Up to three centers, each a few moves from a ranking, under either objective.</summary>
    public static Solution Any(Random random, int maxItems, int maxRankings)
    {
        Profile profile = RandomProfiles.Any(random, maxItems, maxRankings);
        int centers = random.Next(1, 4);
        return With(profile, (Objective)random.Next(2), [.. Enumerable.Range(0, centers).Select(_ => Center())]);

        Order Center()
        {
            int ranking = random.Next(profile.Rankings.Count);
            Order near = Ulam.Heuristics.BestInput.Complete(
                profile.Table, ranking, RandomProfiles.Order(random, profile.ItemCount));
            return RandomProfiles.Moved(random, near, random.Next(3));
        }
    }

    /// <summary>A profile of rankings whose items are the words of each line.</summary>
    public static Profile Words(params string[] rankings) => Profile.From(rankings.Select(line => line.Split(' ')));
}
