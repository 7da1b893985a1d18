using System.Text.RegularExpressions;
using Ulam.Formats.Mappings;
using Ulam.Formats.Text;

namespace Ulam.Formats.Auditing;

/// <summary>
/// Signs that what is read as items are not the names of things: prose, code, measures or whole rankings.
/// </summary>
internal static partial class NameSigns
{
    private const int SentenceWords = 7;
    private const int WrappedLineWords = 10;
    private const int LongestName = 250;
    private const int MaxCompared = 100;

    public static IEnumerable<Doubt?> In(Sample sample, Sharing sharing, int files)
    {
        if (!sample.ItemsAreCells)
            return [];

        // A kind of name is doubted from one share of the entries on, and is nonsense from another.
        Doubt? Where(Func<int, string, bool> holds, double grave, double fatal, string fault)
        {
            int[] items = [.. sharing.Items.Where(item => holds(item, sample.NameOf(item)))];
            double share = sharing.ShareOf(items);
            return share < grave ? null : new Doubt(Sign.Shape, share < fatal ? Severity.Grave : Severity.Fatal,
                $"{fault}, such as {Wording.Quote(sample.NameOf(items[0]))}");
        }

        // People do rank statements, and then several rankings have each. Those of other files are not in sight.
        bool IsAlone(int item) => sample.Rankings.Length == 1 || !sharing.IsShared(item);
        bool IsNumber(int item) => item < sample.Table.Grid.Texts.Count
            ? sample.Table.ValueOf(item).IsNumber
            : Numbers.Whole(sample.NameOf(item)) is not null;
        bool areAmounts = sharing.Items.Count() <= 2 * sample.Choices.Length && sharing.Items.All(sharing.IsShared);
        bool hasNames = sharing.ShareOf(sharing.Items.Where(item => !IsNumber(item))) >= 0.15;
        return
        [
            Where((item, name) => IsAlone(item) && IsSentence(name), 0.15, files > 1 ? 2 : 0.3, "items are sentences"),
            Where((_, name) => name is "the" or "of" or "and" or "to" or "in" or "is" or "that" or "for", 0.06, 0.1,
                "items are the words of sentences"),
            Where((_, name) => Code().IsMatch(name), 0.1, 0.25, "items are code or markup"),
            Where((_, name) => Notation().IsMatch(name), 0.15, 0.6, "items hold counts, numbering or other items"),
            Where((_, name) => Timestamp().IsMatch(name), 0.3, 2, "items are dates"),
            Where((_, name) => !areAmounts && Measure().IsMatch(name), 0.15, 0.3, "items are measurements"),
            Where((item, _) => hasNames && IsNumber(item), 0.25, 2, "items mix names with numbers"),
            Where((item, name) => IsAlone(item) && Scored().IsMatch(name), 0.8, 2, "items end in scores"),
            Shuffled(sample, sharing),
        ];
    }

    // Lines such as "4/1/2/3 Jim" are made of the same few parts in other orders, and so are rankings themselves.
    private static Doubt? Shuffled(Sample sample, Sharing sharing)
    {
        string[][] names = [.. sharing.Items.Take(MaxCompared).Select(item =>
            Part().Matches(sample.NameOf(item)).Select(part => part.Value).Distinct().ToArray())];
        HashSet<string> common = [.. names.SelectMany(parts => parts).CountBy(part => part)
            .Where(part => part.Value >= 0.8 * names.Length).Select(part => part.Key)];
        int orders = names.Select(parts => parts.Where(common.Contains).ToArray())
            .Where(parts => parts.Length == common.Count).DistinctBy(parts => string.Join(' ', parts)).Count();
        return sample.Rankings.Length == 1 && common.Count >= 3 && orders >= 3
            ? new Doubt(Sign.Shape, Severity.Grave,
                $"items seem to be rankings themselves, such as {Wording.Quote(sample.NameOf(sharing.Items.First()))}")
            : null;
    }

    // Titles have capitals throughout, or few words.
    private static bool IsSentence(string name)
    {
        string[] words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int minWords = name is [.., '.' or ',' or ':' or ';' or '!' or '?'] ? SentenceWords : WrappedLineWords;
        return name.Length > LongestName || name is [.., '。']
            || (words.Length >= minWords && words.Count(word => char.IsLower(word[0])) >= 0.6 * words.Length);
    }

    [GeneratedRegex(
        @"[;{}]$|\):$|\(\)|\w\(\w[\w.]*\(|\w\s?[=:]=|\w = |^[\w.-]+=|</|/>|\]\("
        + @"|^(?:#+ |#include|//|/\*|import |def |<\w|[{}()\[\]=]+,?$)")]
    private static partial Regex Code();

    [GeneratedRegex(@"[>\t\n]|^\{|\}$|^[^{]*\}|\{[^}]*$|\{[^}]*,"
        + @"|^[0-9]+(?:[.):]| ?\*) |^[0-9]+:\D|;.*;|\|.*\||,\S[^,]*,\S|^\[[^\]]*$|^[^\[]*\]$")]
    private static partial Regex Notation();

    [GeneratedRegex(@"^\[?(?:[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}|[0-9]{1,2}[/.][0-9]{1,2}[/.][0-9]{2,4})(?![0-9])")]
    private static partial Regex Timestamp();

    [GeneratedRegex(@"(?:: ?| [-–—] )-?[0-9]{1,3}(?:[.,][0-9]+)?$|[ (:]-?[0-9]+\.[0-9]{2,}\)?$")]
    private static partial Regex Scored();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Part();

    // Some tools write every id as 7.0.
    [GeneratedRegex(@"^[-+$€£]?[0-9]*[.,](?!0$)[0-9]+(?:[eE][-+]?[0-9]+)?%?$|^[0-9.]+%$")]
    private static partial Regex Measure();
}
