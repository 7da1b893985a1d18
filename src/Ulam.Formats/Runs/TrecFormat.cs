using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Runs;

/// <summary>
/// A TREC run, with lines of <c>query Q0 document rank score tag</c>. As in trec_eval, the second field may be
/// anything, fields after the sixth are passed over, and the score alone decides the order.
/// </summary>
internal sealed class TrecFormat : IFileFormat
{
    private const string Blanks = " \t\u00A0";
    private const int Fields = 6;

    public FileLayout? Layout => FileLayout.Trec;

    public bool Recognizes(string[] head, string extension)
    {
        string[][] lines = [.. head.Where(line => line[0] != '#').Take(5)
            .Select(line => line.Split([.. Blanks], Fields + 1, StringSplitOptions.RemoveEmptyEntries))];
        if (lines is not [{ Length: >= Fields } first, ..] || MachineNumbers.Parse(first[4]) is null)
            return false;
        if (first[1] is "Q0" or "q0" || (extension is ".run" or ".trec" or ".res" && first.Length == Fields))
            return true;

        // By shape: a whole rank and a score between a second field and a tag that never change.
        bool IsLikeFirst(string[] line) => line is [_, string second, _, string rank, string score, string tag]
            && (second, tag) == (first[1], first[5]) && Digits.Parse(rank) is not null
            && MachineNumbers.Parse(score) is not null;
        return MachineNumbers.Parse(first[5]) is null && lines.All(IsLikeFirst)
            && (first[1] is "0" or "1" or ['Q', >= '0' and <= '9'] || (lines.Length > 1 && lines[1][0] == first[0]));
    }

    public void Read(TextInput input, Collector into)
    {
        var run = new RunDraft(input.Path, into);
        Span<Range> fields = stackalloc Range[Fields + 1];
        string query = "";
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            line = Names.Trim(line);
            if (line is [] or ['#', ..] or ['`', '`', '`', ..])
                continue;
            int count = line.SplitAny(fields, Blanks, StringSplitOptions.RemoveEmptyEntries);
            if (count < Fields)
                throw input.Error("the line has fewer than six fields",
                    "Write query, Q0, document, rank, score and tag");
            if (count > Fields)
            {
                into.Log.Warn(input.Path, input.Line, "the line has more than six fields, so a name may hold a space",
                    "The first six are read, as in trec_eval");
            }

            query = line[fields[0]].SequenceEqual(query) ? query : line[fields[0]].ToString();
            double score = MachineNumbers.Parse(line[fields[4]])
                ?? throw input.Error($"the score {Wording.Quote(line[fields[4]])} is not a number", "Correct it");
            double rank = Digits.Parse(line[fields[3]]) ?? double.NaN;
            run.Add(query, line[fields[2]].ToString(), score, rank, input.Line);
        }

        run.Finish();
        into.Accounts.Add(new FileAccount(
            input.Path, FileLayout.Trec, "a TREC run, each query's documents by falling score", InputKind.Runs));
    }
}
