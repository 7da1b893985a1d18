using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Detection;

/// <summary>Tells the columns of a matrix from the ids, years and totals beside them.</summary>
internal static class NumberColumns
{
    private const Hint Beside = Hint.Label | Hint.Weight | Hint.Query;

    /// <summary>The columns of numbers, by the question that they answer.</summary>
    public static Column[][] Questions(Statement stated)
    {
        Table table = stated.Table;

        // A column that nobody filled is still one of its question's items.
        bool IsUnfilled(Column column) =>
            column.Texts == 0 && (table.HasHeader ? column.Title.Length > 0 && !column.Role.Has(Hint.Label)
                : column.Index > 0);
        IEnumerable<Column> numeric = stated.Open.Where(column => column.IsNumeric || IsUnfilled(column));
        return [.. ItemTitles.Questions(table, numeric).SelectMany(question => PlaceRuns.Of(table, question))];
    }

    /// <summary>Whether the title says that the column is about the row as a whole.</summary>
    public static bool StandsBeside(Column column) =>
        column.Role.Has(Hint.Summary)
        || (column.Role.Has(Beside) && !column.Role.Has(Hint.Higher))
        || (column is { Index: 0, Titles.Length: > 0 } && (column.Title.Length == 0 || column.Role.Has(Hint.Ranker)));

    /// <summary>Whether the titles are names. X1, X2 and so on would suit places as well as items.</summary>
    public static bool TitlesNameItems(Column[] columns) =>
        columns.All(column => column.Title.Length > 0) && !PlaceTitles.Questions(columns).Any()
        && !AreNumbered(columns)
        && (columns.Any(column => column.Mentions.Has(Hint.Item)) || !columns.All(HasStockTitle)
            || columns.Any(column => column.Title[0] != columns[0].Title[0] && char.IsLetter(column.Title[0])));

    /// <summary>The columns over which rows run 1, 2, 3 best. An item may be called Time, and an id nothing.</summary>
    public static Block AcrossRows(Table table, Column[] question)
    {
        Block Over(Column[] columns) => new(table, columns, ByRows: true);
        Column[] inner = Inner(table, question), small = [.. question.Where(column => column.Most <= question.Length)];

        // Of equally good choices the widest is taken, since dropping an item that is always last breaks no row.
        Block[] choices = [Over(inner), Over(question), Over(small)];
        Block best = choices.MaxBy(block => (PlaceShape.Exact(block.SampleNumbers()), block.Length))!;
        if (best.HoldsPlaces())
            return best;

        Block[] trimmed = inner.Length > 2 ? [Over(inner[1..]), Over(inner[..^1])] : [];
        return trimmed.FirstOrDefault(block => PlaceShape.Exact(block.SampleNumbers()) == 1, Over(inner));
    }

    /// <summary>Where most columns are places, the others are about the items, whatever their titles.</summary>
    public static Block DownColumns(Table table, Column[] question)
    {
        Column[] inner = [.. Inner(table, question).Where(column => column.Numbers > 0)];
        bool MayBePlaces(Column column) => column.Least <= table.RowCount && column.Most <= 2 * table.RowCount;
        var placed = new Block(table, [.. inner.Where(MayBePlaces)], ByRows: false);
        return 2 * placed.LineCount > inner.Length && placed.HoldsPlaces() ? placed : placed with { Columns = inner };
    }

    private static Column[] Inner(Table table, Column[] question)
    {
        bool NumbersRows(Column column) => column is { Index: 0, CountsUp: true } && table.RowCount > 3;
        return [.. question.Where(column => !(table.HasHeader ? StandsBeside(column) : NumbersRows(column)))];
    }

    // In "Wahl 1, Wahl 2" a word that the reader does not know may mean a choice as well as an item.
    private static bool AreNumbered(Column[] columns) => columns is [{ Titles: [_] } first, _, ..]
        && Hints.Words(first.Title) is [{ Length: > 3 } stem, "1"] && first.Mentions == Hint.None
        && columns.Index().All(each =>
            Hints.Words(each.Item.Title).SequenceEqual([stem, Wording.Digits(each.Index + 1)]));

    private static bool HasStockTitle(Column column) => column.Title.Any(char.IsDigit) && Hints.Words(column.Title)
        is [{ Length: <= 3 }] or [{ Length: 1 } or "col" or "column" or "var" or "field", _];
}
