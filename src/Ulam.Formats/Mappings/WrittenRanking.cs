using System.Text.RegularExpressions;
using Ulam.Formats.Text;

namespace Ulam.Formats.Mappings;

/// <summary>
/// How rankings are written out in single cells: <c>a;b;c;</c>, <c>['a', 'b']</c>, <c>ACB</c>, <c>1. a 2. b</c>,
/// <c>a, {b, c}</c> or <c>a &gt; b = c</c>. A count or a name may come with each, as in <c>3: a,b</c>,
/// <c>3x a &gt; b</c>, <c>3 * a &gt; b</c> and <c>a &gt; b * 3</c>.
/// </summary>
/// <param name="Mark">What stands between an item and a worse one. It is empty where each letter is an item.</param>
internal sealed partial record WrittenRanking(string Mark)
{
    /// <summary>The mark of cells in which a number and a sign stand before each item.</summary>
    public const string Numbering = "1.";

    private const StringSplitOptions Filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    // A name may hold a comma, but seldom the other marks, so those go first.
    private static readonly string[] Marks = ["->", "→", ">", "≻", "\n", ";", "|", ","];

    /// <summary>What ends the count or name that a cell starts with, or null where they have none.</summary>
    public char? AfterPrefix { get; private init; }

    /// <summary>Whether what stands before that is a name. Otherwise a cell may do without its count.</summary>
    public bool HasNames { get; private init; }

    /// <summary>Whether each cell's count comes last, as in <c>a &gt; b: 3</c> and <c>a &gt; b (3)</c>.</summary>
    public bool EndsInCount { get; private init; }

    /// <summary>Whether names often hold the mark too, so that it shows no ranking by itself.</summary>
    public bool HasWeakMark => Mark is "" or " " or "/" or "-";

    public bool HasArrows => Mark is ">" or "≻" or "->" or "→";

    /// <summary>The way that the cells share, or null where they hold no lists.</summary>
    /// <param name="cells">Some of the cells.</param>
    /// <param name="stated">What <c>--item-separator</c> says, if anything.</param>
    public static WrittenRanking? Of(string[] cells, string? stated)
    {
        bool AThird(Func<string, bool> holds) => 3 * cells.Count(holds) >= Math.Max(1, cells.Length);
        string? mark = stated switch
        {
            "none" => "",
            "space" => " ",
            "newline" => "\n",
            "tab" => "\t",
            { Length: > 0 } => stated,
            _ when AThird(IsNumbered) => Numbering,
            _ => Array.Find(Marks, mark => AThird(cell => cell.Contains(mark, StringComparison.Ordinal))),
        };
        if (mark is not (null or ""))
            return WithPrefix(cells, mark) with
            {
                EndsInCount = mark != Numbering && cells.Length > 1 && cells.All(Suffix().IsMatch)
                    && !cells.Any(cell => cell.Split(mark, Filled).SkipLast(1).Any(Suffix().IsMatch)),
            };
        bool areIds = cells.Any(cell => cell.Any(char.IsLetter) && cell.Any(char.IsDigit));
        IEnumerable<string[]> letters = cells.Select(cell => cell.Select(letter => $"{letter}").ToArray());
        if (mark is "" || (!areIds && AreFewAndShared(letters, 3)))
            return new WrittenRanking("");
        // Names and dates have slashes and hyphens too, but their parts do not change places.
        string? weak = Array.Find(["/", "-"], mark =>
            cells.Select(cell => cell.Split(mark, Filled)).ToArray() is var lists
            && AreFewAndShared(lists, 3) && lists.DistinctBy(list => list.FirstOrDefault()).Count() > 1);
        return weak is not null ? new WrittenRanking(weak)
            : AreFewAndShared(cells.Select(cell => cell.Split(' ', Filled)), 2) ? WithPrefix(cells, " ")
            : null;
    }

    public (double? Count, string? Name, string[][] Tiers) Parse(string cell)
    {
        cell = cell is ['-', ' ', '[', ..] ? cell[2..] : cell;
        if ((HasArrows || AfterPrefix is not null || cell is ['[', ..])
            && cell.IndexOf(" # ", StringComparison.Ordinal) is > 0 and int remark)
            cell = cell[..remark];

        int end = AfterPrefix is { } after ? cell.IndexOf(after) : -1;
        string? prefix = end < 0 ? null : cell[..end].Trim();
        double? count = CountIn(prefix);
        string list = (count is not null || HasNames ? cell[(end + 1)..] : cell).Trim();
        if (HasArrows && list.LastIndexOf('*') is > 0 and int star && CountIn(list.AsSpan(star + 1)) is { } times)
            (list, count) = (list[..star], times);
        if (EndsInCount && count is null && Suffix().Match(list) is { Success: true } suffix)
            return (CountIn(suffix.Groups[1].ValueSpan), HasNames ? prefix : null, TiersOf(list[..suffix.Index]));
        return (count, count is null && HasNames ? prefix : null, TiersOf(list));
    }

    public override string ToString() => Mark switch
    {
        "" => "each letter an item",
        "\n" => "with line breaks between items",
        " " => "with spaces between items",
        Numbering => "with a number before each item",
        _ => $"with \"{Mark}\" between items",
    } + (AfterPrefix is null ? "" : ", after a count or a name") + (EndsInCount ? ", before a count" : "");

    private static bool IsNumbered(string cell) =>
        cell is ['1', '.' or ')' or ':', ..] && Number().Matches(cell) is [_, { } second, ..]
        && second.Groups[1].Value is "1" or "2";

    // Words and letters are items only where a few of them come in cell after cell, and twice in none.
    private static bool AreFewAndShared(IEnumerable<string[]> cells, int minLength)
    {
        string[][] lists = [.. cells];
        int longest = lists.Select(list => list.Length).DefaultIfEmpty().Max();
        string[] parts = [.. lists.SelectMany(list => list).Distinct()];
        return lists.Length > 1 && longest >= minLength && parts.Length <= 1.5 * longest
            && parts.All(part => part.Any(char.IsLetterOrDigit))
            && lists.All(list => list.Distinct().Count() == list.Length);
    }

    private static double? CountIn(ReadOnlySpan<char> prefix) =>
        (prefix.Trim() is var text && text.IndexOf(' ') is > 0 and int space
            && Hints.Whole(text[space..].ToString()).Has(Hint.Weight | Hint.Voter) ? text[..space] : text)
        .TrimEnd("x×") is var digits && Digits.Fill(digits, ".") && digits is not [.., '.']
            ? Digits.Parse(digits) ?? Numbers.Parse(digits, decimalComma: false)
            : null;

    // A prefix could be the start of a name, as in "Alien: Covenant" or "12 Monkeys". It is not where no later item of
    // any cell starts alike.
    private static WrittenRanking WithPrefix(string[] cells, string mark)
    {
        var plain = new WrittenRanking(mark);
        string[] Before(char end) => [.. cells.Select(cell => cell[..Math.Max(0, cell.IndexOf(end))].Trim())];
        bool StartsNoLaterItem(Func<string, bool> starts) =>
            !cells.Any(cell => cell.Split(mark, Filled).Skip(1).Any(starts));
        foreach (char end in mark == Numbering ? "" : ":*")
        {
            int counts = Before(end).Count(prefix => CountIn(prefix) is not null);
            if (counts == cells.Length
                || (counts > 0 && plain.HasArrows && StartsNoLaterItem(item => item.Contains(end))))
                return plain with { AfterPrefix = end };
        }

        string[] names = Before(':');
        if (mark != Numbering && cells.All(cell => cell.AsSpan().Count(':') == 1)
            && names.Distinct().Count() == names.Length
            && names.All(name => name.Length > 0 && (mark == " " || !name.Contains(mark, StringComparison.Ordinal))))
        {
            return plain with { AfterPrefix = ':', HasNames = true };
        }

        bool areCounted = Before(' ').All(word => CountIn(word) is not null)
            && cells.All(cell => cell.Split(' ', 2, Filled) is [_, [not '=' and var next, ..]] && next != mark[0])
            && StartsNoLaterItem(item => char.IsAsciiDigit(item[0]));
        return areCounted ? plain with { AfterPrefix = ' ' } : plain;
    }

    [GeneratedRegex(@" ?(?:: ?|\()([0-9]{1,9})(?: votes?| voters?)?\)?$")]
    private static partial Regex Suffix();

    private static string[][] NumberedTiers(string list)
    {
        // The pieces alternate between a number and its item, after whatever stands before the first number.
        (int? Place, string Item)[] entries = [.. Number().Split(list).Skip(1).Chunk(2)
            .Select(pair => (Numbers.Whole(pair[0]), pair[1].TrimEnd(',', ';', '>', '|', ' ', '\r', '\n', '\t')))];
        return entries.Length == 0 && list.Length > 0
            ? [[list]]
            : [.. entries.Where(entry => entry.Item.Length > 0).OrderBy(entry => entry.Place)
                .GroupBy(entry => entry.Place, entry => entry.Item, (_, tier) => tier.ToArray())];
    }

    [GeneratedRegex(@"(?:^|(?<=[\s,;]))([0-9]{1,3})[.):](?![0-9])\s*")]
    private static partial Regex Number();

    [GeneratedRegex(@"\s*[{\[]([^{}\[\]]*)[}\]]\s*(?:,|$)|([^,]+)")]
    private static partial Regex BracedTier();

    private string[][] TiersOf(string list)
    {
        if (Mark is "" or Numbering)
            return Mark is "" ? [.. list.Select(letter => (string[])[letter.ToString()])] : NumberedTiers(list);

        bool isBracketed = Mark is "," or " " && list is ['[', .., ']'] or ['(', .., ')'];
        string[] Items(string text, params string[] marks) =>
            Array.ConvertAll(text.Split(marks, Filled), item => isBracketed ? item.Trim('\'', '"') : item);
        list = isBracketed ? list[1..^1] : list;
        if (Mark == "," && (list.Contains('{') || (isBracketed && list.Contains('['))))
            return [.. BracedTier().Matches(list).Select(tier =>
                Items(tier.Groups[1].Value + tier.Groups[2].Value, ","))];

        return Array.ConvertAll(Items(list, Mark), tier => (HasArrows, tier) switch
        {
            (true, ['{', .., '}']) => Items(tier[1..^1], ","),
            (true, _) => Items(tier, "=", "∼", " ~ "),
            _ => [tier],
        });
    }
}
