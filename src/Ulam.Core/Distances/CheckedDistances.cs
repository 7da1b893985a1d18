using Ulam.Vectors;

namespace Ulam.Distances;

/// <summary>Compares each distance of another calculator with plain patience sorting.</summary>
internal sealed class CheckedDistances(DistanceCalculator tuned, RankingTable table) : DistanceCalculator
{
    public override long Work => tuned.Work;

    public override void Measure(ReadOnlySpan<int> itemAt, ReadOnlySpan<int> positionOf, Span<int> distances)
    {
        tuned.Measure(itemAt, positionOf, distances);

        // With an implicit last tier, the calculator is plain patience sorting itself.
        int[] buffer = new int[table.LongestLength];
        for (int ranking = 0; ranking < table.Count && !table.HasImplicitLastTier; ranking++)
        {
            int kept = Patience.Deal(Patience.PositionsAlong(table, ranking, positionOf, buffer));
            PlainTwin.RequireEqual("A distance", distances[ranking], table.LengthOf(ranking) - kept);
        }
    }
}
