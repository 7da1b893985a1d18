using System.Text.Json;

namespace Ulam.Formats.JsonResults;

/// <summary>Writes the members of a JSON result that explain it. Places count from 1, as people count them.</summary>
internal static class AnalysisWriter
{
    public static void Write(Utf8JsonWriter json, Explanation explanation)
    {
        json.WriteStartObject("analysis"u8);
        json.WriteNumber("bordaCost"u8, explanation.Baselines.BordaCost);
        json.WriteNumber("bestInputCost"u8, explanation.Baselines.BestInputCost);
        json.WriteBoolean("triedEveryInput"u8, explanation.Baselines.TriedEveryInput);
        json.WriteRounded("meanDistance"u8, explanation.Consensus.MeanDistance);
        json.WriteRounded("randomDistance"u8, explanation.Consensus.RandomDistance);
        json.WriteBoolean("weakConsensus"u8, explanation.Consensus.IsWeak);
        json.WriteRounded("silhouette"u8, explanation.Silhouette);
        json.WriteBoolean("exactRanges"u8, explanation.HasExactRanges);
        Write(json, explanation.Solution.Profile, explanation.Overruled);
        json.WriteStartArray("clusters"u8);
        foreach (Cluster cluster in explanation.Clusters)
            Write(json, explanation.Solution.Profile, cluster);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, KChoice choice)
    {
        json.WriteStartObject("kChoice"u8);
        json.WriteNumber("suggested"u8, choice.Suggested.Solution.K);
        json.WriteStartArray("trials"u8);
        foreach (KTrial trial in choice.Trials)
        {
            json.WriteStartObject();
            json.WriteNumber("k"u8, trial.Solution.K);
            json.WriteNumber("cost"u8, trial.Solution.Cost);
            json.WriteNumber("lowerBound"u8, trial.Solution.LowerBound);
            json.WriteRounded("silhouette"u8, trial.Silhouette);
            json.WriteRounded("leastSilhouette"u8, trial.LeastSilhouette);
            json.WriteBoolean("camps"u8, trial.HasCamps);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, Bootstrap bootstrap)
    {
        json.WriteStartObject("bootstrap"u8);
        json.WriteNumber("samples"u8, bootstrap.Samples);
        json.WriteStartArray("intervals"u8);
        foreach (ImmutableArray<PositionRange> intervals in bootstrap.Intervals)
        {
            json.WriteStartArray();
            foreach (PositionRange interval in intervals)
                Write(json, interval);
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, Profile profile, OverruledMajorities overruled)
    {
        json.WriteStartObject("overruled"u8);
        json.WriteNumber("count"u8, overruled.Count);
        json.WriteBoolean("complete"u8, overruled.IsComplete);
        if (overruled.Worst is { } worst)
        {
            json.WriteStartObject("worst"u8);
            json.WriteNumber("center"u8, worst.Center);
            json.WriteString("preferred"u8, profile.NameOf(worst.Preferred));
            json.WriteString("other"u8, profile.NameOf(worst.Other));
            json.WriteNumber("for"u8, worst.For);
            json.WriteNumber("against"u8, worst.Against);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("worst"u8);
        }

        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Profile profile, Cluster cluster)
    {
        json.WriteStartObject();
        json.WriteNumber("weight"u8, cluster.Weight);
        json.WriteNumber("cost"u8, cluster.Cost);
        json.WriteNumber("radius"u8, cluster.Radius);
        json.WriteRounded("silhouette"u8, cluster.Silhouette);
        json.WriteBoolean("searchedSpreads"u8, cluster.HasSearchedSpreads);
        json.WriteStartArray("items"u8);
        foreach (Placement placement in cluster.Placements)
        {
            json.WriteStartObject();
            json.WriteString("name"u8, profile.NameOf(placement.Item));
            json.WriteNumber("support"u8, placement.Support);
            json.WriteNumber("rankedBy"u8, placement.RankedBy);
            json.WritePropertyName("range"u8);
            Write(json, placement.Range);
            json.WritePropertyName("open"u8);
            Write(json, placement.Open);
            json.WritePropertyName("spread"u8);
            Write(json, placement.Spread);
            json.WriteNumber("listedBy"u8, placement.ListedBy);
            json.WriteNumber("listedSupport"u8, placement.ListedSupport);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, PositionRange range)
    {
        json.WriteStartArray();
        json.WriteNumberValue(range.First + 1);
        json.WriteNumberValue(range.Last + 1);
        json.WriteEndArray();
        json.FlushIfFull();
    }
}
