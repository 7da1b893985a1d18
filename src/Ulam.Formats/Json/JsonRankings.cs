using System.Text.Json;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Json;

/// <summary>
/// Rankings in JSON. A ranking is a list of names, in which a list is a tie, or an object with such a list, a name and
/// a weight. They stand in a list, under their names in an object, or under the key <c>rankings</c>. An object that
/// names a query belongs to that group.
/// </summary>
internal sealed class JsonRankings(string path, Collector into)
{
    public static readonly string[] ListKeys = ["ranking", "order", "items", "ballot", "preferences"];
    public static readonly string[] NameKeys = ["name", "id", "voter", "judge"];
    public static readonly string[] QueryKeys = ["query_id", "qid", "q_id", "query", "topic"];

    public static readonly string[] ProfileKeys = ["rankings", "ballots", "votes"];
    private static readonly string[] WeightKeys = ["weight", "count", "frequency"];

    private readonly HashSet<string> _seen = [];
    private List<string>? _counts;
    private long _count;

    /// <summary>The key of a number that each ranking has had, and that may say how many times it counts.</summary>
    public string? MayCount => _count > 1 && into.Options.Weights is null ? _counts?.FirstOrDefault() : null;

    /// <summary>Whether the value is an object with a list of names, or with a list of such rankings.</summary>
    public static bool Recognizes(JsonElement value) =>
        RankingsIn(value) is { } rankings
            ? rankings.Children().Any(ranking => HoldsNames(ranking.Value.Member(ListKeys) ?? ranking.Value))
            : value.Member(ListKeys) is { } list && HoldsNames(list);

    /// <summary>Whether the value has lists of names two keys deep, as <c>{"query": {"run": [...]}}</c> does.</summary>
    public static bool IsNested(JsonElement value) => value.IsObject() && value.Children() is [_, ..] outer
        && outer.All(each => each.Value.IsObject() && !Recognizes(each.Value)
            && each.Value.Children() is [_, ..] inner
            && inner.All(list => list.Value.IsArray() && list.Value.Children().All(name => IsText(name.Value))));

    /// <summary>Whether the value leaves no doubt about which of its lists are rankings of one problem.</summary>
    public static bool TellsItsGroups(JsonElement value) => IsNested(value)
        ? OuterAreQueries(value) is not null
        : value.Children().Select(child => child.Value).Append(value).Any(each =>
            each.Member(ProfileKeys) is not null || each.Member([.. QueryKeys, .. WeightKeys]) is not null);

    public void Read(List<JsonElement> values)
    {
        foreach (JsonElement value in values)
        {
            if (RankingsIn(value) is { } rankings)
                ReadProfile(value, rankings);
            else if (IsNested(value))
                ReadNested(value);
            else if (values.Count > 1 || value.Member(ListKeys) is not null || IsListOfNames(value))
                ReadRanking(value, null, group: "");
            else
                ReadAll(value, group: "");
        }
    }

    // Under any other key, lists within a list are rankings and not ties where they repeat their items.
    private static JsonElement? RankingsIn(JsonElement value)
    {
        static bool AreRankings(JsonElement lists) =>
            lists.IsArray() && lists.EnumerateArray().All(list => list.IsArray())
            && lists.EnumerateArray().SelectMany(list => list.EnumerateArray()).ToArray() is var names
            && names.All(IsText) && 3 * names.DistinctBy(name => name.GetString()).Count() <= 2 * names.Length;
        return value.Member(ProfileKeys) is { } named && !named.IsScalar() ? named
            : value.IsObject() && value.Children().Select(member => member.Value)
                .Where(member => member.IsArray() && member.GetArrayLength() > 1 && AreRankings(member))
                .ToArray() is [JsonElement only] ? only
            : null;
    }

    private static bool HoldsNames(JsonElement list) => list.IsArray() && !JsonTable.IsTable(list);

    private static bool IsListOfNames(JsonElement value) => value.IsArray() && value.EnumerateArray().Any(IsName);

    private static bool IsName(JsonElement value) => value.ValueKind is JsonValueKind.String or JsonValueKind.Number;

    private static bool IsText(JsonElement value) => value.ValueKind == JsonValueKind.String;

    private static (string Outer, string Inner, JsonElement List)[] NestedLists(JsonElement value) =>
    [
        .. value.Children().SelectMany(outer =>
            outer.Value.Children().Select(inner => (outer.Key!, inner.Key!, inner.Value))),
    ];

    // The rankings of one query share their items, which tells whether the outer or the inner keys are the queries.
    private static bool? OuterAreQueries(JsonElement value)
    {
        (string Outer, string Inner, JsonElement List)[] lists = NestedLists(value);
        int Distinct(bool byOuter) => lists.SelectMany(each => each.List.EnumerateArray()
            .Select(name => (byOuter ? each.Outer : each.Inner, name.GetString()))).Distinct().Count();
        int items = lists.SelectMany(each => each.List.EnumerateArray()).DistinctBy(name => name.GetString()).Count();
        (int underOuter, int underInner) = (Distinct(true), Distinct(false));
        bool areShared = items < lists.Sum(each => each.List.GetArrayLength());
        return value.Children().Length == 1 ? (areShared ? true : null)
            : Math.Min(underOuter, underInner) > 1.5 * items && lists.DistinctBy(each => each.Inner).Count() > 1 ? null
            : underOuter < underInner;
    }

    private void ReadNested(JsonElement value)
    {
        (string Outer, string Inner, JsonElement List)[] lists = NestedLists(value);
        bool? told = OuterAreQueries(value);
        bool outerAreQueries = told ?? true, isWrapped = told is null || value.Children().Length == 1;
        bool hasGroups = !isWrapped && lists.DistinctBy(each => outerAreQueries ? each.Outer : each.Inner).Count() > 1;
        foreach ((string outer, string inner, JsonElement list) in lists)
        {
            string group = !hasGroups ? "" : outerAreQueries ? outer : inner;
            if (group.Length == 0 || into.Wants(group))
                ReadRanking(list, outerAreQueries ? inner : outer, group);
        }
    }

    private void ReadProfile(JsonElement profile, JsonElement rankings)
    {
        string group = profile.Member(["group", .. QueryKeys])?.ToString() ?? "";
        if (group.Length > 0 && !into.Wants(group))
            return;

        // A declared list of items says that each spelling is meant.
        ProfileDraft draft = into.Draft(group);
        if (profile.Member("items") is { ValueKind: JsonValueKind.Array } items)
        {
            into.HasIdentifiers = true;
            foreach (JsonElement item in items.EnumerateArray().Where(IsName))
                draft.Item(item.ToString());
        }

        if (profile.Member("missing")?.ToString() == "last")
            (into.Missing, into.FileStatesMissing) = (MissingRule.Last, true);
        ReadAll(rankings, group);
    }

    private void ReadAll(JsonElement rankings, string group)
    {
        foreach ((string? name, JsonElement ranking) in rankings.IsScalar() ? [(null, rankings)] : rankings.Children())
            ReadRanking(ranking, name, group);
    }

    private void ReadRanking(JsonElement ranking, string? name, string group)
    {
        _count++;
        string? query = group.Length > 0 ? null : ranking.Member(QueryKeys)?.ToString();
        if (query is [_, ..] && !into.Wants(query))
            return;

        // The file is the run, where a query's ranking has no name of its own.
        name ??= query is null ? null : into.NameOfFile(path);
        ProfileDraft draft = into.Draft(query ?? group);
        if ((ranking.Member(ListKeys) ?? ranking) is not { ValueKind: JsonValueKind.Array } tiers)
            throw Error(ranking, "is not a list");
        NoteNumbers(ranking, tiers);

        foreach ((int place, JsonElement tier) in tiers.EnumerateArray().Index())
        {
            JsonElement[] tied = tier.ValueKind == JsonValueKind.Array ? [.. tier.EnumerateArray()] : [tier];
            foreach (JsonElement item in tied)
            {
                if (IsName(item))
                    draft.Add(draft.Item(item.ToString()), place);
                else if (item.ValueKind != JsonValueKind.Null)
                    throw Error(item, "is not a name");
            }
        }

        draft.EndRanking(path, 0, WeightOf(ranking), ranking.Member(NameKeys)?.ToString() ?? name);
    }

    private JsonElement? WeightIn(JsonElement ranking)
    {
        if (into.Options.Weights is not { } key)
            return ranking.Member(WeightKeys);
        if (key == "none" || ranking.Member(key) is not null)
            into.UsedOptions.Add(nameof(ReadOptions.Weights));
        return key == "none" ? null : ranking.Member(key) ?? ranking.Member(WeightKeys);
    }

    // Ids count up or are words, and no two of the ballots that have been counted are the same.
    private void NoteNumbers(JsonElement ranking, JsonElement tiers)
    {
        if (!ranking.IsObject() || _counts is { Count: 0 })
            return;
        string[] keys = ranking.Member(WeightKeys) is not null || !_seen.Add(tiers.GetRawText()) ? [] :
        [
            .. ranking.EnumerateObject().Where(member => member.Value.IsNumber() && member.Value.GetDouble() >= 1
                    && Hints.Any(member.Name) is var hints && (hints == Hint.None || hints.Has(Hint.Weight)))
                .Select(member => member.Name),
        ];
        (_counts ??= [.. keys]).RemoveAll(key => !keys.Contains(key));
    }

    private double WeightOf(JsonElement ranking) => WeightIn(ranking) switch
    {
        null => 1,
        { ValueKind: JsonValueKind.Number } weight when weight.GetDouble() is >= 0 and var number => number,
        { } weight => throw Error(weight, "is not a number of 0 or more for a weight"),
    };

    private ProfileFormatException Error(JsonElement value, string fault) => new(path, 0,
        $"in ranking {Wording.Grouped(_count)}, {Wording.Shorten(value.GetRawText())} {fault}",
        """Write a ranking as ["a", ["b", "c"]], or as {"weight": 2, "ranking": ["a", "b"]}""");
}
