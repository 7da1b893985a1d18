using System.Text;

using Ulam.Formats.Collecting;

namespace Ulam.Formats.Runs;

/// <summary>
/// One run as it is read. Each query becomes a ranking in trec_eval's order: by falling score, and then by falling
/// document id. The file names the run, as tags recur.
/// </summary>
internal sealed class RunDraft(string path, Collector into)
{
    private readonly OrderedDictionary<string, Dictionary<string, Hit>?> _hitsOf = [];

    /// <param name="query">The query.</param>
    /// <param name="document">The document.</param>
    /// <param name="score">Its score.</param>
    /// <param name="rank">The rank that the file states, or NaN. It is only compared with the scores.</param>
    /// <param name="line">Where it stands.</param>
    public void Add(string query, string document, double score, double rank, long line)
    {
        if (!_hitsOf.TryGetValue(query, out Dictionary<string, Hit>? hits))
            _hitsOf[query] = hits = into.Wants(query) ? [] : null;
        if (hits?.TryAdd(document, new Hit(score, (float)rank, (int)line)) == false)
        {
            throw new ProfileFormatException(path, line,
                $"query {Wording.Shorten(query)} has document {Wording.Quote(document)} twice",
                "Keep one of the lines, since trec_eval refuses such a run too");
        }
    }

    public void Finish()
    {
        foreach ((string query, Dictionary<string, Hit>? hits) in _hitsOf)
        {
            if (hits is null)
                continue;
            KeyValuePair<string, Hit>[] documents = [.. hits];
            Array.Sort(documents, (first, second) => first.Value.Score != second.Value.Score
                ? second.Value.Score.CompareTo(first.Value.Score)
                : Encoding.UTF8.GetBytes(second.Key).AsSpan().SequenceCompareTo(Encoding.UTF8.GetBytes(first.Key)));
            CheckRanks(query, documents);

            ProfileDraft draft = into.Draft(query);
            for (int place = 0; place < documents.Length; place++)
                draft.Add(draft.Item(documents[place].Key), place);
            draft.EndRanking(path, 0, 1, into.NameOfFile(path));
        }

        (into.HasIdentifiers, into.Missing) = (true, MissingRule.Last);
    }

    // Scores that are distances, or that a reranker left as they were, show as a better rank with a lower score.
    private void CheckRanks(string query, KeyValuePair<string, Hit>[] documents)
    {
        float worstAbove = float.NegativeInfinity, worstSoFar = float.NegativeInfinity;
        for (int place = 0; place < documents.Length; place++)
        {
            (string document, Hit hit) = documents[place];
            if (place > 0 && hit.Score < documents[place - 1].Value.Score)
                worstAbove = worstSoFar;
            if (hit.Rank < worstAbove)
            {
                into.Log.Warn(path, hit.Line, $"the ranks of query {Wording.Shorten(query)} contradict its scores: "
                    + $"{Wording.Quote(document)} is ranked above a document that scores higher",
                    "Documents go by their scores, as in trec_eval");
                return;
            }

            worstSoFar = hit.Rank > worstSoFar ? hit.Rank : worstSoFar;
        }
    }

    private readonly record struct Hit(double Score, float Rank, int Line);
}
