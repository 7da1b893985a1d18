using Ulam.Formats.Tables;

namespace Ulam.Formats.Collecting;

/// <summary>
/// A named format that is a table, whether that comes as text, as a sheet or as JSON records. Its claims compete with
/// the mappings that the detectors propose.
/// </summary>
internal interface ITableFormat
{
    FileLayout Layout { get; }

    /// <summary>
    /// The ways in which the table could be of this format, likeliest first. It is not asked where the user names
    /// another layout, and where the user names this one, a claim that stands alone is taken.
    /// </summary>
    /// <param name="table">The table.</param>
    /// <param name="into">Gives the options and the files. Nothing is added to it until a claim is read.</param>
    IEnumerable<TableClaim> Claim(Table table, Collector into);
}

/// <summary>How well a table bears out a reading.</summary>
internal enum Confidence
{
    /// <summary>Worth offering, and never taken unasked.</summary>
    Doubtful,

    /// <summary>The cells speak for it. It is taken where nothing else is as likely.</summary>
    Likely,

    /// <summary>The titles name this very format.</summary>
    Certain,
}

/// <summary>One way to read a table as a named format.</summary>
/// <param name="Confidence">How well the table bears it out.</param>
/// <param name="Description">What the user is told, as in "a genetic map, with markers in ...".</param>
/// <param name="Kind">The kind of rankings that it gives.</param>
/// <param name="Read">Adds the rankings, but no account. It may run more than once, to preview the reading.</param>
internal sealed record TableClaim(Confidence Confidence, string Description, InputKind Kind, Action<Collector> Read)
{
    /// <summary>What <c>--columns</c> must name to choose it, or nothing where the layout is enough.</summary>
    public Column[] Columns { get; init; } = [];

    /// <summary>The other columns that it reads. Those in neither list are noted as not read.</summary>
    public Column[] AlsoReads { get; init; } = [];
}
