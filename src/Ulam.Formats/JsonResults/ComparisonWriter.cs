using System.Text.Json;

namespace Ulam.Formats.JsonResults;

/// <summary>Writes the members of a comparison of the rules. docs/result.schema.json describes them.</summary>
internal static class ComparisonWriter
{
    public static void Write(Utf8JsonWriter json, ProfileGroup group, RuleComparison comparison)
    {
        SolutionWriter.WriteHeading(json, group);
        json.WriteString("missing"u8, ResultWords.Of(comparison.Profile.Missing));
        json.WriteStartArray("rules"u8);
        foreach (RuleOutcome outcome in comparison.Outcomes)
        {
            json.WriteStartObject();
            SolutionWriter.WriteRule(json, outcome.Aggregation);
            AnalysisWriter.Write(json, comparison.Profile, outcome.Overruled);
            json.WriteRounded("splitHalfAgreement"u8, outcome.SplitHalfAgreement);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        WriteDisputed(json, comparison);
        json.WriteStartObject("errors"u8);
        json.WriteString("kind"u8, ResultWords.Of(comparison.Errors.Kind));
        json.WriteRounded("swapsPerMove"u8, comparison.Errors.SwapsPerMove);
        json.WriteRounded("randomSwapsPerMove"u8, comparison.Errors.RandomSwapsPerMove);
        json.WriteEndObject();
        json.WriteSeconds(comparison.Elapsed);
    }

    private static void WriteDisputed(Utf8JsonWriter json, RuleComparison comparison)
    {
        json.WriteStartArray("disputed"u8);
        foreach (int item in comparison.DisputedItems)
        {
            json.WriteStartObject();
            json.WriteString("name"u8, comparison.Profile.NameOf(item));
            json.WriteStartObject("places"u8);
            foreach (Aggregation aggregation in comparison.Outcomes.Select(outcome => outcome.Aggregation))
                json.WriteNumber(aggregation.Rule.Name(), aggregation.Centers[0].PositionOf(item) + 1);
            json.WriteEndObject();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
