namespace Ulam.Formats.Text;

/// <summary>What a word in a column's title suggests that the column holds.</summary>
[Flags]
internal enum Hint
{
    None = 0,
    Ranker = 1 << 0,
    Item = 1 << 1,
    Model = 1 << 2,
    Place = 1 << 3,
    Choice = 1 << 4,
    Higher = 1 << 5,
    Lower = 1 << 6,
    Weight = 1 << 7,
    Label = 1 << 8,
    Summary = 1 << 9,
    Query = 1 << 10,
    Marker = 1 << 11,
    Linkage = 1 << 12,
    Position = 1 << 13,
    Voter = 1 << 14,
    Contest = 1 << 15,
    Up = 1 << 16,
    Down = 1 << 17,
    Size = 1 << 18,
    Period = 1 << 19,
}

/// <summary>
/// The English words that tell what a column holds. They are evidence beside the cells, never instead of them.
/// </summary>
internal static class Hints
{
    private static readonly (Hint Hint, string Words)[] Vocabulary =
    [
        (Hint.Ranker, "j user rater reviewer assessor annotator evaluator student person source study metric criterion "
            + "from list run"),
        (Hint.Ranker | Hint.Voter, "judge juror jury voter ballot respondent response participant subject ranker "
            + "expert panelist pollster critic"),
        (Hint.Ranker | Hint.Contest, "race round event dataset benchmark task instance problem"),
        (Hint.Item, "item candidate option alternative object entry team player driver skater athlete contestant "
            + "competitor country university school city product movie film song album book game wine title gene doc "
            + "document to name"),
        (Hint.Item | Hint.Model, "model system method algorithm classifier solver llm submission"),
        (Hint.Place, "rank rk ranking ranked place placing placement position pos order finish priority standing tier"),
        (Hint.Place | Hint.Choice, "choice preference pref pick favorite favourite"),
        (Hint.Higher,
            "score point pt rating grade mark accuracy acc precision recall auc bleu rouge ndcg mrr pearson "
            + "spearman spearmanr correlation elo win f1"),
        (Hint.Lower,
            "error err loss time latency runtime duration second ms rmse mse mae mape perplexity ppl wer cer fid "
            + "cost price penalty stroke pvalue pval padj fdr"),
        (Hint.Higher | Hint.Up, "↑ ⬆ ▲ uparrow"),
        (Hint.Lower | Hint.Down, "↓ ⬇ ▼ downarrow"),
        (Hint.Weight, "count weight frequency freq multiplicity n votes voters ballots times"),
        (Hint.Label, "id index idx no nr number num timestamp time date start end completion submitted year "
            + "season week age email mail name first last comment note ip address duration progress status finished "
            + "latitude longitude location param parameter size bib zip precinct ward district #"),
        (Hint.Size, "size param parameter length year age"),
        (Hint.Period, "year season week date"),
        (Hint.Summary, "total sum average avg mean median overall final point pt rank place pos position std sd"),
        (Hint.Query, "query qid topic group"),
        (Hint.Marker, "marker locus loci snp"),
        (Hint.Linkage, "lg linkage group chr chrom chromosome"),
        (Hint.Position, "cm position pos distance dist"),
    ];

    private static readonly char[] Numerals = "0123456789".ToCharArray();
    private static readonly Dictionary<string, Hint> HintOf = ByWord();

    /// <summary>What any word of the title suggests.</summary>
    public static Hint Any(string title) =>
        Words(title).Aggregate(Hint.None, (hints, word) => hints | Of(word) | Of(word.TrimEnd(Numerals)));

    /// <summary>
    /// What the title suggests where it has no other words: "Start time" does, and "Time Bandits" does not.
    /// </summary>
    public static Hint Whole(string title)
    {
        if (title.StartsWith("Unnamed: ", StringComparison.Ordinal))
            return Hint.Label; // The index of pandas, saved twice.
        Hint all = Hint.None;
        foreach (string word in Words(title).Where(word => word is not ("of" or "in" or "the")))
        {
            if (Of(word) == Hint.None || word is "j" || (word is "n" && title.Length > 1))
                return Hint.None;
            all |= Of(word);
        }

        return all;
    }

    /// <summary>Whether the title opens with a word for a sum or a mean.</summary>
    public static bool NamesTotal(string title) =>
        Words(title) is ["total" or "totals" or "sum" or "average" or "mean" or "avg" or "overall", ..];

    /// <summary>Whether the word may stand beside a place's number without making it a name.</summary>
    public static bool DressesPlace(string word) => (Of(word).Has(Hint.Place) && word is not "tier")
        || word is "#" or "t" or "tie" or "tied" or "best" or "worst" or "most" or "least" or "top" or "highest"
            or "lowest" or "important" or "preferred";

    /// <summary>
    /// The title's words in lower case. One ends at a sign, and where a capital or a number follows a word.
    /// </summary>
    public static string[] Words(string title)
    {
        List<string> words = [];
        for (int start = 0, end = 1; start < title.Length; start = end++)
        {
            while (char.IsLetterOrDigit(title[start]) && end < title.Length && char.IsLetterOrDigit(title[end])
                && !(end - start > 1 && char.IsLower(title[end - 1]) && char.IsUpper(title[end]))
                && !(end - start > 1 && EndsInitials(title.AsSpan(end - 1)))
                && !(end - start > 1 && char.IsLetter(title[end - 1]) && char.IsDigit(title[end])))
            {
                end++;
            }

            if (char.IsLetterOrDigit(title[start]) || title[start] is '#' or '↑' or '↓' or '⬆' or '⬇' or '▲' or '▼')
                words.Add(title[start..end].ToLowerInvariant());
        }

        return [.. words];
    }

    public static bool Has(this Hint hints, Hint any) => (hints & any) != 0;

    // As the P of "BPNumber" does.
    private static bool EndsInitials(ReadOnlySpan<char> rest) =>
        rest.Length > 3 && char.IsUpper(rest[0]) && char.IsUpper(rest[1]) && char.IsLower(rest[2])
        && char.IsLower(rest[3]);

    private static Dictionary<string, Hint> ByWord()
    {
        Dictionary<string, Hint> hintOf = [];
        foreach ((Hint hint, string words) in Vocabulary)
        {
            foreach (string word in words.Split(' '))
                hintOf[word] = hint | hintOf.GetValueOrDefault(word);
        }

        return hintOf;
    }

    private static Hint Of(string word) =>
        HintOf.TryGetValue(word, out Hint hint) || (word is [_, _, .., 's'] && HintOf.TryGetValue(word[..^1], out hint))
            ? hint
            : Hint.None;
}
