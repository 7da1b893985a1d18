using System.Text.Json;

namespace Ulam.Formats.Json;

/// <summary>The questions that the JSON readers ask of a value.</summary>
internal static class JsonValues
{
    public static bool IsObject(this JsonElement value) => value.ValueKind == JsonValueKind.Object;

    public static bool IsArray(this JsonElement value) => value.ValueKind == JsonValueKind.Array;

    public static bool IsNumber(this JsonElement value) => value.ValueKind == JsonValueKind.Number;

    public static bool IsScalar(this JsonElement value) => !value.IsObject() && !value.IsArray();

    /// <summary>The member with the first of the keys that the value has, if it is an object.</summary>
    public static JsonElement? Member(this JsonElement value, params string[] keys)
    {
        foreach (string key in keys)
        {
            if (value.IsObject() && value.TryGetProperty(key, out JsonElement member))
                return member;
        }

        return null;
    }

    /// <summary>An object's members with their keys, or an array's elements with none.</summary>
    public static (string? Key, JsonElement Value)[] Children(this JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object => [.. value.EnumerateObject().Select(member => ((string?)member.Name, member.Value))],
        JsonValueKind.Array => [.. value.EnumerateArray().Select(element => ((string?)null, element))],
        _ => [],
    };
}
