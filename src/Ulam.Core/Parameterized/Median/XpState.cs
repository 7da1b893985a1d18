using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>A ranking as the XP search has moved it.</summary>
/// <param name="Items">The order.</param>
/// <param name="Weight">Its own, and that of all that have become equal to it.</param>
/// <param name="Moved">The items that it has moved. A shortest way to its center moves none twice.</param>
/// <param name="Fingerprint">Of the order and the moved items.</param>
internal sealed record XpRanking(int[] Items, long Weight, int[] Moved, Fingerprint Fingerprint)
{
    public static XpRanking Fresh(ReadOnlySpan<int> items, long weight) =>
        new(items.ToArray(), weight, [], OrderFingerprint.Of(items));

    public bool MayMove(int index) => !Moved.AsSpan().Contains(Items[index]);

    public Fingerprint FingerprintAfter(Relocation move) =>
        Fingerprint + OrderFingerprint.Change(Items, move) + Fingerprint.OfNumber(Items[move.From]);

    public XpRanking After(Relocation move) =>
        new(move.AppliedTo(Items), Weight, [.. Moved, Items[move.From]], FingerprintAfter(move));
}

/// <summary>
/// Distinct rankings, the budget that is left, and the distance between every two. A distance is exact, or else it and
/// the true one, which is no smaller, are both above the budget. A state never changes.
/// </summary>
internal sealed class XpState(XpRanking[] rankings, int[] distances, long budget)
{
    public XpRanking[] Rankings { get; } = rankings;

    public long Budget { get; } = budget;

    public int Count => Rankings.Length;

    /// <summary>The start, which is of no use until it is <see cref="Measured"/>.</summary>
    public static XpState Unmeasured(RankingTable table, long budget) => new(
        [.. Enumerable.Range(0, table.Count)
            .Select(ranking => XpRanking.Fresh(table.ItemsOf(ranking), table.WeightOf(ranking)))],
        [],
        budget);

    public ReadOnlySpan<int> DistancesFrom(int ranking) => distances.AsSpan(ranking * Count, Count);

    /// <summary>Two rankings with one center need as many moves between them as they are apart.</summary>
    public long CostOfSharing(int first, int second) =>
        DistancesFrom(first)[second] * Math.Min(Rankings[first].Weight, Rankings[second].Weight);

    public XpState Measured(PermutationDistance metric, Turn turn)
    {
        int[] measured = new int[Count * Count];
        for (int first = 0; first < Count; first++)
        {
            turn.Spend(8L * Rankings[first].Items.Length);
            for (int second = 0; second < first && !turn.MustStop; second++)
            {
                measured[first * Count + second] = measured[second * Count + first] =
                    metric.Between(Rankings[first].Items, Rankings[second].Items, Budget, turn);
            }
        }

        return new(Rankings, measured, Budget);
    }

    public Fingerprint FingerprintAfter(int ranking, Relocation move)
    {
        XpRanking moved = Rankings[ranking];
        Fingerprint sum = moved.FingerprintAfter(move).With(moved.Weight);
        foreach (XpRanking other in Rankings)
            sum += ReferenceEquals(other, moved) ? default : other.Fingerprint.With(other.Weight);
        return sum.With(Budget - moved.Weight);
    }

    public XpState After(int ranking, Relocation move, PermutationDistance metric, Turn turn)
    {
        XpRanking old = Rankings[ranking];
        XpRanking[] moved = [.. Rankings];
        moved[ranking] = old.After(move);
        int[] measured = [.. distances];
        long left = Budget - old.Weight;
        int twin = -1;
        turn.Spend(300 + old.Items.Length + measured.Length);
        for (int other = 0; other < Count; other++)
        {
            int distance = other == ranking ? 0 : metric.Between(moved[ranking].Items, moved[other].Items, left, turn);
            measured[ranking * Count + other] = measured[other * Count + ranking] = distance;
            twin = distance == 0 && other != ranking ? other : twin;
        }

        if (twin < 0)
            return new(moved, measured, left);

        // The two may go on by either's way, so what each has moved is forgotten.
        moved[twin] = XpRanking.Fresh(moved[twin].Items, moved[twin].Weight + old.Weight);
        return new(
            [.. moved.Where((_, other) => other != ranking)],
            [.. measured.Where((_, cell) => cell / Count != ranking && cell % Count != ranking)],
            left);
    }

    /// <summary>
    /// Rankings of which any two would cost much to share a center: the far apart, which leave few branches, and the
    /// heavy, which leave little budget.
    /// </summary>
    public List<int> Costliest(int count)
    {
        List<int> chosen = [];
        int heaviest = Enumerable.Range(0, Count).MaxBy(ranking => Rankings[ranking].Weight);
        long[] gapOf = [.. Enumerable.Range(0, Count).Select(other => CostOfSharing(heaviest, other))];
        while (chosen.Count < count)
        {
            int next = Array.IndexOf(gapOf, gapOf.Max());
            for (int other = 0; other < Count; other++)
                gapOf[other] = Math.Min(chosen.Count == 0 ? long.MaxValue : gapOf[other], CostOfSharing(next, other));
            chosen.Add(next);
        }

        return chosen;
    }
}
