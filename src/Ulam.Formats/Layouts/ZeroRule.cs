using Ulam.Formats.Tables;

namespace Ulam.Formats.Layouts;

/// <summary>
/// Among places, 0 is either the best or none at all, and -1 or -99 is none. The other numbers tell which.
/// </summary>
internal static class ZeroRule
{
    // Where each ranking of a few items has one 0, people may have been asked to rank all but one.
    private const int TooManyToLeaveOne = 6;

    /// <summary>Which numbers stand for "not ranked".</summary>
    /// <param name="reading">The reading that asks.</param>
    /// <param name="sample">Gives the numbers of some rankings, each sorted.</param>
    /// <param name="options">Where they name the marks, no other number is one.</param>
    /// <param name="zerosAreSelves">Whether the zeros are where those who rank would rank themselves.</param>
    /// <exception cref="ProfileFormatException">The numbers do not tell.</exception>
    public static Func<double, bool> Settle(
        TableReading reading, Func<double[][]> sample, ReadOptions options, bool zerosAreSelves = false)
    {
        Column[] columns = reading.Layout is FileLayout.Rows or FileLayout.Columns
            ? reading.Columns
            : reading.Columns[^1..];
        if (reading.Cells != CellKind.Places || options.Unranked is not null || columns.All(column => column.Least > 0))
            return _ => false;

        // Times, errors and scores to par are not places, and count whatever their sign.
        double[][] lines = sample();
        double[] numbers = [.. lines.SelectMany(line => line).Distinct()];
        if (numbers.Any(number => !double.IsInteger(2 * number)) || numbers.Count(number => number < 0) > 1)
            return _ => false;
        if (columns.All(column => column.Least != 0) && !numbers.Contains(0))
            return number => number < 0;

        int[] zeros = [.. lines.Select(line => line.Count(number => number == 0))];
        double exact = PlaceShape.Exact(lines);
        if (zerosAreSelves || (exact >= PlaceShape.Most && (zeros.Contains(0) || (zeros.Max() > 1 && exact > 0.95))))
            return number => number <= 0;
        if (exact >= PlaceShape.Most && zeros.Max() == 1 && lines.Max(line => line.Length) >= TooManyToLeaveOne)
            return number => number < 0;

        string negative =
            string.Concat(numbers.Where(number => number < 0).Select(number => $",{Wording.Digits((long)number)}"));
        throw reading.Table.Error("0 may be the best place, or may mean unranked",
            $"Add --unranked={(negative.Length > 0 ? negative[1..] : "none")} if it is a place, "
            + $"or --unranked=0{negative} if not");
    }
}
