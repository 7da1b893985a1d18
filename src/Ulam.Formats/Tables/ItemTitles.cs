namespace Ulam.Formats.Tables;

/// <summary>
/// The titles of survey exports, which hold a question and an item. Google Forms writes <c>Question [Item]</c>,
/// Qualtrics <c>Question - Item</c> under a code, and SurveyMonkey the question once above a row of items.
/// </summary>
internal static class ItemTitles
{
    /// <summary>The columns by question. Without such titles they are all of one.</summary>
    public static IEnumerable<Column[]> Questions(Table table, IEnumerable<Column> columns)
    {
        string[] questionOf = new string[table.Columns.Length];
        string above = "";
        foreach (Column column in table.Columns)
        {
            above = column.Titles is [{ Length: > 0 } top, _, ..] ? top : above;
            string last = column.Titles.LastOrDefault() ?? "";
            bool isShared = column.Titles is ["", _, ..]
                || table.Columns.ElementAtOrDefault(column.Index + 1)?.Titles is ["", { Length: > 0 }, ..];
            questionOf[column.Index] = Cut(last, column.Titles.Length > 1)?.Question ?? (isShared ? above : "");
        }

        return columns.GroupBy(column => questionOf[column.Index], (_, question) => question.ToArray());
    }

    /// <summary>
    /// What each column stands for: the part of its title that the others do not share, or else its number.
    /// </summary>
    public static string[] Names(Column[] columns)
    {
        // A row of units or of group names does not tell the columns apart.
        string[] titles = Enumerable.Range(0, columns[0].Titles.Length).Reverse()
            .Select(row => columns.Select(column => column.Titles[row]).ToArray())
            .MaxBy(row => row.Where(title => title.Length > 0).Distinct().Count()) ?? [.. columns.Select(_ => "")];
        (string Question, string Item)?[] cuts = [.. titles.Select(title => Cut(title, atDash: true))];
        if (titles.Length > 1 && cuts.All(cut => cut is not null && cut.Value.Question == cuts[0]!.Value.Question))
            titles = [.. cuts.Select(cut => cut!.Value.Item)];
        return [.. titles.Select((title, index) => title.Length > 0 ? title : Wording.Digits(index + 1))];
    }

    private static (string Question, string Item)? Cut(string title, bool atDash)
    {
        if (title is [.., ']'] && title.IndexOf('[') is >= 0 and int first)
        {
            // The question and the item may both hold brackets of their own.
            int open = title.Length - 1;
            for (int depth = 1; depth > 0 && open > first;)
                depth += title[--open] switch { ']' => 1, '[' => -1, _ => 0 };
            return (title[..open], title[(open + 1)..^1].Trim());
        }

        return atDash && title.IndexOf(" - ", StringComparison.Ordinal) is > 0 and int dash
            ? (title[..dash], title[(dash + 3)..].Trim())
            : null;
    }
}
