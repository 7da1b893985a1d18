using Ulam.Formats.Auditing;
using Ulam.Formats.Collecting;
using Ulam.Formats.Detection;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Choosing;

/// <summary>One way to read a table: a mapping with its audit, or the claim of a named format.</summary>
internal abstract class TableReading(Table table, FileLayout layout, Fit fit)
{
    public Table Table => table;

    public FileLayout Layout => layout;

    public Fit Fit => fit;

    /// <summary>What speaks against it, gravest first.</summary>
    public virtual Doubt[] Doubts => [];

    public bool IsNonsense => Doubts is [{ Severity: Severity.Fatal }, ..];

    public abstract InputKind Kind { get; }

    /// <summary>The columns that have cells and no role.</summary>
    public abstract IEnumerable<Column> Leftovers { get; }

    public string Description =>
        (table.Grid.Sheet is { } sheet ? $"on sheet {Wording.Quote(sheet)}, " : "") + Describe();

    public abstract void Read(Collector into);

    /// <summary>The user's options, with those added that choose this reading.</summary>
    public ReadOptions Options(ReadOptions given) =>
        State(given with { Layout = given.Layout ?? layout, Sheet = given.Sheet ?? table.Grid.Sheet });

    protected abstract string Describe();

    protected abstract ReadOptions State(ReadOptions given);
}

/// <summary>A table as a named format reads it.</summary>
internal sealed class ClaimedReading(Table table, FileLayout layout, TableClaim claim) : TableReading(table, layout,
    claim.Confidence switch { Confidence.Certain => Fit.Certain, Confidence.Likely => Fit.Likely, _ => Fit.Probable })
{
    public override InputKind Kind => claim.Kind;

    public override IEnumerable<Column> Leftovers => claim.Columns.Length + claim.AlsoReads.Length == 0
        ? []
        : Table.Columns.Except([.. claim.Columns, .. claim.AlsoReads]).Where(column => column.Filled > 0);

    public override void Read(Collector into)
    {
        into.UsedOptions.Add(nameof(ReadOptions.Columns));
        claim.Read(into);
    }

    protected override string Describe() => claim.Description;

    protected override ReadOptions State(ReadOptions given) =>
        given with { Columns = given.Columns ?? (claim.Columns.Length > 0 ? ColumnList.Format(claim.Columns) : null) };
}
