using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Layouts;

/// <summary>A table that a named format reads.</summary>
internal sealed record ClaimedReading(Table Table, FileLayout Layout, TableClaim Claim)
    : TableReading(Table, Layout, null, Claim.Columns)
{
    public static IEnumerable<TableReading> Of(ITableFormat format, Table table, Collector into) =>
        into.Options.Layout is null or FileLayout.Json || into.Options.Layout == format.Layout
            ? format.Claim(table, into).Select(claim => new ClaimedReading(table, format.Layout, claim)
            {
                Fit = claim.Confidence switch
                {
                    Confidence.Certain => Fit.Certain,
                    Confidence.Likely => Fit.Likely,
                    _ => Fit.Doubtful,
                },
            })
            : [];

    public override string Describe() => Claim.Description;

    public override IEnumerable<Column?> Labels() => Claim.AlsoReads;

    public override void Read(Collector into) => Claim.Read(into);
}
