using Ulam.Formats.Collecting;
using Ulam.Formats.Grids;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Leaderboards;

/// <summary>
/// A tier list, in which each tier's name stands before or above its items. It has the shape of several rankings with
/// names, but no item comes twice, and the names are those of tiers.
/// </summary>
internal sealed class TierListFormat : ITableFormat
{
    private const int MaxTitleRows = 3;
    private const int MaxCells = 100_000;

    public FileLayout Layout => FileLayout.Tiers;

    public IEnumerable<TableClaim> Claim(Table table, Collector into)
    {
        Grid grid = table.Grid;
        bool isStated = into.Options.Layout == FileLayout.Tiers;
        if (!isStated && (long)grid.RowCount * grid.Width > MaxCells)
            return [];
        string[][] rows = [.. Enumerable.Range(0, grid.RowCount).Select(row => Texts(grid.Row(row).ToArray()))];
        IEnumerable<string[]> columns = Enumerable.Range(0, grid.Width)
            .Select(column => Texts(Enumerable.Range(0, grid.RowCount).Select(row => grid[row, column])));
        List<Tier>? tiers = Named(TiersIn(rows, IsTierName)) ?? Named(TiersIn(columns, IsTierName))
            ?? (isStated ? TiersIn(rows.Skip(into.Options.HeaderRows ?? 0), (_, opensItems) => opensItems) : null);
        return tiers is not [_, ..] ? [] :
        [
            new TableClaim(Confidence.Certain,
                $"a tier list, with the tiers {Wording.Few([.. tiers.Select(tier => Wording.Quote(tier.Name))], 8)}",
                InputKind.Unknown, found => Read(tiers, grid.Path, found)),
        ];

        string[] Texts(IEnumerable<int> cells) => [.. cells.Where(text => text != 0).Select(text => grid.Texts[text])];
    }

    /// <summary>Whether the names are those of tiers, and not the letters of some voters or items.</summary>
    public static bool AreTiers(string[] names) =>
        names.Length > 1 && names.Distinct().Count() == names.Length && names.All(name => IsTierName(name, true))
        && (names.Any(TierNames.SaysTier) || names.Any(name => name[0] is 'S' or 's'));

    private static bool IsTierName(string text, bool opensItems) =>
        TierNames.PlaceOf(text) is not null || (TierNames.SaysTier(text) && Hints.Words(text) is [_, _] or [_, _, _]);

    private static List<Tier>? Named(List<Tier> tiers)
    {
        string[] items = [.. tiers.SelectMany(tier => tier.Items)];
        return AreTiers([.. tiers.Select(tier => tier.Name)]) && items.Length > tiers.Count
            && items.Distinct().Count() >= 0.95 * items.Length && 2 * items.Count(LineSample.IsNumber) < items.Length
                ? tiers
                : null;
    }

    // A name may have its items beside it, in cells or after a colon, or else on the lines below it.
    private static List<Tier> TiersIn(IEnumerable<string[]> lines, Func<string, bool, bool> isName)
    {
        List<Tier> tiers = [];
        foreach ((int index, string[] cells) in lines.Where(cells => cells.Length > 0).Index())
        {
            string[] first = cells[0].Split(':', 2, StringSplitOptions.TrimEntries);
            string name = first[0].Trim('#', '*', '-', ' ');
            string[] beside = [.. first.Skip(1).Select(rest => rest.TrimStart('*', ' ')).Concat(cells.Skip(1))];
            if (isName(name, beside.Length > 0))
            {
                beside = Array.FindAll(beside, item => item.Length > 0);
                tiers.Add(new Tier(name, [.. beside is [string all] ? ItemsIn(all) : beside]));
            }
            else if (tiers.Count > 0 && cells.Length == 1)
            {
                tiers[^1].Items.Add(ListMark.Of(cells[0]) is { IsPunctuated: true } mark ? mark.Name : cells[0]);
            }
            else if (tiers.Count > 0 || index >= MaxTitleRows)
            {
                return [];
            }
        }

        return tiers;
    }

    private static string[] ItemsIn(string list) =>
        list.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    // Keys of JSON may have been sorted by the alphabet, so letters go by their meaning and not by their places.
    private static void Read(List<Tier> tiers, string path, Collector into)
    {
        ProfileDraft draft = into.Draft();
        bool areLettered = tiers.All(tier => TierNames.PlaceOf(tier.Name) is not null);
        IEnumerable<Tier> ordered = areLettered ? tiers.OrderBy(tier => TierNames.PlaceOf(tier.Name)) : tiers;
        foreach ((int place, Tier tier) in ordered.Index())
            tier.Items.ForEach(item => draft.Add(draft.Item(item), place));
        draft.EndRanking(path, 0, 1, into.NameOfFile(path));
    }

    private sealed record Tier(string Name, List<string> Items);
}
