using Ulam.Formats.Auditing;
using Ulam.Formats.Collecting;
using Ulam.Formats.Detection;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;

namespace Ulam.Formats.Choosing;

/// <summary>A table as a mapping reads it. The audit runs when its doubts are first asked for.</summary>
/// <param name="mapping">The mapping.</param>
/// <param name="fit">How well the table bears it out.</param>
/// <param name="stated">What the user said, which settles some doubts.</param>
/// <param name="files">How many files the input has.</param>
internal sealed class MappedReading(Mapping mapping, Fit fit, Statement stated, int files)
    : TableReading(mapping.Table, mapping.Layout, fit)
{
    private static readonly Doubt AboutZero =
        new(Sign.Filler, Severity.Slight, "0 may be the best place, or may mean unranked");

    private static readonly string[] OptionsOfMappings =
    [
        nameof(ReadOptions.Cells), nameof(ReadOptions.Columns), nameof(ReadOptions.Ranking), nameof(ReadOptions.Item),
        nameof(ReadOptions.Places), nameof(ReadOptions.Scores), nameof(ReadOptions.GroupBy),
        nameof(ReadOptions.Weights), nameof(ReadOptions.ItemSeparator),
    ];

    public Mapping Mapping => mapping;

    public Sample Sample => field ??= new Sample(mapping);

    /// <summary>Whether another reading differs from it only in what a 0 means.</summary>
    public bool ZeroIsInDoubt { get; init; }

    public override Doubt[] Doubts => field ??= mapping.IsOwnFormat
        ? []
        : [.. Audit.Of(Sample, files).Where(IsOpen).Select(Weighed).Concat(ZeroIsInDoubt ? [AboutZero] : [])];

    public override InputKind Kind => mapping.Kind();

    public override IEnumerable<Column> Leftovers => mapping.Leftovers;

    /// <summary>Whether it mends another, so that it leaves columns out on purpose.</summary>
    private bool IsRevised { get; init; }

    /// <summary>The readings in which its doubts are mended. They are offered, and never taken unasked.</summary>
    public IEnumerable<MappedReading> Revised()
    {
        Fit offered = (Fit < Fit.Probable ? Fit : Fit.Probable) - (IsNonsense ? 1 : 0);
        return from revised in Revisions.Of(mapping, Doubts, mayChangeColumns: stated.Columns is null)
               where offered > Fit.Possible && stated.Apply(revised) is not null
               select new MappedReading(revised, offered, stated, files)
               {
                   ZeroIsInDoubt = ZeroIsInDoubt,
                   IsRevised = true,
               };
    }

    public override void Read(Collector into)
    {
        into.UsedOptions.UnionWith(OptionsOfMappings);
        new MappingReader(mapping, into).Read();
    }

    protected override string Describe() => mapping.Describe();

    protected override ReadOptions State(ReadOptions given) => MappingOptions.Of(mapping, Doubts, stated, given);

    // The user's word settles what it speaks of. Whoever states a whole mapping is asked only about its counts.
    private bool IsOpen(Doubt doubt)
    {
        ReadOptions said = stated.Options;
        if (stated.Whole() is not null)
            return doubt is { Sign: Sign.Counts, Severity: > Severity.Slight } && said.Weights is null;

        // The layout of a long table or a list leaves open which columns make it.
        bool layoutSettles = Layout is not (FileLayout.Long or FileLayout.List) || mapping.LinesAre is not null;
        return doubt.Sign switch
        {
            Sign.Filler => said.Unranked is null,
            Sign.Counts => said.Weights is null,
            Sign.Queries => said.GroupBy is null && (doubt.Severity > Severity.Slight || said.Ranking is null),
            Sign.Direction => said.Cells is null && stated.Numbers is null,
            Sign.OddColumns => stated.Columns is null,
            Sign.UnreadColumns => stated.Columns is null && !IsRevised,
            _ => stated.Layout is null || (!layoutSettles && stated.Columns is null),
        };
    }

    // Where the signs point both ways, the reading that was turned round for one of them is the likelier.
    private Doubt Weighed(Doubt doubt) =>
        IsRevised && doubt.Sign == Sign.Direction ? doubt with { Severity = Severity.Slight } : doubt;
}
