using Ulam.Formats.Tables;

namespace Ulam.Formats.Mappings;

/// <summary>
/// What the options say of a table's mapping, with the columns looked up. Whatever they leave open is null.
/// </summary>
internal sealed class Statement
{
    public Statement(Table table, ReadOptions options)
    {
        Column[]? Parse(string? list, string option) =>
            list is null ? null : list == "none" ? [] : ColumnList.Parse(table, list, option);

        (Table, Options) = (table, options);
        Columns = options.Columns is null ? null : ColumnList.Parse(table, options.Columns, "--columns");
        (Items, Rankings) = (Parse(options.Item, "--item"), Parse(options.Ranking, "--ranking"));
        (Groups, Weights) = (Parse(options.GroupBy, "--group-by"), Parse(options.Weights, "--weights"));
        if (Weights?.Length > 1)
            throw table.Error("--weights names several columns", "Name one");

        Numbers = NumbersOf(Parse(options.Places, "--places") ?? [], Parse(options.Scores, "--scores") ?? []);
        Columns = Numbers is null ? Columns : Array.ConvertAll(Numbers, number => number.Column);
    }

    public Table Table { get; }

    public ReadOptions Options { get; }

    /// <summary>The layout of the table. JSON may hold a table of any.</summary>
    public FileLayout? Layout => Options.Layout == FileLayout.Json ? null : Options.Layout;

    /// <summary>The columns of <c>--columns</c> in their order, or else those of <see cref="Numbers"/>.</summary>
    public Column[]? Columns { get; }

    /// <summary>The number columns, where <c>--places</c> or <c>--scores</c> names any.</summary>
    public NumberColumn[]? Numbers { get; }

    public Column[]? Items { get; }

    public Column[]? Rankings { get; }

    public Column[]? Groups { get; }

    /// <summary>The one column of weights, or none.</summary>
    public Column[]? Weights { get; }

    /// <summary>
    /// Whether options name the role of each column. Otherwise <c>--columns</c> gives the ranking, the item and the
    /// number of a long table or a list by their order.
    /// </summary>
    public bool NamesRoles => Numbers is not null || Items is not null || Rankings is not null;

    /// <summary>The columns to which no option gives a role besides holding entries.</summary>
    public IEnumerable<Column> Free =>
        Table.Columns.Except([.. Items ?? [], .. Rankings ?? [], .. Groups ?? [], .. Weights ?? []]);

    /// <summary>The columns in which entries may be looked for.</summary>
    public IEnumerable<Column> Open => Columns ?? Free;

    /// <summary>The mapping, where the options leave nothing of its shape to be detected.</summary>
    public Mapping? Whole()
    {
        // With the roles named, the layout follows from them.
        FileLayout? layout = Layout ?? (Items is null || Rankings is null ? null
            : Rankings.Length > 0 ? FileLayout.Long
            : Columns?.Length > 1 ? FileLayout.Columns
            : FileLayout.List);
        if (layout is FileLayout.Rows or FileLayout.Columns && Columns is not null)
        {
            var block = new Block(Table, Columns, layout == FileLayout.Rows);
            return Numbers is not null ? Mapping.Of(block, CellKind.Places) with { Numbers = Numbers }
                : Options.Cells is { } cells ? Mapping.Of(block, cells)
                : null;
        }

        if (layout == FileLayout.Lists && (Column[])[.. Items ?? [], .. Columns ?? []] is [Column item, Column places])
            return new Mapping(Table, FileLayout.Lists) { Items = [item], Numbers = [new(places, CellKind.Places)] };
        if (layout is not (FileLayout.Long or FileLayout.List))
            return null;

        int keys = layout == FileLayout.Long ? 1 : 0;
        (Column[]? rankings, Column[]? items, Column[] numbers) = NamesRoles || !(Columns?.Length - keys is 1 or 2)
            ? (keys == 0 ? [] : Rankings, Items, Columns ?? [])
            : (Columns![..keys], [Columns[keys]], Columns[(keys + 1)..]);
        NumberColumn[]? directed = Numbers
            ?? (Options.Cells is CellKind.Places or CellKind.Scores
                ? numbers.Length > 0 ? Mapping.All(numbers, Options.Cells.Value) : null
                : numbers.Length == 0 ? [] : null);
        return rankings is null || items is null || directed is null
            ? null
            : new Mapping(Table, layout.Value) { Rankings = rankings, Items = items, Numbers = directed };
    }

    /// <summary>The mapping with the roles that the options give, or null where it goes against them.</summary>
    public Mapping? Apply(Mapping mapping)
    {
        bool fits = (Layout is null || Layout == mapping.Layout)
            && (Numbers is null
                ? Options.Cells is null || Options.Cells == mapping.Cells
                : Columns!.SequenceEqual(mapping.Numbers.Select(number => number.Column)))
            && (Weights is null or [] || mapping.TakesWeights)
            && (Items is null || (!mapping.ByRows && mapping.Listed.Length == 0))
            && (Rankings is null || mapping.ByRows || Rankings.SequenceEqual(mapping.Rankings))
            && (Options.ItemSeparator is null || mapping.Notation is not null);
        return !fits ? null : mapping with
        {
            Numbers = Numbers ?? mapping.Numbers,
            Items = Items ?? mapping.Items,
            Labels = mapping.ByRows ? Rankings ?? mapping.Labels : mapping.Labels,
            Groups = Groups ?? mapping.Groups,
            Weights = Weights is null ? mapping.Weights : Weights.FirstOrDefault(),
        };
    }

    // Beside --columns, the two options name the exceptions to --cells.
    private NumberColumn[]? NumbersOf(Column[] places, Column[] scores)
    {
        if (places.Intersect(scores).FirstOrDefault() is { } both)
            throw Table.Error($"--places and --scores both name {both}", "Give it one direction");
        if (places.Length + scores.Length == 0)
            return null;

        Column[] others = [.. (Columns ?? []).Except(places).Except(scores)];
        if (others.Length > 0 && Options.Cells is null or CellKind.Items)
        {
            throw Table.Error($"--columns names {others[0]}, which neither --places nor --scores does",
                "Give --cells for the rest, or leave out --columns and name other roles with --item and --ranking");
        }

        NumberColumn[] all =
        [
            .. Mapping.All(places, CellKind.Places), .. Mapping.All(scores, CellKind.Scores),
            .. Mapping.All(others, Options.Cells.GetValueOrDefault()),
        ];
        return all.Length == places.Length || all.Length == scores.Length
            ? all
            : [.. all.OrderBy(number => number.Column.Index)];
    }
}
