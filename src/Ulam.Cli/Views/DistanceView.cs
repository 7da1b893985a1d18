using System.Text;

using Ulam.Cli.Terminals;
using Ulam.Formats;

namespace Ulam.Cli.Views;

/// <summary>
/// Distances for people. Each row is printed as it is computed, since a matrix may not fit in memory.
/// </summary>
internal static class DistanceView
{
    private const int WidestHeading = 10, WidestName = 40;

    public static void Write(Page page, ProfileGroup group, Order? order)
    {
        if (group.Name is not null)
            page.Heading($"Group {group.Name}");

        Profile profile = group.Profile;
        int nameWidth = Math.Min(WidestName, profile.Rankings.Max(each => SafeText.WidthOf(SafeText.Of(each.Name))));
        if (order is null)
            WriteMatrix(page, profile, nameWidth);
        else
            WriteMoves(page, profile, order, Math.Max(nameWidth, "Ranking".Length));
    }

    // Long names would make the columns too wide to compare, so then the columns are numbered, and the rows too.
    private static void WriteMatrix(Page page, Profile profile, int nameWidth)
    {
        int count = profile.Rankings.Count, index = 0;
        bool isNumbered = nameWidth > WidestHeading;
        int width = Math.Max($"{profile.ItemCount}".Length, isNumbered ? $"{count}".Length : nameWidth);
        WriteRow("", "",
            profile.Rankings.Select((each, column) => isNumbered ? $"{column + 1}" : SafeText.Of(each.Name)));
        foreach (ImmutableArray<int> row in UlamDistance.Matrix(profile))
            WriteRow($"{index + 1}", profile.Rankings[index++].Name, row.Select(distance => $"{distance}"));

        void WriteRow(string number, string name, IEnumerable<string> cells)
        {
            var line = new StringBuilder(isNumbered ? number.PadLeft(width) + "  " : "");
            line.Append(Cell(name, nameWidth));
            foreach (string cell in cells)
                line.Append(' ', 2 + width - SafeText.WidthOf(cell)).Append(cell);
            page.Line(line.ToString());
        }
    }

    private static void WriteMoves(Page page, Profile profile, Order order, int nameWidth)
    {
        int weightWidth = Math.Max("Weight".Length, $"{profile.TotalWeight:N0}".Length);
        (Int128 total, int largest) = (0, 0);
        WriteRow("Ranking", "Weight", "Distance", "Moves (place before→after)");
        foreach (Ranking ranking in profile.Rankings)
        {
            ImmutableArray<Move<int>> moves = UlamDistance.Moves(ranking, order);
            (total, largest) = (total + (Int128)ranking.Weight * moves.Length, Math.Max(largest, moves.Length));
            WriteRow(ranking.Name, $"{ranking.Weight:N0}", $"{moves.Length:N0}",
                MovesView.Of(page, profile, ranking, order, moves));
        }

        page.Blank();
        page.Say($"Total distance {total:N0}, largest {largest:N0}.");

        void WriteRow(string name, string weight, string distance, string moves) => page.Line(
            $"{Cell(name, nameWidth)}  {weight.PadLeft(weightWidth)}  {distance,8}  {moves}".TrimEnd());
    }

    private static string Cell(string name, int width) => SafeText.Pad(SafeText.Fit(name, width), width);
}
