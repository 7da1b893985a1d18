using System.Text;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Reading;

/// <summary>
/// Makes one item of names that differ only in Unicode form, or only in letter case. A ranking that holds two spellings
/// shows that they are different items after all, and they stay apart. The first spelling stands for the rest.
/// </summary>
internal static class SpellingMerger
{
    public static Profile Merge(Profile profile, bool keepCase, ReadLog log)
    {
        if (!AllAscii(profile))
            profile = Merge(profile, Names.Canonical, "Unicode form", log);
        return keepCase ? profile : Merge(profile, Names.Caseless, "letter case", log);
    }

    private static bool AllAscii(Profile profile)
    {
        int item = 0;
        while (item < profile.ItemCount && Ascii.IsValid(profile.NameOf(item)))
            item++;
        return item == profile.ItemCount;
    }

    /// <summary>For each item, the first with the same key, unless a ranking holds two with that key.</summary>
    public static int[] FirstSpellings(Profile profile, Func<string, string> keyOf)
    {
        var firstWith = new Dictionary<string, int>();
        int[] firstOf = new int[profile.ItemCount];
        for (int item = 0; item < firstOf.Length; item++)
        {
            string key = keyOf(profile.NameOf(item));
            firstOf[item] = firstWith.TryAdd(key, item) ? item : firstWith[key];
        }

        if (firstWith.Count < firstOf.Length)
            KeepApartThoseRankedTogether(profile, firstOf);
        return firstOf;
    }

    private static Profile Merge(Profile profile, Func<string, string> keyOf, string difference, ReadLog log)
    {
        int[] firstOf = FirstSpellings(profile, keyOf);
        int[] merged = [.. Enumerable.Range(0, firstOf.Length).Where(item => firstOf[item] != item)];
        if (merged.Length == 0)
            return profile;

        (string spelled, string read) = (profile.NameOf(merged[0]), profile.NameOf(firstOf[merged[0]]));
        log.Note($"Names that differ only in {difference} are one item: {Wording.Quote(spelled)} is "
            + $"read as {Wording.Quote(read)} ({Wording.Count(merged.Length, "such name")}).");
        return ProfileCopy.Of(profile, item => profile.NameOf(firstOf[item]), reversed: []);
    }

    private static void KeepApartThoseRankedTogether(Profile profile, int[] firstOf)
    {
        int[] lastRankingOf = new int[firstOf.Length];
        bool[] apart = new bool[firstOf.Length];
        for (int ranking = 1; ranking <= profile.Rankings.Count; ranking++)
        {
            foreach (int item in profile.Rankings[ranking - 1].Items)
            {
                apart[firstOf[item]] |= lastRankingOf[firstOf[item]] == ranking;
                lastRankingOf[firstOf[item]] = ranking;
            }
        }

        for (int item = 0; item < firstOf.Length; item++)
            firstOf[item] = apart[firstOf[item]] ? item : firstOf[item];
    }
}
