using Ulam.Formats.Text;

namespace Ulam.Formats.PrefLib;

/// <summary>
/// Our own addition to a PrefLib header, which keeps apart the rankings that share a line. In
/// <c># RANKINGS FROM 1: 5x1 3x2 1x1</c>, the first ranking has weight 5 and the order on the first line, the second
/// has weight 3 and the order on the second, and the third has weight 1 and the first order again.
/// </summary>
internal sealed class RankingList
{
    public const string Key = "RANKINGS FROM";

    private const int RankingsOnALine = 1000;

    private readonly List<(long Weight, long Line)> _rankings = [];
    private readonly List<OrderLine> _lines = [];

    public bool IsStated => _rankings.Count > 0;

    /// <param name="rankings">Each ranking's weight, and the line of its order, counted from 0.</param>
    public static IEnumerable<string> HeaderLines(List<(long Weight, int Line)> rankings) =>
        rankings.Chunk(RankingsOnALine).Select((chunk, index) =>
            $"{Key} {Wording.Digits(index * RankingsOnALine + 1)}: " + string.Join(' ',
                chunk.Select(ranking => $"{Wording.Digits(ranking.Weight)}x{Wording.Digits(ranking.Line + 1)}")));

    public void ReadHeader(ReadOnlySpan<char> value)
    {
        foreach (Range word in value.Split(' '))
        {
            ReadOnlySpan<char> ranking = value[word];
            int times = Math.Max(0, ranking.IndexOf('x'));
            if (!ranking.IsEmpty)
                _rankings.Add((Digits.Parse(ranking[..times]) ?? 0, Digits.Parse(ranking[(times + 1)..]) - 1 ?? -1));
        }
    }

    /// <summary>Keeps a line of the file until <see cref="Rankings"/> is asked for.</summary>
    public void Hold(OrderLine line) => _lines.Add(line);

    /// <summary>
    /// Each ranking as a line of its own. Where the file was edited so that the list no longer adds up to the counts,
    /// the counts prevail, and the lines are given as they stand.
    /// </summary>
    public IEnumerable<OrderLine> Rankings(out bool fits)
    {
        decimal[] votersLeft = [.. _lines.Select(line => (decimal)line.Voters)];
        fits = _rankings.All(ranking => ranking.Line >= 0 && ranking.Line < _lines.Count);
        foreach ((long weight, long line) in fits ? _rankings : [])
            votersLeft[line] -= weight;
        fits &= votersLeft.All(left => left == 0);
        return fits ? _rankings.Select(ranking => _lines[(int)ranking.Line] with { Voters = ranking.Weight }) : _lines;
    }
}

/// <summary>A line of a PrefLib file: its count, the text after the colon, and its number in the file.</summary>
internal readonly record struct OrderLine(long Voters, string Order, long Number);
