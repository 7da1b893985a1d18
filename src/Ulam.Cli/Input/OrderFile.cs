using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Input;

/// <summary>
/// Reads the order of <c>distance --to</c>: a JSON result, or one ranking without ties in any format. The command's
/// reading options belong to the rankings, so none can settle a doubt about this file. But its items are known, so
/// where the reader cannot tell, the file is tried as one row and as one column of exactly those items.
/// </summary>
internal static class OrderFile
{
    private const int MaxBytes = 2_000_000_000;

    private static readonly ReadOptions[] Readings =
    [
        new(),
        new() { Layout = FileLayout.Rows, Cells = CellKind.Items, HeaderRows = 0, Unranked = "none" },
        new() { Layout = FileLayout.List, Separator = "none", HeaderRows = 0, Unranked = "none" },
    ];

    /// <summary>An order for each group: that of the file's group of the same name, or else its only one.</summary>
    /// <exception cref="UsageException">The file does not hold such orders.</exception>
    public static Order[] Read(string path, ImmutableArray<ProfileGroup> groups, Terminal terminal)
    {
        using Stream source = SideFile.Open(path, terminal);
        using MemoryStream content = SideFile.Load(source, path, MaxBytes); // A pipe can be read only once.
        bool isFile = path != "-" && source.CanSeek;
        ReadOnlySpan<byte> bytes = content.GetBuffer().AsSpan(0, (int)content.Length);
        if (bytes.StartsWith("{"u8) && bytes.IndexOf("\"centers\""u8) >= 0)
            return Match(path, groups, JsonResult.ReadCenters(content, path));

        Exception? refusal = null;
        foreach (ReadOptions reading in Readings)
        {
            try
            {
                content.Position = 0;
                ReadResult read =
                    ProfileReader.ReadAll([isFile ? path : "-"], reading with { StandardInput = content });
                Order[] orders = Match(path, groups, read.Groups);
                if (refusal is not null && read.Groups[0].Profile.ItemCount > orders[0].Count)
                    continue; // A forced reading that finds other names may have taken marks such as = for items.
                terminal.Note($"Read the order from {read.Description}");
                foreach (string warning in read.Warnings)
                    terminal.Warn(warning);
                return orders;
            }
            catch (Exception failure) when (failure is UsageException or ProfileFormatException)
            {
                refusal ??= failure;
            }
        }

        throw refusal!;
    }

    private static Order[] Match(string path, ImmutableArray<ProfileGroup> groups, ImmutableArray<ProfileGroup> file)
    {
        ILookup<string?, Profile> named = file.ToLookup(group => group.Name, group => group.Profile);
        return [.. groups.Select(group => Match(path, group.Profile,
            named[group.Name].Concat(named[null]).FirstOrDefault() ?? throw new UsageException(
                $"{path} has no order for {group.Name ?? "rankings without groups"}. Give a file that has one.")))];
    }

    // Items that no ranking has are passed over, since where they stand changes no distance.
    private static Order Match(string path, Profile profile, Profile file)
    {
        if (file.Rankings.Count != 1)
            throw new UsageException($"{path} holds {Page.Count(file.Rankings.Count, "ranking")}. Give it just one.");
        if (file.HasTies)
            throw new UsageException($"{path} has ties, and an order has none. Give each item a place of its own.");

        List<int> items = [];
        foreach (int listed in file.Rankings[0].Items)
        {
            if (profile.TryFindItem(file.NameOf(listed), out int item))
                items.Add(item);
        }

        if (items.Count == profile.ItemCount)
            return new Order([.. items]);

        IEnumerable<string> absent = Enumerable.Range(0, profile.ItemCount).Except(items).Select(profile.NameOf);
        throw new UsageException($"{path} leaves out {Page.Count(profile.ItemCount - items.Count, "item")}: "
            + $"{Page.List(absent, ", ", 60)}. List every item that is ranked, spelled as the rankings spell it.");
    }
}
