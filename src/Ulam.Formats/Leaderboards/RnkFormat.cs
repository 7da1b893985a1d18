using Ulam.Formats.Collecting;
using Ulam.Formats.Text;

namespace Ulam.Formats.Leaderboards;

/// <summary>
/// GSEA's ranked list: a gene, a tab and a score on each line, in any order. The highest score is first, even where a
/// header calls the scores "rank". Only the extension tells such a file from any other table of two columns.
/// </summary>
internal sealed class RnkFormat : IFileFormat
{
    public FileLayout? Layout => FileLayout.Rnk;

    // A column that only counts the lines holds places, whatever the file is called.
    public bool Recognizes(string[] head, string extension)
    {
        string[][] lines = extension == ".rnk" ? [.. head.Where(line => line[0] != '#').Select(FieldsOf)] : [];
        double[] scores =
            [.. lines.Select(fields => fields is [_, string score] ? ScoreOf(score) : null).OfType<double>()];
        return 2 * scores.Length > lines.Length - 1 && scores.Length > 0
            && !scores.SequenceEqual(scores.Select((_, index) => index + 1.0));
    }

    public void Read(TextInput input, Collector into)
    {
        ProfileDraft draft = into.Draft();
        List<(double, int)> genes = [];
        bool isFirst = true;
        while (input.TryReadLine(out ReadOnlySpan<char> line))
        {
            if (Names.Trim(line) is [] or ['#', ..])
                continue;
            if (FieldsOf(line.ToString()) is [[_, ..] gene, string text] && ScoreOf(text) is { } score)
                genes.Add((-score, draft.Item(gene)));
            else if (!isFirst)
                into.Log.Warn(input.Path, input.Line, "the line is not a gene and a score", "The line is skipped");
            isFirst = false;
        }

        draft.AddSorted(genes);
        draft.EndRanking(input.Path, 0, 1, into.NameOfFile(input.Path));
        into.Missing ??= MissingRule.Ignore; // The ends of the list are the extremes, so a missing gene is at neither.
        into.Accounts.Add(new FileAccount(input.Path, FileLayout.Rnk, "a GSEA ranked list, the highest score first"));
    }

    private static string[] FieldsOf(string line)
    {
        line = line.TrimEnd();
        char separator = "\t;, ".FirstOrDefault(line.Contains, '\t');
        return [.. line.Split(separator, separator == ' ' ? StringSplitOptions.RemoveEmptyEntries : default)
            .Select(field => Names.Trim(field).Trim('"').ToString())];
    }

    // The logarithm of a p-value of 0 is infinite.
    private static double? ScoreOf(string text) =>
        MachineNumbers.Parse(text) ?? MachineNumbers.Parse(text.Replace(',', '.'));
}
