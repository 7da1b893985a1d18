using Ulam.Distances;
using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam;

/// <summary>A pair of items that a center orders against a strong majority of its cluster.</summary>
/// <param name="Center">The index of the center.</param>
/// <param name="Preferred">The item that the majority ranks higher, and the center lower.</param>
/// <param name="Other">The item that the center ranks higher.</param>
/// <param name="For">The weight of the cluster's rankings that have the preferred item above the other.</param>
/// <param name="Against">The weight of those that have it below.</param>
public readonly record struct Majority(int Center, int Preferred, int Other, long For, long Against);

/// <summary>
/// The pairs of items that the centers order against a strong majority of their clusters. A majority is strong where it
/// is at least three times its opposition, has a weight of at least 2, and is at least a twentieth of the rankings that
/// have its preferred item.
/// </summary>
public sealed class OverruledMajorities
{
    private const int MinRatio = 3, MinWeight = 2, MaxRankingsPerVote = 20;

    private const double MaxWork = 150e6;

    internal OverruledMajorities(Solution solution, ImmutableArray<int>[] members, double workShare, StopSignal stop)
    {
        RankingTable table = solution.Profile.Table;
        IsComplete = true;
        for (int center = 0; center < members.Length; center++)
        {
            Order order = solution.Centers[center];
            var tally = new PairTally(EqualRankings.Merge(members.Length == 1 ? table : table.Select(members[center])));
            double maxWork = MaxWork * workShare / members.Length;
            int position = 0;
            for (; position < order.Count - 1 && tally.Work <= maxWork && !stop.IsRaised; position++)
            {
                int item = order.ItemAt[position];
                foreach (int other in tally.CountRow(item))
                {
                    (long above, long below) = tally.Against(other);
                    if (!IsStrong(below, above, tally.RankedBy(other)) || order.PositionOf(other) < position)
                        continue;
                    Count++;
                    if (Worst is not { } worst || below - above > worst.For - worst.Against)
                        Worst = new(center, other, item, below, above);
                }
            }

            IsComplete &= position >= order.Count - 1;
        }
    }

    /// <summary>The number of such pairs.</summary>
    public long Count { get; }

    /// <summary>The one with the largest margin, and the nearest to the top among equals. Null for none.</summary>
    public Majority? Worst { get; }

    /// <summary>
    /// Whether every pair was examined. On a large profile, only those with an item in the first places are.
    /// </summary>
    public bool IsComplete { get; }

    private static bool IsStrong(long votes, long opposition, long rankedBy) =>
        votes >= MinWeight && votes / MinRatio >= opposition && votes > (rankedBy - 1) / MaxRankingsPerVote;
}
