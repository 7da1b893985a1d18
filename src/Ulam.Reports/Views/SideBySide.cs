namespace Ulam.Reports.Views;

/// <summary>The first places of some orders of a profile's items, as a slope chart.</summary>
internal sealed class SideBySide
{
    /// <param name="profile">Names the items.</param>
    /// <param name="orders">The orders, each with its heading.</param>
    /// <param name="isMarked">Says which items' lines stand out, if any do.</param>
    public SideBySide(Profile profile, (string Heading, Order Order)[] orders, Func<int, bool>? isMarked = null)
    {
        var names = new ShortNames(profile);
        Columns = [.. orders.Select((own, column) =>
        {
            int[] head = [.. own.Order.Items.Take(PageLimits.ItemsSideBySide)];
            return new SlopeColumn(
                own.Heading,
                [.. head.Select((item, at) => new SlopeRow(Words.Number(at + 1), names.Of(item), StyleOf(item)))],
                column + 1 < orders.Length ? LinksOf(head, orders[column + 1].Order) : null);
        })];
        if (profile.ItemCount > PageLimits.ItemsSideBySide)
        {
            LeftOut = $"Only the first {PageLimits.ItemsSideBySide} of {Words.Number(profile.ItemCount)} places "
                + "are shown.";
        }

        string StyleOf(int item) => isMarked?.Invoke(item) == true ? "marked" : "same";

        SlopeLink[] LinksOf(int[] head, Order next) => [.. head.Index()
            .Where(row => next.PositionOf(row.Item) < head.Length)
            .Select(row => SlopeLink.Between(row.Index, next.PositionOf(row.Item), StyleOf(row.Item)))];
    }

    public SlopeColumn[] Columns { get; }

    public string? LeftOut { get; }
}
