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

    /// <summary>The name of the encoding of text that has no byte-order mark, such as <c>windows-1251</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether anything that would be a warning is an error.</summary>
    public bool Strict { get; init; }

    /// <summary>What the path <c>-</c> reads, instead of the process's standard input. It stays open.</summary>
    public Stream? StandardInput { get; init; }

    /// <summary>Stops the reading, which then throws an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
