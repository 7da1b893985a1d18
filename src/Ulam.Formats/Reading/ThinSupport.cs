using Ulam.Formats.Text;

namespace Ulam.Formats.Reading;

/// <summary>
/// Where a ranking says nothing of the items it leaves out, an item that one top-10 list in fifty has can come first at
/// no cost. That is seldom what the user wants, so it is pointed out.
/// </summary>
internal static class ThinSupport
{
    public static void Note(Profile profile, ReadLog log)
    {
        if (profile.IsComplete || profile.TotalWeight < 3)
            return;

        long[] supportOf = new long[profile.ItemCount];
        foreach (Ranking ranking in profile.Rankings)
        {
            long weight = ranking.Weight;
            foreach (int item in ranking.Items)
                supportOf[item] += weight;
        }

        long few = Math.Max(1, profile.TotalWeight / 10);
        int thin = supportOf.Count(support => support <= few);
        if (thin > 0)
        {
            log.Note($"The places of {Wording.Grouped(thin)} of the {Wording.Count(profile.ItemCount, "item")} "
                + $"rest on at most {Wording.Grouped(few)} of the {Wording.Count(profile.TotalWeight, "ranking")}. "
                + "If being left out means being worse, as in top-10 lists, use --missing last.");
        }
    }
}
