namespace Ulam.Formats;

/// <summary>The options that say how to read a table, as the command line spells them.</summary>
internal static class OptionTable
{
    /// <summary>
    /// Each option that is set, with the name of its property, and with its value as it would be typed.
    /// </summary>
    public static IEnumerable<(string Property, string Option, string Value)> Of(ReadOptions options)
    {
        (string Property, string Option, string? Value)[] all =
        [
            (nameof(options.Layout), "--layout", options.Layout is { } layout ? Wording.Word(layout) : null),
            (nameof(options.Cells), "--cells", options.Cells is { } cells ? Wording.Word(cells) : null),
            (nameof(options.Columns), "--columns", options.Columns),
            (nameof(options.Ranking), "--ranking", options.Ranking),
            (nameof(options.Item), "--item", options.Item),
            (nameof(options.Places), "--places", options.Places),
            (nameof(options.Scores), "--scores", options.Scores),
            (nameof(options.GroupBy), "--group-by", options.GroupBy),
            (nameof(options.Weights), "--weights", options.Weights),
            (nameof(options.ColumnWeights), "--column-weights", options.ColumnWeights),
            (nameof(options.Unranked), "--unranked", options.Unranked),
            (nameof(options.HeaderRows), "--header-rows", options.HeaderRows is { } rows ? Wording.Digits(rows) : null),
            (nameof(options.Sheet), "--sheet", options.Sheet),
            (nameof(options.Separator), "--separator", options.Separator),
            (nameof(options.ItemSeparator), "--item-separator", options.ItemSeparator),
            (nameof(options.Encoding), "--encoding", options.Encoding),
            .. (options.Where ?? []).Select(condition => (nameof(options.Where), "--where", (string?)condition)),
        ];
        return all.Where(option => option.Value is not null)!;
    }
}
