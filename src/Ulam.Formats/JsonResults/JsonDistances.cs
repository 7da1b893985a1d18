using System.Text.Json;

using Ulam.Formats.JsonResults;

namespace Ulam.Formats;

/// <summary>Distances as JSON: the matrix of a profile, or each ranking's moves to an order.</summary>
public static class JsonDistances
{
    /// <summary>Writes one line of UTF-8, a ranking at a time.</summary>
    /// <param name="stream">Where the line goes. It stays open.</param>
    /// <param name="profile">The rankings.</param>
    /// <param name="order">The order to measure to, or null for the matrix.</param>
    /// <param name="group">The query or linkage group, where the input has groups.</param>
    public static void Write(Stream stream, Profile profile, Order? order = null, string? group = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(profile);
        JsonLine.Write(stream, json =>
        {
            if (group is not null)
                json.WriteString("group"u8, group);
            json.WriteString("missing"u8, ResultWords.Of(profile.Missing));
            if (order is null)
                WriteMatrix(json, profile);
            else
                WriteMoves(json, profile, order);
        });
    }

    private static void WriteMatrix(Utf8JsonWriter json, Profile profile)
    {
        json.WriteStartArray("names"u8);
        foreach (Ranking ranking in profile.Rankings)
        {
            json.WriteStringValue(ranking.Name);
            json.FlushIfFull();
        }

        json.WriteEndArray();
        json.WriteStartArray("distances"u8);
        foreach (ImmutableArray<int> row in UlamDistance.Matrix(profile))
        {
            json.WriteStartArray();
            foreach (int distance in row)
                json.WriteNumberValue(distance);
            json.WriteEndArray();
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    private static void WriteMoves(Utf8JsonWriter json, Profile profile, Order order)
    {
        (decimal total, int largest) = (0, 0);
        json.WritePropertyName("order"u8);
        json.WriteOrder(profile, order);
        json.WriteStartArray("rankings"u8);
        foreach (Ranking ranking in profile.Rankings)
        {
            ImmutableArray<Move<int>> moves = UlamDistance.Moves(ranking, order);
            (total, largest) = (total + (decimal)ranking.Weight * moves.Length, Math.Max(largest, moves.Length));
            json.WriteStartObject();
            json.WriteString("name"u8, ranking.Name);
            json.WriteNumber("weight"u8, ranking.Weight);
            json.WriteNumber("distance"u8, moves.Length);
            json.WriteMoves(profile, moves);
            json.WriteEndObject();
            json.FlushIfFull();
        }

        json.WriteEndArray();
        json.WriteNumber("total"u8, total);
        json.WriteNumber("largest"u8, largest);
    }
}
