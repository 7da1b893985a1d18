using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;

namespace Ulam.Cli.Input;

/// <summary>
/// The centers of an earlier result, for <c>--start</c>. The input may have changed since: items that are gone are
/// dropped from the centers, and new ones go to their ends.
/// </summary>
internal static class StartFile
{
    /// <summary>For each of the groups' profiles, its centers, or none where the result lacks the group.</summary>
    /// <exception cref="UsageException">The result is not one for this input and this k.</exception>
    public static Func<Profile, ImmutableArray<Order>> Read(string path, ReadResult read, int k, Terminal terminal)
    {
        SideFile.RequireOneStandardInput([path, .. read.Files]);
        using Stream stream = SideFile.Open(path, terminal);
        ILookup<string?, Profile> stored =
            JsonResult.ReadCenters(stream, path).ToLookup(group => group.Name, group => group.Profile);

        Dictionary<Profile, ImmutableArray<Order>> startOf = [];
        long newItems = 0;
        foreach (ProfileGroup group in read.Groups)
        {
            if (stored[group.Name].FirstOrDefault() is not { } centers)
                continue;
            int count = centers.Rankings.Count, known = SharedItemCount(centers, group.Profile);
            if (count > k)
                throw new UsageException($"{path} has {count} centers, and -k allows {k}. Give -k {count} or more.");
            if (known == 0)
                continue;
            startOf[group.Profile] = [.. centers.Rankings.Select(center => OrderOf(center, centers, group.Profile))];
            newItems += group.Profile.ItemCount - known;
        }

        if (startOf.Count == 0)
            throw new UsageException($"{path} has no centers for the input's items. Give a result of these rankings.");
        if (startOf.Count < read.Groups.Length)
            terminal.Warn($"{path} has centers for only {startOf.Count:N0} of the {read.Groups.Length:N0} groups.");
        if (newItems > 0)
            terminal.Warn($"{path} lacks {newItems:N0} of the items. They start at the end of each center.");
        return profile => startOf.GetValueOrDefault(profile, []);
    }

    private static int SharedItemCount(Profile centers, Profile profile) =>
        Enumerable.Range(0, centers.ItemCount).Count(item => profile.TryFindItem(centers.NameOf(item), out _));

    private static Order OrderOf(Ranking center, Profile centers, Profile profile)
    {
        IEnumerable<int> known = center.Items.ToArray()
            .Select(listed => profile.TryFindItem(centers.NameOf(listed), out int item) ? item : -1)
            .Where(item => item >= 0);
        return new Order([.. known.Union(Enumerable.Range(0, profile.ItemCount))]);
    }
}
