using Ulam.Distances;

namespace Ulam;

/// <summary>
/// The Ulam distance: the fewest entries that must move. Each method takes O(L log L) for a ranking of L entries.
/// </summary>
public static class UlamDistance
{
    /// <summary>The fewest moves that turn one sequence into the other.</summary>
    /// <exception cref="ArgumentException">They do not hold the same values, each once.</exception>
    public static int Between<T>(IEnumerable<T> first, IEnumerable<T> second, IEqualityComparer<T>? comparer = null)
        where T : notnull => Moves(first, second, comparer).Length;

    /// <summary>A shortest list of moves that turns one sequence into the other.</summary>
    /// <exception cref="ArgumentException">They do not hold the same values, each once.</exception>
    public static ImmutableArray<Move<T>> Moves<T>(
        IEnumerable<T> from, IEnumerable<T> to, IEqualityComparer<T>? comparer = null)
        where T : notnull
    {
        Profile<T> both = Profile.From([from, to], comparer);
        if (!both.IsComplete)
            throw new ArgumentException("The two sequences must hold the same values.", nameof(to));
        return [.. Moves(both.Rankings[0], new Order(both.Rankings[1].Items))
            .Select(move => new Move<T>(both.ValueOf(move.Item), move.From, move.To))];
    }

    /// <summary>A shortest list of moves after which the ranking agrees with the order.</summary>
    /// <exception cref="ArgumentException">The order is not one of the items of the ranking's profile.</exception>
    public static ImmutableArray<Move<int>> Moves(Ranking ranking, Order order)
    {
        ArgumentNullException.ThrowIfNull(ranking);
        RequireFit(ranking.Profile, order);
        return new KeptChain(ranking.Profile.Table.Select([ranking.Index])).MovesTo(order, 0);
    }

    /// <summary>The distance from each ranking of the profile to the order.</summary>
    /// <exception cref="ArgumentException">The order is not one of the profile's items.</exception>
    public static ImmutableArray<int> To(Profile profile, Order order)
    {
        RequireFit(profile, order);
        int[] distances = new int[profile.Table.Count];
        DistanceCalculator.For(profile.Table).Measure(order, distances);
        return [.. distances];
    }

    /// <summary>
    /// The distance matrix, computed a row at a time as it is read. Between two rankings the distance is the fewest
    /// shared items to drop for the rest to be free of contradiction. With ties or gaps that is not a metric.
    /// </summary>
    public static IEnumerable<ImmutableArray<int>> Matrix(Profile profile)
    {
        ArgumentNullException.ThrowIfNull(profile);
        var pairs = new PairDistance(profile.Table);
        IEnumerable<int> rankings = Enumerable.Range(0, profile.Table.Count);
        return rankings.Select(row => rankings.Select(column => pairs.Between(column, row)).ToImmutableArray());
    }

    private static void RequireFit(Profile profile, Order order)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ArgumentNullException.ThrowIfNull(order);
        if (order.Count != profile.ItemCount)
            throw new ArgumentException("The order must list every item of the profile, and no other.", nameof(order));
    }
}
