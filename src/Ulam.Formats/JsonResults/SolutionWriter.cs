using System.Text.Json;

namespace Ulam.Formats.JsonResults;

/// <summary>Writes the members of a JSON result. docs/result.schema.json describes them.</summary>
internal static class SolutionWriter
{
    public static void Write(Utf8JsonWriter json, Solution solution, string? group, Explanation? explanation)
    {
        json.WriteNumber("schema"u8, JsonResult.Schema);
        if (group is not null)
            json.WriteString("group"u8, group);
        json.WriteString("objective"u8, ResultWords.Of(solution.Objective));
        json.WriteNumber("k"u8, solution.K);
        json.WriteString("missing"u8, ResultWords.Of(solution.Profile.Missing));
        if (solution.Budget is { } budget)
            json.WriteNumber("budget"u8, budget);
        json.WriteString("status"u8, ResultWords.Of(solution.Status));
        json.WriteNumber("cost"u8, solution.Cost);
        json.WriteNumber("lowerBound"u8, solution.LowerBound);
        json.WriteString("foundBy"u8, solution.FoundBy);
        json.WriteString("provedBy"u8, solution.ProvedBy);
        json.WriteStartArray("centers"u8);
        foreach (Order center in solution.Centers)
            json.WriteOrder(solution.Profile, center);
        json.WriteEndArray();
        WriteRankings(json, solution, explanation);
        json.WriteNumber("seconds"u8, Math.Round(solution.Elapsed.TotalSeconds, 3));
    }

    private static void WriteRankings(Utf8JsonWriter json, Solution solution, Explanation? explanation)
    {
        json.WriteStartArray("rankings"u8);
        for (int index = 0; index < solution.Assignments.Length; index++)
        {
            Ranking ranking = solution.Profile.Rankings[index];
            json.WriteStartObject();
            json.WriteString("name"u8, ranking.Name);
            json.WriteNumber("weight"u8, ranking.Weight);
            json.WriteNumber("center"u8, solution.Assignments[index].Center);
            json.WriteNumber("distance"u8, solution.Assignments[index].Distance);
            json.WriteMoves(solution.Profile, solution.MovesOf(index));
            if (explanation is not null)
                json.WriteBoolean("outlier"u8, explanation.IsOutlier(index));
            json.WriteEndObject();
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }
}
