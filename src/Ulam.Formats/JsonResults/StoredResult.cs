using System.Text.Json.Serialization;

namespace Ulam.Formats.JsonResults;

/// <summary>Some of what a JSON result holds. Members that it does not know are passed over.</summary>
internal interface IStored
{
    long Schema { get; }
}

/// <summary>What a JSON result claims, not yet believed.</summary>
internal sealed record StoredResult(
    long Schema, string Objective, int K, string Missing, string Status, long Cost, long LowerBound,
    string?[]?[] Centers, StoredRanking?[] Rankings, string? Group = null, long? Budget = null) : IStored;

internal sealed record StoredRanking(
    string Name, long Weight, int Center, long Distance, string?[] Moved, int[]? From = null, int[]? To = null);

/// <summary>The centers alone, so that another program can supply them without the rest.</summary>
internal sealed record StoredCenters(string?[]?[] Centers, string? Group = null, long Schema = JsonResult.Schema)
    : IStored
{
    /// <exception cref="ProfileFormatException">A center is not a list of different names.</exception>
    public ProfileGroup AsGroup(string path)
    {
        var builder = new ProfileBuilder();
        foreach (string?[]? center in Centers)
        {
            string[] names = [.. (center ?? []).OfType<string>().Distinct()];
            if (names.Length != center?.Length)
                throw ResultStream.Refusal(path, 0, "a center is not a list of different names");
            builder.Add(names);
        }

        return new ProfileGroup(Group, builder.Build());
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    AllowDuplicateProperties = false,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(StoredResult))]
[JsonSerializable(typeof(StoredCenters))]
internal sealed partial class StoredJson : JsonSerializerContext;
