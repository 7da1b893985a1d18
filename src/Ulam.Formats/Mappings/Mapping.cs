using Ulam.Formats.Tables;

namespace Ulam.Formats.Mappings;

/// <summary>A column of numbers, and which end of them is best.</summary>
/// <param name="Column">The column.</param>
/// <param name="Direction">Places where the lowest is best, and scores where the highest is.</param>
internal sealed record NumberColumn(Column Column, CellKind Direction)
{
    public NumberColumn Reversed() =>
        this with { Direction = Direction == CellKind.Places ? CellKind.Scores : CellKind.Places };

    /// <summary>A number, signed so that the lowest is best.</summary>
    public double KeyOf(double number) => Direction == CellKind.Scores ? -number : number;
}

/// <summary>
/// How a table's cells become entries of (group, ranking, item, value, weight). Detectors propose mappings, options
/// state them, and <see cref="EntryReader"/> carries them out. Every layout is a case of this one rule.
/// <para>
/// Each cell of the <see cref="Listed"/> or <see cref="Numbers"/> columns is an entry, and with neither each row is. If
/// <see cref="ByRows"/>, a row's entries are a ranking. Otherwise a column's entries are, in those rows that agree in
/// <see cref="Groups"/> and <see cref="Rankings"/>, or for several lists in those between two restarts of the places.
/// </para>
/// </summary>
/// <param name="Table">The cells.</param>
/// <param name="Layout">What users call this case.</param>
internal sealed record Mapping(Table Table, FileLayout Layout)
{
    /// <summary>Columns whose cells are items. An earlier cell of a ranking is a better one.</summary>
    public Column[] Listed { get; init; } = [];

    /// <summary>How a listed cell holds a whole ranking, where it does.</summary>
    public WrittenRanking? Notation { get; init; }

    /// <summary>
    /// Columns whose cells are the values of items: of the one in the title if <see cref="ByRows"/>, and otherwise of
    /// the one that <see cref="Items"/> names.
    /// </summary>
    public NumberColumn[] Numbers { get; init; } = [];

    /// <summary>Columns that together name a row's item. Without any, its number does.</summary>
    public Column[] Items { get; init; } = [];

    /// <summary>Columns that together tell to which ranking a row belongs.</summary>
    public Column[] Rankings { get; init; } = [];

    /// <summary>Columns that give the rankings their names, where <see cref="Rankings"/> does not.</summary>
    public Column[] Labels { get; init; } = [];

    /// <summary>Columns that together name a row's group.</summary>
    public Column[] Groups { get; init; } = [];

    /// <summary>The column that says how many times a row's ranking counts.</summary>
    public Column? Weights { get; init; }

    /// <summary>The numbers of the texts that mean "not ranked" here, besides those that always do.</summary>
    public int[] Unranked { get; init; } = [];

    /// <summary>Whether the table is one that <c>convert</c> wrote, so that each spelling in it is meant.</summary>
    public bool IsOwnFormat { get; init; }

    /// <summary>Where the table was made from the lines of a list: what to tell the user in place of columns.</summary>
    public string? LinesAre { get; init; }

    public bool ByRows => Layout is FileLayout.Rows or FileLayout.Cell;

    /// <summary>The columns whose cells are entries.</summary>
    public Column[] Entries => Listed.Length > 0 ? Listed : Array.ConvertAll(Numbers, number => number.Column);

    /// <summary>Whether a row belongs to the rankings of one voter, and so can give them a weight.</summary>
    public bool TakesWeights => ByRows || Layout == FileLayout.Long;

    /// <summary>What the cells hold, or null where the number columns differ in direction.</summary>
    public CellKind? Cells => Numbers.Length == 0 ? CellKind.Items
        : Numbers.All(number => number.Direction == Numbers[0].Direction) ? Numbers[0].Direction
        : null;

    /// <summary>The columns that have cells and no role.</summary>
    public Column[] Leftovers => LinesAre is not null ? [] :
    [
        .. Table.Columns.Except([.. Entries, .. Items, .. Rankings, .. Labels, .. Groups])
            .Where(column => column.Filled > 0 && column != Weights),
    ];

    public static NumberColumn[] All(IEnumerable<Column> columns, CellKind direction) =>
        [.. columns.Select(column => new NumberColumn(column, direction))];

    /// <summary>A ranking in each line of a block, whose cells hold what is given.</summary>
    public static Mapping Of(Block block, CellKind cells) => cells == CellKind.Items
        ? new Mapping(block.Table, block.Layout) { Listed = block.Columns }
        : new Mapping(block.Table, block.Layout) { Numbers = All(block.Columns, cells) };
}
