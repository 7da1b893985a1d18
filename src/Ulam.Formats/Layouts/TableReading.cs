using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Layouts;

/// <summary>How well a table bears out a reading.</summary>
internal enum Fit
{
    /// <summary>Nothing speaks for it, but the user may ask for it.</summary>
    Possible,

    /// <summary>Worth offering, and never taken unasked.</summary>
    Doubtful,

    /// <summary>Taken where no other reading is as good, though little speaks for it.</summary>
    Fair,

    Likely,

    /// <summary>The titles name this very layout.</summary>
    Certain,
}

/// <summary>
/// One way to read a table. It holds all that was decided, and reading decides nothing more about the layout.
/// </summary>
/// <param name="Table">The cells.</param>
/// <param name="Layout">The layout.</param>
/// <param name="Cells">What the cells hold, where the layout leaves a choice.</param>
/// <param name="Columns">The columns, in the order in which <c>--columns</c> takes them.</param>
internal abstract record TableReading(Table Table, FileLayout Layout, CellKind? Cells, Column[] Columns)
{
    public required Fit Fit { get; init; }

    /// <summary>The column that says how many times each ranking counts.</summary>
    public Column? Weights { get; init; }

    /// <summary>Whether another reading differs from this one only in <see cref="Weights"/>.</summary>
    public bool WeightsInDoubt { get; init; }

    /// <summary>Whether a row belongs to one ranking, and so can give it a weight.</summary>
    public bool TakesWeights => Layout is FileLayout.Rows or FileLayout.Cell or FileLayout.Long;

    public InputKind Kind => this switch
    {
        ClaimedReading claimed => claimed.Claim.Kind,
        ListReading => InputKind.Lists,
        _ => InputKind.Unknown,
    };

    /// <summary>What the user is told.</summary>
    public abstract string Describe();

    /// <summary>Columns that it reads besides <see cref="Columns"/> and <see cref="Weights"/>.</summary>
    public virtual IEnumerable<Column?> Labels() => [];

    public abstract void Read(Collector into);

    protected string NumbersAre => Cells == CellKind.Scores ? "scores (highest is best)" : "places (lowest is best)";

    protected long WeightOf(int row)
    {
        if (Weights is null)
            return 1;

        // Converting saturates, so a weight too large to hold meets the limit on weights.
        return Table.ValueAt(row, Weights) is { Kind: ValueKind.Number, Number: >= 0 and var weight }
            && double.IsInteger(weight)
            ? (long)weight
            : throw Table.Error($"the count {Wording.Quote(Table.TextAt(row, Weights))} is not a whole number",
                $"Correct it, or give --weights none if {Weights} holds no counts", Table.LineOf(row));
    }

    /// <summary>The column that names the rows, among those that the reading leaves over.</summary>
    protected Column? RowNames(Hint named)
    {
        HashSet<Column?> used = [.. Columns, Weights];
        return Table.Columns
            .Where(column => !used.Contains(column) && column.Distinct >= 0.75 * Table.RowCount && column.Filled > 0)
            .Where(column => column.Role.Has(named) || HoldsNames(column) || HoldsIds(column))
            .MaxBy(column => (column.IsText ? 2 : 0) + (column.Role.Has(named) ? 1 : 0));

        static bool HoldsNames(Column column) => column.IsText && !column.Role.Has(Hint.Label);

        static bool HoldsIds(Column column) => column is { Index: 0, IsNumeric: true, HasFractions: false }
            && !column.Role.Has(Hint.Place | Hint.Summary | Hint.Weight);
    }

    protected string? NameOf(int row, Column? names) =>
        names is not null && Table.TextAt(row, names) is { Length: > 0 } name ? name : null;
}
