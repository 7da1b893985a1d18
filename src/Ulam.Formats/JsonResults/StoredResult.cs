using System.Text.Json.Serialization;

namespace Ulam.Formats.JsonResults;

/// <summary>Some of what a JSON result holds. Members that it does not know are passed over.</summary>
internal interface IStored
{
    long Schema { get; }
}

/// <summary>What a JSON result claims, not yet believed. It has an objective, or else a consensus rule.</summary>
internal sealed record StoredResult(
    long Schema, int K, string Missing, string?[]?[] Centers, StoredRanking?[] Rankings, string? Group = null,
    string? Objective = null, string? Status = null, decimal? Cost = null, decimal? LowerBound = null,
    long? Budget = null, string? Rule = null, decimal? SwapWeight = null, long? Moves = null, decimal? Swaps = null,
    string? ProvedBy = null, string?[]? Uncertified = null)
    : IStored
{
    /// <exception cref="ProfileFormatException">It lacks a member that every result of its kind has.</exception>
    public void RequireMembers(string path)
    {
        ConsensusRule? rule = ResultWords.RuleNamed(Rule);
        bool hasCost = Rule is null || rule is ConsensusRule.Blend or ConsensusRule.Ulam or ConsensusRule.Kemeny;
        string? lacking = Rule is null && Objective is null ? "objective"
            : Rule is not null && Moves is null ? "moves"
            : Rule is not null && Swaps is null ? "swaps"
            : rule is ConsensusRule.Blend && SwapWeight is null ? "swapWeight"
            : hasCost && Status is null ? "status"
            : hasCost && Cost is null ? "cost"
            : hasCost && LowerBound is null ? "lowerBound"
            : null;
        if (lacking is not null)
            throw ResultStream.Refusal(path, 0, $"this is not a JSON result (it lacks '{lacking}')");
    }
}

internal sealed record StoredRanking(
    string Name, long Weight, int Center, long Distance, string?[] Moved, int[]? From = null, int[]? To = null,
    long? Swaps = null);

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
