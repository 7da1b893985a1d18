using System.Globalization;

using Ulam.Formats.Maps;

namespace Ulam.Formats.Results;

/// <summary>
/// A consensus map under group lines. MapChart and JoinMap take the lines that start with a semicolon for comments,
/// while MergeMap reads only what stands between them, so one file serves all three.
/// </summary>
internal static class MapChartResult
{
    /// <summary>The format has no way to write a quote or a line break within a name.</summary>
    public static bool CanName(ProfileGroup group) =>
        Enumerable.Range(0, group.Profile.ItemCount).Select(group.Profile.NameOf).Append(group.Name ?? "")
            .All(name => !name.AsSpan().ContainsAny("\"\r\n"));

    public static void Write(TextWriter writer, GroupResult[] results)
    {
        foreach ((ProfileGroup group, Solution solution) in results)
        {
            double[] positions = ConsensusPositions.Of(solution, group.Positions);
            writer.Write($"group {Spell(group.Name ?? "1")}\n;BEGINOFGROUP\n");
            foreach ((int place, int item) in solution.Centers[0].Items.Index())
            {
                string position = positions[place].ToString("F3", CultureInfo.InvariantCulture);
                writer.Write($"{Spell(group.Profile.NameOf(item))}\t{position}\n");
            }

            writer.Write(";ENDOFGROUP\n\n");
        }
    }

    private static string Spell(string name) =>
        name.Any(next => next is ';' or ',' || char.IsWhiteSpace(next)) || GroupedMapFormat.IsKeyword(name)
            ? $"\"{name}\""
            : name;
}
