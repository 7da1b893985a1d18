using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

/// <summary>Columns as an option names them, as in <c>Judge,5-9</c>.</summary>
internal static class ColumnList
{
    /// <summary>The columns in the order given. A number within the table's width is never taken for a title.</summary>
    public static Column[] Parse(Table table, string list, string option)
    {
        Column[] columns = Find(table, list) ?? [.. list.Split(',', StringSplitOptions.TrimEntries).SelectMany(part =>
            Find(table, part) ?? throw table.Error($"there is no column {Wording.Quote(part)}",
                $"Give {option} numbers from 1 to {Wording.Digits(table.Columns.Length)}" + (table.HasHeader
                    ? $", or titles such as {Wording.Few([.. table.Columns.Select(column => column.ToString())])}"
                    : "")))];
        return columns.Distinct().Count() == columns.Length
            ? columns
            : throw table.Error($"{option} names a column twice", "Name each once");
    }

    /// <summary>The columns by number, with runs shortened.</summary>
    public static string Format(Column[] columns)
    {
        List<string> runs = [];
        for (int start = 0, end = 1; start < columns.Length; start = end++)
        {
            while (end < columns.Length && columns[end].Index == columns[end - 1].Index + 1)
                end++;
            string first = Wording.Digits(columns[start].Index + 1), last = Wording.Digits(columns[end - 1].Index + 1);
            runs.Add(end - start == 1 ? first : $"{first}{(end - start == 2 ? ',' : '-')}{last}");
        }

        return string.Join(',', runs);
    }

    private static Column[]? Find(Table table, string part)
    {
        if (One(table, part) is { } column)
            return [column];
        if (part.Split('-') is [string from, string to] && One(table, from) is { } first && One(table, to) is { } last)
        {
            return first.Index <= last.Index
                ? table.Columns[first.Index..(last.Index + 1)]
                : [.. Enumerable.Reverse(table.Columns[last.Index..(first.Index + 1)])];
        }

        // A question stands for all the columns whose titles it opens.
        Column[] question = [.. table.Columns.Where(column => column.Titles.Any(title =>
            title.StartsWith($"{part} [", StringComparison.OrdinalIgnoreCase)
            || title.StartsWith($"{part} - ", StringComparison.OrdinalIgnoreCase)))];
        return question.Length > 0 ? question : null;
    }

    /// <summary>The column with the given number or title, if any.</summary>
    public static Column? One(Table table, string name)
    {
        if (Numbers.Whole(name) is > 0 and int number && number <= table.Columns.Length)
            return table.Columns[number - 1];

        bool HasTitle(Column column) =>
            name.Length > 0 && column.Titles.Contains(name, StringComparer.OrdinalIgnoreCase);
        Column[] titled = [.. table.Columns.Where(HasTitle)];
        return titled.Length < 2 ? titled.FirstOrDefault() : throw table.Error(
            $"columns {Format(titled)} all have the title {Wording.Quote(name)}", "Name the column by its number");
    }
}
