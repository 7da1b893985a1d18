using System.Runtime.InteropServices;

using Ulam.Formats.Text;

namespace Ulam.Formats.PrefLib;

/// <summary>
/// Writes PrefLib's format since 2022, with every header that its specification demands. That also forbids an order to
/// come twice, so equal rankings share a line, and a <see cref="RankingList"/> in the header tells them apart again.
/// </summary>
internal static class PrefLibWriter
{
    /// <summary>The most restrictive of soc, soi, toc and toi that holds the profile.</summary>
    public static string TypeOf(Profile profile) =>
        $"{(profile.HasTies ? 't' : 's')}o{(profile.IsComplete && profile.UnrankedNames.IsEmpty ? 'c' : 'i')}";

    /// <param name="profile">The rankings.</param>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="comments">Lines of <c>KEY: value</c>. One with a mandatory key fills that line.</param>
    public static void Write(Profile profile, TextWriter writer, IEnumerable<string> comments)
    {
        var lineOf = new Dictionary<Ranking, int>(new SameOrder());
        List<(Ranking Order, long Voters)> lines = [];
        List<(long Weight, int Line)> rankings = new(profile.Rankings.Count);
        foreach (Ranking ranking in profile.Rankings)
        {
            if (lineOf.TryAdd(ranking, lines.Count))
                lines.Add((ranking, 0));
            int line = lineOf[ranking];
            lines[line] = (lines[line].Order, lines[line].Voters + ranking.Weight);
            rankings.Add((ranking.Weight, line));
        }

        IEnumerable<string> header = Description(profile, [.. comments])
            .Concat(Contents(profile, lines.Count))
            .Concat(lines.Count < rankings.Count ? RankingList.HeaderLines(rankings) : []);
        foreach (string line in header)
            writer.Write($"# {line.ReplaceLineEndings(" ")}\n");

        string[] numbers = [.. Enumerable.Range(1, profile.ItemCount).Select(number => Wording.Digits(number))];
        foreach ((Ranking order, long voters) in lines)
        {
            writer.Write($"{Wording.Digits(voters)}: ");
            TieBrackets.Write(order, writer, ",", "{}", item => writer.Write(numbers[item]));
            writer.Write('\n');
        }
    }

    // The dates are those of publication in PrefLib. They stay blank, so the same profile always gives the same bytes.
    private static IEnumerable<string> Description(Profile profile, string[] comments)
    {
        string[] mandatory =
        [
            Stated("FILE NAME", $"profile.{TypeOf(profile)}"), Stated("TITLE", "Rankings"), Stated("DESCRIPTION"),
            $"DATA TYPE: {TypeOf(profile)}", Stated("MODIFICATION TYPE", "original"), Stated("RELATES TO"),
            Stated("RELATED FILES"), Stated("PUBLICATION DATE"), Stated("MODIFICATION DATE"),
        ];
        return mandatory.Concat(comments.Where(comment => !mandatory.Contains(comment)));

        string Stated(string key, string otherwise = "") =>
            Array.Find(comments, comment => comment.StartsWith($"{key}:", StringComparison.Ordinal))
            ?? $"{key}: {otherwise}";
    }

    private static IEnumerable<string> Contents(Profile profile, int orders)
    {
        string[] names = [.. Enumerable.Range(0, profile.ItemCount).Select(profile.NameOf), .. profile.UnrankedNames];
        yield return $"NUMBER ALTERNATIVES: {Wording.Digits(names.Length)}";
        yield return $"NUMBER VOTERS: {Wording.Digits(profile.TotalWeight)}";
        yield return $"NUMBER UNIQUE ORDERS: {Wording.Digits(orders)}";
        foreach ((int item, string name) in names.Index())
            yield return $"{PrefLibFormat.ItemKey} {Wording.Digits(item + 1)}: {name}";
        foreach ((int index, Ranking ranking) in profile.Rankings.Index())
        {
            if (ranking.Name != Wording.Digits(index + 1))
                yield return $"{PrefLibFormat.RankingKey} {Wording.Digits(index + 1)}: {ranking.Name}";
        }
    }

    // Tied items stand in the order of their numbers, so equal orders have equal entries.
    private sealed class SameOrder : IEqualityComparer<Ranking>
    {
        public bool Equals(Ranking? x, Ranking? y) =>
            x!.Items.SequenceEqual(y!.Items) && x.Tiers.SequenceEqual(y.Tiers);

        public int GetHashCode(Ranking obj)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(obj.Items));
            hash.AddBytes(MemoryMarshal.AsBytes(obj.Tiers));
            return hash.ToHashCode();
        }
    }
}
