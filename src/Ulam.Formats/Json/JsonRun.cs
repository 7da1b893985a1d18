using System.Text.Json;

using Ulam.Formats.Collecting;
using Ulam.Formats.Runs;

namespace Ulam.Formats.Json;

/// <summary>
/// A run as ranx, BEIR and pytrec_eval keep it: <c>{"query": {"document": score}}</c>. Judges' scores for items have
/// the same shape, but their items recur from judge to judge, while queries hardly share documents.
/// </summary>
internal static class JsonRun
{
    public static bool Recognizes(List<JsonElement> values, bool isAsked)
    {
        if (values is not [var run] || !run.IsObject() || run.Children() is not [_, ..] queries
            || !queries.All(query => query.Value.IsObject() && query.Value.Children().All(hit => hit.Value.IsNumber())))
        {
            return false;
        }

        string[] documents = [.. queries.SelectMany(query => query.Value.Children()).Select(hit => hit.Key!)];
        double distinct = documents.Distinct().Count() / (double)documents.Length;
        bool areIds = queries.All(query => IsQueryId(query.Key!)) && documents.All(id => id.Any(char.IsAsciiDigit));
        return isAsked || (!queries.All(query => ArePlaces(query.Value))
            && (areIds ? distinct > 0.5 : queries.Length > 2 && distinct > 0.8));
    }

    public static void Read(JsonElement queries, string path, Collector into)
    {
        var run = new RunDraft(path, into);
        foreach ((string? query, JsonElement hits) in queries.Children())
        {
            foreach ((string? document, JsonElement score) in hits.Children())
                run.Add(query!, document!, score.GetDouble(), double.NaN, line: 0);
        }

        run.Finish();
        into.Accounts.Add(new FileAccount(
            path, FileLayout.Json, "a run in JSON, each query's documents by falling score", InputKind.Runs));
    }

    /// <summary>As in 301, q1 or query_7.</summary>
    public static bool IsQueryId(string key) => key.Length > 0 && char.IsAsciiDigit(key[^1])
        && key.TrimEnd([.. "0123456789_- "]).ToLowerInvariant() is "" or "q" or "qid" or "query" or "topic";

    private static bool ArePlaces(JsonElement hits) =>
        hits.Children().Select(hit => hit.Value.GetDouble()).Order().Index().All(each => each.Item == each.Index + 1);
}
