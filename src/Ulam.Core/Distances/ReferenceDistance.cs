namespace Ulam.Distances;

/// <summary>The definition of the distance as code: the plain twin that tuned code is tested against.</summary>
internal static class ReferenceDistance
{
    // No entry needs two moves, since one can drop it anywhere, and the entries that stay put must agree with the
    // order already. So the distance is the number of entries outside a longest chain that agrees. This is quadratic
    // on purpose: it shares no trick with the tuned code, and so is unlikely to share a bug.
    public static int Of(RankingTable table, int ranking, Order order)
    {
        List<int> tiers = [];
        foreach (int item in order.Items)
        {
            int entry = table.ItemsOf(ranking).IndexOf(item);
            if (entry >= 0)
                tiers.Add(table.TiersOf(ranking)[entry]);
            else if (table.HasImplicitLastTier)
                tiers.Add(int.MaxValue);
        }

        int[] keptEndingAt = new int[tiers.Count];
        for (int last = 0; last < tiers.Count; last++)
        {
            keptEndingAt[last] = 1;
            for (int before = 0; before < last; before++)
            {
                if (tiers[before] <= tiers[last]) // Tied items agree with either order.
                    keptEndingAt[last] = Math.Max(keptEndingAt[last], keptEndingAt[before] + 1);
            }
        }

        return tiers.Count - keptEndingAt.DefaultIfEmpty(0).Max();
    }
}
