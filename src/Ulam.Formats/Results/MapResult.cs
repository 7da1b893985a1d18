using Ulam.Formats.Csv;
using Ulam.Formats.Maps;

namespace Ulam.Formats.Results;

/// <summary>
/// A consensus map: the markers in the center's order, each with a position and the number of maps that have it.
/// </summary>
internal static class MapResult
{
    private const int Decimals = 3;

    public static void Write(TextWriter writer, GroupResult[] results)
    {
        using var table =
            new CsvOutput(writer, '\t', results[0].Group.Name is not null, ["marker", "position", "maps"]);
        foreach ((ProfileGroup group, Solution solution) in results)
        {
            double[] positions = ConsensusPositions.Of(solution, group.Positions);
            foreach ((int place, int item) in solution.Centers[0].Items.Index())
            {
                table.Row(group.Name, group.Profile.NameOf(item), Math.Round(positions[place], Decimals),
                    group.Positions.Count(map => map.ContainsKey(item)));
            }
        }
    }
}
