using System.Globalization;
using System.Text;
using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Runs;

/// <summary>
/// A TREC run, with lines of <c>query Q0 document rank score tag</c>. It is read as trec_eval reads it: by falling
/// score, then by falling document id, and the rank counts for nothing. The file names the run, as tags recur.
/// </summary>
internal sealed class TrecFormat : IFileFormat
{
    private const string Blanks = " \t\u00A0";
    private const int Fields = 6;

    public FileLayout Layout => FileLayout.Trec;

    public bool Recognizes(string[] head)
    {
        string[][] lines = [.. head.Where(line => line[0] != '#').Take(5)
            .Select(line => line.Split([.. Blanks], Fields + 1, StringSplitOptions.RemoveEmptyEntries))];
        if (lines is not [{ Length: >= Fields } first, ..] || Score(first[4]) is null || Score(first[3]) is null)
            return false;

        // Some tools write 0 for Q0. A table of numbers may have that too, but not a word for its last cell.
        bool IsLikeFirst(string[] line) =>
            line is [_, "0" or "1", _, _, _, string tag] && tag == first[5] && line[1] == first[1];
        return first[1] is "Q0" or "q0" || (Score(first[5]) is null && lines.All(IsLikeFirst));
    }

    public void Read(TextInput input, Collector into)
    {
        var scoresOf = new Dictionary<string, Dictionary<string, double>?>();
        Span<Range> fields = stackalloc Range[Fields + 1];
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            line = Names.Trim(line);
            if (line is [] or ['#', ..])
                continue;
            if (line.SplitAny(fields, Blanks, StringSplitOptions.RemoveEmptyEntries) < Fields)
                throw input.Error("the line has fewer than six fields",
                    "Write query, Q0, document, rank, score and tag");

            string query = line[fields[0]].ToString();
            if (!scoresOf.TryGetValue(query, out Dictionary<string, double>? scores))
                scoresOf[query] = scores = into.Wants(query) ? [] : null;
            double score = Score(line[fields[4]])
                ?? throw input.Error($"the score {Wording.Quote(line[fields[4]])} is not a number", "Correct it");
            if (scores?.TryAdd(line[fields[2]].ToString(), score) == false)
            {
                throw input.Error($"query {Wording.Shorten(query)} has document {Wording.Quote(line[fields[2]])} twice",
                    "Keep one of the lines, since trec_eval refuses such a run too");
            }
        }

        foreach ((string query, Dictionary<string, double>? scores) in scoresOf)
        {
            if (scores is not null)
                Add(scores, into.Draft(query), input.Path, into.NameOfFile(input.Path));
        }

        (into.HasIdentifiers, into.Missing) = (true, MissingRule.Last);
        into.Accounts.Add(
            new FileAccount(input.Path, Layout, "a TREC run, each query's documents by falling score", InputKind.Runs));
    }

    private static void Add(Dictionary<string, double> scores, ProfileDraft draft, string path, string name)
    {
        KeyValuePair<string, double>[] documents = [.. scores];
        Array.Sort(documents, (first, second) => first.Value != second.Value
            ? second.Value.CompareTo(first.Value)
            : Encoding.UTF8.GetBytes(second.Key).AsSpan().SequenceCompareTo(Encoding.UTF8.GetBytes(first.Key)));
        for (int place = 0; place < documents.Length; place++)
            draft.Add(draft.Item(documents[place].Key), place);
        draft.EndRanking(path, 0, 1, name);
    }

    private static double? Score(ReadOnlySpan<char> text) => text switch
    {
        "inf" => double.PositiveInfinity,
        "-inf" => double.NegativeInfinity,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double score)
            && !double.IsNaN(score) ? score : null,
    };
}
