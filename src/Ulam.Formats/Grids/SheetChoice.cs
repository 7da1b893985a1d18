using System.Globalization;

namespace Ulam.Formats.Grids;

/// <summary>Applies <c>--sheet</c> to the tables of a document.</summary>
internal static class SheetChoice
{
    /// <summary>
    /// The table with that name, or else with that number from 1. All of them where none is asked for.
    /// </summary>
    public static List<T> Among<T>(List<T> tables, Func<T, string> nameOf, string path, string? asked)
    {
        if (asked is null)
            return tables;
        int index = tables.FindIndex(table => asked.Equals(nameOf(table), StringComparison.OrdinalIgnoreCase));
        if (index < 0 && int.TryParse(asked, CultureInfo.InvariantCulture, out int number) && number <= tables.Count)
            index = Math.Max(0, number) - 1;
        return index >= 0 ? [tables[index]] : throw new ProfileFormatException(path, 0,
            $"there is no table {Wording.Quote(asked)}",
            $"Give --sheet one of {Wording.Few([.. tables.Select(table => Wording.Quote(nameOf(table)))], 12)}");
    }
}
