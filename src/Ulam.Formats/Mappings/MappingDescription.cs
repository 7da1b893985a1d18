using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Mappings;

/// <summary>What the user is told of a mapping.</summary>
internal static class MappingDescription
{
    public static string Describe(this Mapping mapping) => (mapping.LinesAre ?? Rankings(mapping))
        + (mapping.Groups.Length == 0 ? "" : $", for each {Titles(mapping.Groups)}")
        + (mapping.Weights is null ? "" : $", weighted by {mapping.Weights}");

    /// <summary>What kind of rankings these are, as far as the layout and the titles show.</summary>
    public static InputKind Kind(this Mapping mapping)
    {
        Hint who = mapping.Rankings.Concat(mapping.Labels).Aggregate(Hint.None, (all, column) => all | column.Mentions);
        bool namesChoices = mapping.Listed.Length > 1 && PlaceTitles.Of(mapping.Listed[0]) is not null;
        return mapping switch
        {
            { IsOwnFormat: true } => InputKind.Unknown,
            { Groups: [Column query], ByRows: false } when query.NamesQueries => InputKind.Runs,
            _ when who.Has(Hint.Contest) => InputKind.Contests,
            { Layout: FileLayout.List or FileLayout.Lists } or { Layout: FileLayout.Columns, Cells: CellKind.Items } =>
                InputKind.Lists,
            { Layout: FileLayout.Cell } or { ByRows: true, Cells: CellKind.Places } => InputKind.Ballots,
            { Cells: CellKind.Items or CellKind.Places } when namesChoices || who.Has(Hint.Voter) => InputKind.Ballots,
            { Layout: FileLayout.Columns, Cells: CellKind.Scores or null } => InputKind.Contests,
            _ => InputKind.Unknown,
        };
    }

    private static string Rankings(Mapping mapping)
    {
        string items = mapping.Items.Length > 0 ? $"in {Titles(mapping.Items)}"
            : mapping.ByRows && mapping.Table.HasHeader ? "that the header names"
            : "1, 2, 3 and so on";
        string values = $"by the {NumbersAre(mapping)} in "
            + (mapping.Numbers.Length == 1 ? mapping.Entries[0]
                : $"each of columns {ColumnList.Format(mapping.Entries)}");
        var block = new Block(mapping.Table, mapping.Entries, mapping.ByRows);
        return mapping switch
        {
            { Notation: { } notation } => "a ranking "
                + (mapping.Table.Columns.Length == 1 ? "on each line" : $"in each cell of {mapping.Listed[0]}")
                + $", best first, {notation}",
            { Listed.Length: > 0 } => $"{block}, listing items best first",
            { Layout: FileLayout.Long } =>
                $"a long table, in which each {Titles(mapping.Rankings)} ranks {Titles(mapping.Items)} "
                + (mapping.Numbers.Length > 0 ? values : "in the order of the rows"),
            { Layout: FileLayout.Lists } => $"lists of the items {items}, {values}, which start again for each",
            { Layout: FileLayout.List } =>
                $"one list of the items {items}, {(mapping.Numbers.Length > 0 ? values : "best first")}",
            _ => $"{block}, giving {NumbersAre(mapping)} to the items {items}",
        };
    }

    private static string NumbersAre(Mapping mapping) => mapping.Cells switch
    {
        CellKind.Scores => "scores (highest is best)",
        CellKind.Places => "places (lowest is best)",
        _ => "scores (highest is best, but lowest in " + Wording.Few(
            [.. mapping.Numbers.Where(each => each.Direction == CellKind.Places).Select(each => $"{each.Column}")])
                + ")",
    };

    private static string Titles(Column[] columns) => string.Join(" and ", columns.Select(column => $"{column}"));
}
