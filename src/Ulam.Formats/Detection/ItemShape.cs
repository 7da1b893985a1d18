using System.Runtime.CompilerServices;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Detection;

/// <summary>Judges whether cells look like the items of rankings: shared between lines, and once in each.</summary>
internal static class ItemShape
{
    private const int SampleLines = 100;

    /// <summary>Whether lines hardly ever have a text twice, padding aside. People do repeat themselves.</summary>
    public static bool IsFreeOfRepeats(Block block)
    {
        bool IsItem(int text) => block.Table.ValueOf(text) is not { IsNumber: true, Number: <= 0 };
        int[][] lines = [.. block.Sample().Select(line => line.Where(IsItem).ToArray())];
        return lines.Sum(line => (long)line.Distinct().Count()) >= 0.85 * lines.Sum(line => (long)line.Length);
    }

    /// <summary>Whether a fair part of the cells come in another line too.</summary>
    public static bool Recurs(Block block)
    {
        IEnumerable<int> texts = block.Sample().SelectMany(line => line.Distinct());
        int[] times = [.. texts.CountBy(text => text).Select(text => text.Value)];
        return times.Where(count => count > 1).Sum() >= 0.3 * times.Sum();
    }

    /// <summary>Whether many lines go on after a blank. A short ranking just ends.</summary>
    public static bool HasHoles(Block block)
    {
        bool HasHole(int line) =>
            Enumerable.Range(1, block.Length - 1).Any(cell => block[line, cell] != 0 && block[line, cell - 1] == 0);
        int lines = Math.Min(block.LineCount, SampleLines);
        return 4 * Enumerable.Range(0, lines).Count(HasHole) >= lines;
    }

    /// <summary>The columns of which a fifth or more comes in other columns too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Column[] Shared(Table table, Column[] columns)
    {
        int[] columnsWith = new int[table.Grid.Texts.Count], lastColumnWith = new int[columnsWith.Length];
        foreach (Column column in columns)
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                int text = table[row, column];
                columnsWith[text] += lastColumnWith[text] != column.Index + 1 && table.ValueOf(text).IsName ? 1 : 0;
                lastColumnWith[text] = column.Index + 1;
            }
        }

        bool IsShared(Column column) => column.Filled == 0
            || table.Down(column).Where(text => columnsWith[text] > 1).Skip((column.Filled - 1) / 5).Any();
        return Array.FindAll(columns, IsShared);
    }
}
