using Ulam.Formats.Text;

namespace Ulam.Formats.Reading;

/// <summary>
/// Warns of names that differ only in spaces or in a full stop at the end. They are most likely one item typed in two
/// ways, but they could be two, so they stay apart. A ranking that holds both shows that they are.
/// </summary>
internal static class NearNames
{
    public static void Warn(Profile profile, bool keepCase, string path, ReadLog log)
    {
        int[] items = [.. Enumerable.Range(0, profile.ItemCount)];
        if (!Array.Exists(items, item => profile.NameOf(item) is [.., '.'] || profile.NameOf(item).Contains(' ')))
            return;

        int[] firstOf = SpellingMerger.FirstSpellings(profile, name =>
        {
            string bare = string.Concat(name.TrimEnd('.').Split());
            return keepCase ? bare : bare.ToUpperInvariant();
        });
        foreach (int item in items.Where(item => firstOf[item] != item))
        {
            log.Warn(path, 0,
                $"{Wording.Quote(profile.NameOf(firstOf[item]))} and {Wording.Quote(profile.NameOf(item))} "
                + "differ only in spaces or a full stop",
                "They are read as two items");
        }
    }
}
