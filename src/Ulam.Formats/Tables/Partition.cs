using System.Runtime.InteropServices;
using Ulam.Formats.Text;

namespace Ulam.Formats.Tables;

/// <summary>
/// The rows of a table, split into the parts that agree in some columns. Parts are numbered in the order in which they
/// first come, and keep their rows in order.
/// </summary>
internal sealed class Partition
{
    private readonly int[] _rows;
    private readonly int[] _starts;

    // A counting sort of the rows by their parts.
    private Partition(int[] partOf, int count)
    {
        (_rows, _starts) = (new int[partOf.Length], new int[count + 1]);
        foreach (int part in partOf)
            _starts[part + 1]++;
        for (int part = 0; part < count; part++)
            _starts[part + 1] += _starts[part];

        int[] next = [.. _starts];
        for (int row = 0; row < partOf.Length; row++)
            _rows[next[partOf[row]]++] = row;
    }

    public int Count => _starts.Length - 1;

    public ReadOnlySpan<int> this[int part] => _rows.AsSpan(_starts[part].._starts[part + 1]);

    public static Partition EachRow(Table table) => new([.. Enumerable.Range(0, table.RowCount)], table.RowCount);

    /// <param name="table">The table.</param>
    /// <param name="exact">Columns in which rows must have the same text.</param>
    /// <param name="caseless">Columns in which the spellings of a name are one, as they would be one item.</param>
    public static Partition By(Table table, Column[] exact, Column[] caseless)
    {
        int[] partOf = new int[table.RowCount];
        int count = Math.Min(1, table.RowCount);
        foreach (Column column in exact.Concat(caseless))
        {
            int[]? sameAs = caseless.Contains(column) ? new int[table.Grid.Texts.Count] : null;
            Dictionary<string, int> firstSpelled = [];
            Dictionary<long, int> refined = [];
            (long last, int part) = (-1, 0);
            for (int row = 0; row < partOf.Length; row++)
            {
                int text = table[row, column];
                if (sameAs is not null && text != 0 && sameAs[text] == 0)
                    sameAs[text] = Numbered(firstSpelled, Names.Caseless(table.Grid.Texts[text])) + 1;

                // The hash of a long is the exclusive or of its halves, so the factor is odd to keep them apart.
                long key = partOf[row] * 4_294_967_311L + (sameAs?[text] ?? text);
                partOf[row] = part = key == last ? part : Numbered(refined, key);
                last = key;
            }

            count = refined.Count;
        }

        return new Partition(partOf, count);
    }

    /// <summary>The stretches of rows within which a column's numbers never fall.</summary>
    public static Partition ByRestarts(Table table, Column places)
    {
        int[] partOf = new int[table.RowCount];
        (int part, double last) = (0, double.NegativeInfinity);
        for (int row = 0; row < partOf.Length; row++)
        {
            if (table.ValueAt(row, places) is { IsNumber: true, Number: var place })
                (part, last) = (place < last ? part + 1 : part, place);
            partOf[row] = part;
        }

        return new Partition(partOf, part + 1);
    }

    private static int Numbered<T>(Dictionary<T, int> numberOf, T key)
        where T : notnull
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numberOf, key, out bool isKnown);
        return isKnown ? number : number = numberOf.Count - 1;
    }
}
