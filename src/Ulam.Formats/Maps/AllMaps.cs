using System.Text.RegularExpressions;

using Ulam.Formats.Collecting;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Maps;

/// <summary>
/// The maps from which ALLMAPS orders the scaffolds of a genome. A row is a marker: its scaffold, its base there, its
/// linkage group and its genetic position. Merged into one BED file, the fourth column is <c>map-group:position</c>.
/// The items are the scaffolds, each at the median position of its markers in a group.
/// </summary>
internal static partial class AllMaps
{
    private const string Description = "for ALLMAPS, with each scaffold at the median position of its markers";

    public static TableClaim? Claim(Table table)
    {
        if (table.Columns is [Column bedScaffold, { IsNumeric: true }, { IsNumeric: true }, Column names, ..]
            && table.Down(names).All(text => BedName().IsMatch(table.Grid.Texts[text])))
        {
            return ClaimOf(table, Confidence.Certain, $"genetic maps {Description}", row =>
            {
                GroupCollection name = BedName().Match(table.TextAt(row, names)).Groups;
                double? position = Numbers.Parse(name[3].ValueSpan, decimalComma: false);
                return new Marker(name[1].Value, name[2].Value, table.TextAt(row, bedScaffold), position);
            });
        }

        if ((ByTitles(table) ?? table.Columns)
                is not [Column scaffold, { IsNumeric: true } at, Column group, { IsNumeric: true } genetic]
            || ConfidenceOf(table, scaffold, at, group, genetic) is not { } confidence)
        {
            return null;
        }

        return ClaimOf(table, confidence, $"a genetic map {Description}", row => new Marker(
            null, MapTable.LabelOf(table.TextAt(row, group)), table.TextAt(row, scaffold),
            table.ValueAt(row, genetic) is { IsNumber: true } value ? value.Number : null));
    }

    // The four columns in any order and among others. A table that names its markers is a map of those.
    private static Column[]? ByTitles(Table table)
    {
        Column[] Titled(bool saysScaffold, Hint hint) => [.. table.Columns
            .Where(column => ScaffoldWord().IsMatch(column.Title) == saysScaffold)
            .Where(column => (column.Mentions & (Hint.Position | Hint.Linkage)) == hint)];
        Column[][] found =
        [
            Titled(saysScaffold: true, Hint.None), Titled(saysScaffold: true, Hint.Position),
            Titled(saysScaffold: false, Hint.Linkage), Titled(saysScaffold: false, Hint.Position),
        ];
        return found.All(each => each.Length == 1) && !table.Columns.Any(column => column.Mentions.Has(Hint.Marker))
            ? [.. found.Select(each => each[0])]
            : null;
    }

    private static Confidence? ConfidenceOf(Table table, Column scaffold, Column at, Column group, Column genetic)
    {
        bool hasShape = !at.HasFractions && at.Least >= 0 && genetic.Least >= 0
            && group.Distinct <= (table.RowCount + 1) / 2;
        if (table.HasHeader)
        {
            bool saysMap = group.Mentions.Has(Hint.Linkage) || genetic.Mentions.Has(Hint.Position);
            return saysMap && ScaffoldWord().IsMatch(scaffold.Title) && !at.HasFractions ? Confidence.Certain : null;
        }

        // Bases run into the thousands, and centimorgans do not.
        if (!hasShape || !scaffold.IsText || at.Most < 1000 || genetic.Most >= 1000)
            return null;
        bool saysScaffold = ScaffoldWord().IsMatch(table.TextAt(0, scaffold));
        return saysScaffold ? Confidence.Certain : genetic.HasFractions ? Confidence.Doubtful : null;
    }

    private static TableClaim ClaimOf(
        Table table, Confidence confidence, string description, Func<int, Marker> markerAt)
    {
        return new TableClaim(confidence, description, InputKind.Maps, Read) { AlsoReads = table.Columns };

        void Read(Collector into)
        {
            var maps = new MapDraft(table.Grid.Path, into);
            List<Marker> markers = [];
            for (int row = 0; row < table.RowCount; row++)
            {
                if (markerAt(row) is { Position: not null, Label.Length: > 0, Scaffold.Length: > 0 } marker)
                    markers.Add(marker);
                else
                    into.Log.Warn(table.Grid.Path, table.LineOf(row), "the marker has no place", "The row is skipped");
            }

            foreach (IGrouping<Marker, Marker> scaffold in markers.GroupBy(marker => marker with { Position = null }))
            {
                double[] positions = [.. scaffold.Select(marker => marker.Position!.Value).Order()];
                LinkageGroup group = maps.GroupOf(scaffold.Key.Map, scaffold.Key.Label);
                group.Positions[scaffold.Key.Scaffold] =
                    (positions[(positions.Length - 1) / 2] + positions[positions.Length / 2]) / 2;
                group.Support[scaffold.Key.Scaffold] = positions.Length;
            }

            maps.Finish();
        }
    }

    [GeneratedRegex(@"^([^-:]+)-([^:]+):(-?[0-9]+\.[0-9]+)$")]
    private static partial Regex BedName();

    [GeneratedRegex("sca?f|contig|ctg|tig[0-9]|^sc_?[0-9]|^seq",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ScaffoldWord();

    private sealed record Marker(string? Map, string Label, string Scaffold, double? Position);
}
