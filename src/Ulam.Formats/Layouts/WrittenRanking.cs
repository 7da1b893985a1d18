using Ulam.Formats.Text;

namespace Ulam.Formats.Layouts;

/// <summary>
/// How rankings are written out in single cells: <c>a;b;c;</c>, <c>['a', 'b']</c>, <c>ACB</c> or <c>a &gt; b = c</c>.
/// A count or a name may come with each, as in <c>3: a,b</c>, <c>3x a &gt; b</c> and <c>a &gt; b * 3</c>.
/// </summary>
/// <param name="Mark">What stands between an item and a worse one, or null where each letter is an item.</param>
/// <param name="AfterPrefix">What ends the count or name that each starts with, or null where they have none.</param>
internal sealed record WrittenRanking(char? Mark, char? AfterPrefix)
{
    private const StringSplitOptions Filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    public bool HasArrows => Mark is '>' or '≻';

    /// <summary>The way that the cells share, or null where they hold no lists.</summary>
    public static WrittenRanking? Of(string[] cells)
    {
        // A name may hold a comma, but seldom the other marks, so those go first.
        foreach (char mark in ">≻;|\n,")
        {
            if (3 * cells.Count(cell => cell.Contains(mark)) >= Math.Max(1, cells.Length))
                return new WrittenRanking(mark, PrefixEnd(cells, mark));
        }

        string[] sorted = [.. cells.Select(cell => string.Concat(cell.Order())).Distinct()];
        return cells.Length > 1 && sorted is [{ Length: > 2 } letters] && letters.All(char.IsLetterOrDigit)
            && letters.Distinct().Count() == letters.Length ? new WrittenRanking(null, null) : null;
    }

    public (long? Count, string? Name, string[][] Tiers) Parse(string cell)
    {
        int end = AfterPrefix is { } after ? cell.IndexOf(after) : -1;
        string? prefix = end < 0 ? null : cell[..end].Trim();
        long? count = CountIn(prefix);
        string list = cell[(end + 1)..].Trim();
        if (HasArrows && list.LastIndexOf('*') is > 0 and int star && Digits.Parse(list.AsSpan(star + 1)) is { } times)
            (list, count) = (list[..star], times);
        return (count, CountIn(prefix) is null ? prefix : null, TiersOf(list));
    }

    private static long? CountIn(ReadOnlySpan<char> prefix) => Digits.Parse(prefix.TrimEnd("x×"));

    // A prefix could be the start of a name, as in "Alien: Covenant" or "12 Monkeys". It is not where no later item of
    // any cell starts alike.
    private static char? PrefixEnd(string[] cells, char mark)
    {
        string[] Before(char end) => [.. cells.Select(cell => cell[..Math.Max(0, cell.IndexOf(end))].Trim())];
        string[] names = Before(':');
        bool areNames = cells.All(cell => cell.AsSpan().Count(':') == 1) && names.Distinct().Count() == names.Length;
        if (names.All(name => name.Length > 0 && !name.Contains(mark) && (areNames || CountIn(name) is not null)))
            return ':';

        return Before(' ').All(word => CountIn(word) is not null) && cells.All(cell =>
            cell.Split(' ', 2, Filled) is [_, [char next, ..]] && next != mark && next != '='
            && cell.Split(mark, Filled).Skip(1).All(item => !char.IsAsciiDigit(item[0]))) ? ' ' : null;
    }

    private string[][] TiersOf(string list)
    {
        if (Mark is not { } mark)
            return [.. list.Select(letter => (string[])[letter.ToString()])];
        if (mark == ',' && list is ['[', .., ']'] or ['(', .., ')'])
            return [.. list[1..^1].Split(mark, Filled).Select(item => (string[])[item.Trim('\'', '"')])];
        return [.. list.Split(mark, Filled).Select(tier => HasArrows ? tier.Split(['=', '∼'], Filled) : [tier])];
    }
}
