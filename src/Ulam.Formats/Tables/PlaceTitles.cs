using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

/// <summary>The place that a title names.</summary>
/// <param name="Place">The place.</param>
/// <param name="IsWeak">The title could as well number an item or a judge, as "Rank 2" could.</param>
internal sealed record PlaceTitle(int Place, bool IsWeak);

/// <summary>
/// Titles that name places, such as <c>1st</c>, <c>Second choice</c> and <c>rank_3</c>. Items stand below them.
/// </summary>
internal static class PlaceTitles
{
    public static PlaceTitle? Of(string title)
    {
        if (title.LastIndexOf('[') is >= 0 and int bracket)
            title = title[bracket..];
        if (title.Length > 200)
            return null;

        // What follows the place in brackets, as in "Choice 2 (50)", is some other number.
        if (title is [.., ')'] && title.LastIndexOf('(') is > 0 and int open && Of(title[..open]) is { } before)
            return before;
        string[] words = Hints.Words(title);
        if (!Hints.Any(title).Has(Hint.Place) && words is not ([_] or ["#", _]))
            return null;
        if (Array.FindAll(words, word => Places.Ordinal(word) is not null) is [string ordinal])
            return new(Places.Ordinal(ordinal).GetValueOrDefault(), IsWeak: false);
        return Numbers.Whole(Array.FindLast(words, word => Numbers.Whole(word) is not null)) is { } number
            && (words.Length > 1 || title[0] != '-') ? new(number, IsWeak: true) : null;
    }

    public static PlaceTitle? Of(Column column) => column.Titles.Select(Of).LastOrDefault(title => title is not null);

    /// <summary>Whether a row of cells names the first place and the second side by side.</summary>
    public static bool AreIn(IEnumerable<string> cells)
    {
        PlaceTitle?[] titles = [.. cells.Take(1000).Select(Of)];
        return Enumerable.Range(1, Math.Max(0, titles.Length - 1))
            .Any(next => (titles[next - 1]?.Place, titles[next]?.Place) is (1, 2) or (2, 1));
    }

    /// <summary>Each question's columns, best place first. A place that comes again starts the next question.</summary>
    public static IEnumerable<Column[]> Questions(IEnumerable<Column> columns)
    {
        // Beside each place's name may stand its share or its time, under much the same title.
        Column[] titled = [.. columns.Where(column => Of(column) is not null)];
        bool alternate = titled.Zip(titled.Skip(1)).Any(pair =>
            Of(pair.First)!.Place == Of(pair.Second)!.Place && pair.First.IsText && pair.Second.IsNumeric);
        List<Dictionary<int, Column>> questions = [[]];
        foreach (Column column in titled.Where(column => !(alternate && column.IsNumeric)))
        {
            if (Of(column) is { } title && !questions[^1].TryAdd(title.Place, column))
                questions.Add(new() { [title.Place] = column });
        }

        return questions.Where(question => question.Count > 1 && (question.ContainsKey(0) || question.ContainsKey(1)))
            .Select(question => question.Keys.Order().Select(place => question[place]).ToArray());
    }
}
