namespace Ulam.Cli.Views;

/// <summary>Names the entries of a ranking that must move.</summary>
internal static class MovesView
{
    /// <summary>
    /// Each item with its place before and after, as in <c>Wien 3→1</c>. The farthest moves come first, since the page
    /// may have no room for the rest.
    /// </summary>
    public static string Of(Page page, Profile profile, Ranking ranking, Order order, ImmutableArray<Move<int>> moves)
    {
        return Page.List(
            Enumerable.Range(0, moves.Length).OrderByDescending(index => Math.Abs(moves[index].From - moves[index].To))
                .Select(index => Describe(moves[index])),
            ", ",
            page.ShowsAll ? int.MaxValue : page.Width);

        // The other moves can shift an item back to the place that it came from. Its numbers alone would then look
        // like no move at all.
        string Describe(Move<int> move)
        {
            if (move.From != move.To)
                return $"{profile.NameOf(move.Item)} {move.From + 1}→{move.To + 1}";
            (int passed, bool isUp) = KeptItemPassed(profile, ranking, order, moves, move.Item);
            return $"{profile.NameOf(move.Item)} stays at {move.To + 1} but goes {(isUp ? "above" : "below")} "
                + profile.NameOf(passed);
        }
    }

    // A moved entry contradicts some kept one, or it could have been kept too. This finds the nearest in the order.
    private static (int Item, bool IsUp) KeptItemPassed(
        Profile profile, Ranking ranking, Order order, ImmutableArray<Move<int>> moves, int item)
    {
        Dictionary<int, int> tierOf = ranking.Items.ToArray().Zip(ranking.Tiers.ToArray()).ToDictionary();
        int tier = tierOf.GetValueOrDefault(item, int.MaxValue), position = order.PositionOf(item);
        IEnumerable<int> ranked = profile.Missing == MissingRule.Last ? order.Items : tierOf.Keys;
        int passed = ranked.Except(moves.Select(move => move.Item))
            .Where(kept => Math.Sign(order.PositionOf(kept) - position)
                == tier.CompareTo(tierOf.GetValueOrDefault(kept, int.MaxValue)))
            .MinBy(kept => Math.Abs(order.PositionOf(kept) - position));
        return (passed, order.PositionOf(passed) > position);
    }
}
