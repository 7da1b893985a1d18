using System.Text.Json;

namespace Ulam.Formats.JsonResults;

/// <summary>Writes the members of a JSON result. docs/result.schema.json describes them.</summary>
internal static class SolutionWriter
{
    public static void Write(Utf8JsonWriter json, GroupResult result)
    {
        Solution solution = result.Solution;
        WriteHeading(json, result.Group);
        if (result.Aggregation is { } aggregation)
        {
            json.WriteNumber("k"u8, solution.K);
            json.WriteString("missing"u8, ResultWords.Of(solution.Profile.Missing));
            WriteRule(json, aggregation);
        }
        else
        {
            WriteObjective(json, solution);
        }

        if ((result.Aggregation?.Certificate ?? solution.Certificate) is { UncertifiedMethods: [_, ..] methods })
            json.WriteStrings("uncertified"u8, methods);
        WriteRankings(json, result);
        json.WriteSeconds(solution.Elapsed);
    }

    public static void WriteHeading(Utf8JsonWriter json, ProfileGroup group)
    {
        json.WriteNumber("schema"u8, JsonResult.Schema);
        if (group.Name is not null)
            json.WriteString("group"u8, group.Name);
        if (group.WeightScale > 1)
            json.WriteNumber("weightScale"u8, group.WeightScale);
        if (group.Displaced.IsEmpty)
            return;

        json.WriteStartArray("displaced"u8);
        foreach (DisplacedMarker marker in group.Displaced)
        {
            json.WriteStartObject();
            json.WriteString("item"u8, marker.Marker);
            json.WriteString("ranking"u8, marker.Map);
            json.WriteString("group"u8, marker.Group);
            json.WriteNumber("position"u8, marker.Position);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes what a consensus and each rule of a comparison have in common.</summary>
    public static void WriteRule(Utf8JsonWriter json, Aggregation aggregation)
    {
        json.WriteString("rule"u8, aggregation.Rule.Name());
        if (aggregation.SwapWeight is { } swapWeight)
            json.WriteNumber("swapWeight"u8, swapWeight);
        if (aggregation is { Status: { } status, Cost: { } cost, LowerBound: { } bound, SearchedItems: { } searched })
        {
            json.WriteString("status"u8, ResultWords.Of(status));
            json.WriteNumber("cost"u8, cost);
            json.WriteNumber("lowerBound"u8, bound);
            json.WriteNumber("searchedItems"u8, searched);
        }

        json.WriteNumber("moves"u8, aggregation.Moves);
        json.WriteNumber("swaps"u8, aggregation.Swaps);
        WriteCenters(json, aggregation.Solution);
    }

    private static void WriteObjective(Utf8JsonWriter json, Solution solution)
    {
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
        WriteCenters(json, solution);
    }

    private static void WriteCenters(Utf8JsonWriter json, Solution solution)
    {
        json.WriteStartArray("centers"u8);
        foreach (Order center in solution.Centers)
            json.WriteOrder(solution.Profile, center);
        json.WriteEndArray();
    }

    private static void WriteRankings(Utf8JsonWriter json, GroupResult result)
    {
        Solution solution = result.Solution;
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
            if (result.Aggregation is { } aggregation)
                json.WriteNumber("swaps"u8, aggregation.SwapsOf(index));
            if (result.Explanation is { } explanation)
                json.WriteBoolean("outlier"u8, explanation.IsOutlier(index));
            json.WriteEndObject();
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }
}
