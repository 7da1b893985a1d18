using System.Text.Json;

using Ulam.Formats.Collecting;
using Ulam.Formats.Runs;

namespace Ulam.Formats.Json;

/// <summary>
/// A run as ranx, BEIR and pytrec_eval keep it: <c>{"query": {"document": score}}</c>, or with a list of documents
/// for each query. Judges' scores and lists have the same shapes, but their items recur from judge to judge, while
/// queries hardly share documents.
/// </summary>
internal static class JsonRun
{
    public static bool Recognizes(List<JsonElement> values, bool isAsked)
    {
        if (values is not [var run] || !run.IsObject() || run.Children() is not [_, ..] queries)
            return false;
        if (queries.All(query => query.Value.IsArray() && query.Value.Children().All(hit => hit.Value.IsScalar())))
        {
            string[] listed = [.. queries.SelectMany(query => HitsOf(query.Value)).Select(hit => hit.Document)];
            return isAsked || (queries.Length > 1 && queries.All(query => IsQueryId(query.Key!))
                && listed.Distinct().Count() > 0.9 * listed.Length);
        }

        if (!queries.All(query => query.Value.IsObject() && query.Value.Children().All(hit => hit.Value.IsNumber())))
            return false;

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
            foreach ((string document, double score) in HitsOf(hits))
                run.Add(query!, document, score, double.NaN, line: 0);
        }

        run.Finish();
        into.Accounts.Add(new FileAccount(
            path, FileLayout.Json, "a run in JSON, with each query's best document first", InputKind.Runs));
    }

    /// <summary>As in 301, q1 or query_7.</summary>
    public static bool IsQueryId(string key) => key.Length > 0 && char.IsAsciiDigit(key[^1])
        && key.TrimEnd([.. "0123456789_- "]).ToLowerInvariant() is "" or "q" or "qid" or "query" or "topic";

    private static IEnumerable<(string Document, double Score)> HitsOf(JsonElement hits) => hits.Children()
        .Select((hit, index) => hit.Key is { } id ? (id, hit.Value.GetDouble()) : (hit.Value.ToString(), -index));

    private static bool ArePlaces(JsonElement hits) =>
        hits.Children().Select(hit => hit.Value.GetDouble()).Order().Index().All(each => each.Item == each.Index + 1);
}
