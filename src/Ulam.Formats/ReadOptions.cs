namespace Ulam.Formats;

/// <summary>
/// What the reader is told about its input. It works out whatever is left unset, or stops and asks. Messages name each
/// property as the command line does, so <c>--header-rows</c> is <see cref="HeaderRows"/>.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>
    /// What a ranking says of the items it leaves out. Unset, that is nothing, but last in TREC runs.
    /// </summary>
    public MissingRule? Missing { get; init; }

    /// <summary>
    /// Whether, where neither <see cref="Missing"/> nor the file states a rule, items that are left out are tied last
    /// in all ballots, lists and runs. See <see cref="InputKind"/>.
    /// </summary>
    public bool MissingFollowsKind { get; init; }

    /// <summary>The one query or linkage group to read.</summary>
    public string? Group { get; init; }

    /// <summary>How the files hold their rankings.</summary>
    public FileLayout? Layout { get; init; }

    /// <summary>What the cells of a table hold.</summary>
    public CellKind? Cells { get; init; }

    /// <summary>
    /// The columns to read, by title or by number from 1, as in <c>2,5-9</c>. A long table takes the ranking, the item
    /// and the number in that order; a map the group, the marker and the position; a list the item and the number.
    /// </summary>
    public string? Columns { get; init; }

    /// <summary>
    /// The columns that together tell to which ranking a row belongs, or <c>none</c>. Where each row is a ranking, they
    /// name it. Like all lists of columns, it is written as <see cref="Columns"/> is.
    /// </summary>
    public string? Ranking { get; init; }

    /// <summary>The columns that together name the item of a row.</summary>
    public string? Item { get; init; }

    /// <summary>The columns of numbers of which the lowest is best.</summary>
    public string? Places { get; init; }

    /// <summary>The columns of numbers of which the highest is best.</summary>
    public string? Scores { get; init; }

    /// <summary>The columns that cut a table into groups, each a problem of its own, or <c>none</c>.</summary>
    public string? GroupBy { get; init; }

    /// <summary>
    /// Conditions that a table's rows must meet, such as <c>Year=2014</c>, <c>Status!=void</c> or <c>Rank&lt;=10</c>.
    /// Those with <c>=</c> on one column are alternatives.
    /// </summary>
    public IReadOnlyList<string>? Where { get; init; }

    /// <summary>
    /// The lines of a text or the rows of a sheet to read, header included: <c>5-40</c> or <c>5-</c>.
    /// </summary>
    public string? Lines { get; init; }

    /// <summary>
    /// Weights for columns that are rankings: one for each, as in <c>2,1,0.5</c>, or for some, as in <c>MMLU=2</c>.
    /// </summary>
    public string? ColumnWeights { get; init; }

    /// <summary>The column that says how many times each ranking counts, or <c>none</c>.</summary>
    public string? Weights { get; init; }

    /// <summary>
    /// A factor on the weights of each file's rankings, in the order of the files. A folder's are in order of name.
    /// </summary>
    public IReadOnlyList<double>? FileWeights { get; init; }

    /// <summary>
    /// The cells that mean "not ranked", as in <c>0,99,NA</c>, or <c>none</c>. They replace the usual ones. A blank
    /// cell always means that.
    /// </summary>
    public string? Unranked { get; init; }

    /// <summary>How many rows stand above a table's data, titles included and blank rows not.</summary>
    public int? HeaderRows { get; init; }

    /// <summary>The sheet of a workbook, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>What stands between cells: one character, or <c>tab</c>, <c>space</c> or <c>none</c>.</summary>
    public string? Separator { get; init; }

    /// <summary>
    /// What stands between the items within one cell: any text, or <c>space</c>, <c>tab</c>, <c>newline</c>, or
    /// <c>none</c> where each letter is an item.
    /// </summary>
    public string? ItemSeparator { get; init; }

    /// <summary>The name of the encoding of text that has no byte-order mark, such as <c>windows-1251</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether anything that would be a warning is an error.</summary>
    public bool Strict { get; init; }

    /// <summary>What the path <c>-</c> reads, instead of the process's standard input. It stays open.</summary>
    public Stream? StandardInput { get; init; }

    /// <summary>Stops the reading, which then throws an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
