using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ulam.Formats.Packed;

/// <summary>The line of JSON that opens a section of packed rankings. docs/wrappers.md defines its members.</summary>
internal sealed record PackedHeader(
    int Packed,
    string?[] Items,
    int[] Lengths,
    CellKind? Cells = null,
    string[]? Names = null,
    double[]? Weights = null,
    string? Group = null,
    MissingRule? Missing = null,
    InputKind Kind = InputKind.Unknown)
{
    /// <summary>The header, or null where the line is not one or contradicts itself.</summary>
    public static PackedHeader? Parse(ReadOnlySpan<byte> line)
    {
        try
        {
            return JsonSerializer.Deserialize(line, PackedJson.Default.PackedHeader) is { IsSound: true } header
                ? header
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private bool IsSound => Packed == 1 && Lengths.All(length => length >= 0)
        && Cells is null or CellKind.Places or CellKind.Scores
        && (Names is null || Names.Length == Lengths.Length)
        && (Weights is null || (Weights.Length == Lengths.Length && Weights.All(weight => weight >= 0)));
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(PackedHeader))]
internal sealed partial class PackedJson : JsonSerializerContext;
