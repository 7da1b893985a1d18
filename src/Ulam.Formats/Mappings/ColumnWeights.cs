using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Mappings;

/// <summary>
/// The weights that <c>--column-weights</c> gives to columns that are rankings: a number for each, as in
/// <c>2,1,0.5</c>, or for some by name, as in <c>MMLU=2</c>.
/// </summary>
internal static class ColumnWeights
{
    /// <summary>A weight for each of the mapping's columns of entries, or null where none applies.</summary>
    public static double[]? Of(Mapping mapping, Collector into)
    {
        Column[] columns = mapping.Entries;
        if (into.Options.ColumnWeights is not { } list || mapping.ByRows || columns.Length == 0)
            return null;

        into.UsedOptions.Add(nameof(ReadOptions.ColumnWeights));
        string[] parts = list.Split(',', StringSplitOptions.TrimEntries);
        if (!list.Contains('='))
        {
            return parts.Length == columns.Length
                ? Array.ConvertAll(parts, Weight)
                : throw Error($"has {Wording.Count(parts.Length, "number")} for "
                    + Wording.Count(columns.Length, "column"));
        }

        double[] weights = [.. columns.Select(_ => 1.0)];
        foreach (string part in parts)
        {
            int sign = part.LastIndexOf('=') is > 0 and int at ? at : throw Error("names only some of its columns");
            foreach (Column column in ColumnList.Parse(mapping.Table, part[..sign].Trim(), "--column-weights"))
            {
                int index = Array.IndexOf(columns, column);
                weights[index >= 0 ? index : throw Error($"names {column}, which is not read")] =
                    Weight(part[(sign + 1)..]);
            }
        }

        return weights;

        double Weight(string text) => Numbers.Parse(text, decimalComma: false) is >= 0 and double weight
            ? weight
            : throw Error($"has {Wording.Quote(text)} for a number of 0 or more");

        ProfileFormatException Error(string fault) => mapping.Table.Error($"--column-weights {fault}",
            $"Give a number for each of {Wording.Few([.. columns.Select(column => column.ToString())], 12)}, "
            + "or COLUMN=NUMBER for some of them");
    }
}
