namespace Ulam.Cli.Usage;

/// <summary>Guesses the word that a mistyped one stands for.</summary>
internal static class Typos
{
    /// <summary>A question that offers the nearest known word, after a space; or empty if none is near.</summary>
    public static string Suggestion(string word, IEnumerable<string> known)
    {
        string bare = word.Split('=')[0].TrimStart('-').ToLowerInvariant();
        string? nearest = known.MinBy(Remoteness);
        return nearest is not null && Remoteness(nearest) <= (bare.Length + 1) / 3 ? $" Did you mean {nearest}?" : "";

        int Remoteness(string other)
        {
            other = other.TrimStart('-');
            return bare.Length > 2 && other.StartsWith(bare, StringComparison.Ordinal) ? 0 : EditDistance(bare, other);
        }
    }

    private static int EditDistance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0]++;
            for (int column = 1; column < row.Length; column++)
            {
                int replaced = diagonal + (letter == second[column - 1] ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(replaced, Math.Min(row[column], row[column - 1]) + 1);
            }
        }

        return row[^1];
    }
}
