using Ulam.Formats.Auditing;
using Ulam.Formats.Collecting;
using Ulam.Formats.Detection;
using Ulam.Formats.Mappings;
using Ulam.Formats.Tables;
using Ulam.Formats.Text;

namespace Ulam.Formats.Choosing;

/// <summary>A table as a mapping reads it. The audit runs when its doubts are first asked for.</summary>
/// <param name="mapping">The mapping.</param>
/// <param name="fit">How well the table bears it out.</param>
/// <param name="stated">What the user said, which settles some doubts.</param>
/// <param name="files">How many files the input has.</param>
internal sealed class MappedReading(Mapping mapping, Fit fit, Statement stated, int files)
    : TableReading(mapping.Table, mapping.Layout, fit)
{
    public Mapping Mapping => mapping;

    public Sample Sample => field ??= new Sample(mapping);

    /// <summary>Whether another reading differs from it only in what a 0 means.</summary>
    public bool ZeroIsInDoubt { get; init; }

    /// <summary>Whether it mends another, so that it leaves columns out on purpose.</summary>
    private bool IsRevised { get; init; }

    public override Doubt[] Doubts => field ??= mapping.IsOwnFormat ? [] :
    [
        .. Audit.Of(Sample, files).Where(IsOpen),
        .. ZeroIsInDoubt ? [new Doubt(Sign.Filler, Severity.Slight, "0 may be the best place, or may mean unranked")]
            : (Doubt[])[],
    ];

    public override InputKind Kind => mapping.Kind();

    public override IEnumerable<Column> Leftovers => mapping.Leftovers;

    /// <summary>The readings in which one of its doubts is mended.</summary>
    public IEnumerable<MappedReading> Revisions()
    {
        // Columns that do not belong go first, and all at once, since they may be what the other doubts are about.
        Doubt[] odd = Array.FindAll(Doubts, doubt => doubt.Sign == Sign.OddColumns);
        Doubt[] doubts = odd.Length == 0 ? Doubts
            : [odd[0] with { Columns = [.. odd.SelectMany(doubt => doubt.Columns)] }, .. odd.Length > 1
                ? odd[..1]
                : []];
        return from revised in mapping.LinesAre is null ? doubts.SelectMany(Revise) : []
               where stated.Apply(revised) is not null
               select new MappedReading(revised, Fit < Fit.Probable ? Fit : Fit.Probable, stated, files)
               {
                   ZeroIsInDoubt = ZeroIsInDoubt,
                   IsRevised = true,
               };
    }

    public override void Read(Collector into)
    {
        into.UsedOptions.UnionWith([nameof(ReadOptions.Cells), nameof(ReadOptions.Columns), nameof(ReadOptions.Weights),
            nameof(ReadOptions.Ranking), nameof(ReadOptions.Item), nameof(ReadOptions.Places),
                nameof(ReadOptions.Scores),
            nameof(ReadOptions.GroupBy), nameof(ReadOptions.ItemSeparator)]);
        new MappingReader(mapping, into).Read();
    }

    protected override string Describe() => mapping.Describe();

    protected override ReadOptions State(ReadOptions given, IReadOnlySet<Sign> raised)
    {
        if (mapping.LinesAre is not null)
            return given;

        static string Named(Column[] columns) => columns.Length > 0 ? ColumnList.Format(columns) : "none";
        bool StatesGroups() => mapping.Groups.Length > 0 || (raised.Contains(Sign.Queries) && !mapping.ByRows)
            || Doubts.Any(doubt => doubt.Sign == Sign.Queries);
        bool statesMarks = ZeroIsInDoubt || Doubts.Any(doubt => doubt.Sign == Sign.Filler)
            || mapping.Unranked.Any(text => !Table.ValueOf(text).IsNumber);
        return WithColumns(given) with
        {
            GroupBy = given.GroupBy ?? (StatesGroups() ? Named(mapping.Groups) : null),
            Weights = given.Weights ?? (raised.Contains(Sign.Counts) && mapping.TakesWeights
                ? Named(mapping.Weights is { } counts ? [counts] : []) : null),
            Unranked = given.Unranked ?? (statesMarks ? Marks() : null),
        };
    }

    // --columns and --cells are the shortest way, where they can say it all.
    private ReadOptions WithColumns(ReadOptions given)
    {
        string? Having(CellKind direction) => mapping.Numbers.Where(number => number.Direction == direction)
            .Select(number => number.Column).ToArray() is { Length: > 0 } columns ? ColumnList.Format(columns) : null;

        bool isByOrder = Layout is FileLayout.Long or FileLayout.List;
        bool isShort = mapping.Cells is not null && stated.Numbers is null && (!isByOrder
            || (!stated.NamesRoles && mapping is { Items.Length: 1, Rankings.Length: <= 1, Numbers.Length: <= 1 }));
        bool namesItem = mapping.Items.Length > 0 && (isByOrder
            ? !isShort
            : !Detectors.RowNames(mapping with { Items = [] }).SequenceEqual(mapping.Items));
        ReadOptions options = given with { Item = given.Item ?? (namesItem ? ColumnList.Format(mapping.Items) : null) };
        if (!isShort)
        {
            return options with
            {
                Ranking = given.Ranking ?? (Layout == FileLayout.Long ? ColumnList.Format(mapping.Rankings) : null),
                Places = stated.Numbers is null ? Having(CellKind.Places) : given.Places,
                Scores = stated.Numbers is null ? Having(CellKind.Scores) : given.Scores,
            };
        }

        Column[] inOrder = isByOrder ? [.. mapping.Rankings, .. mapping.Items, .. mapping.Entries] : mapping.Entries;
        return options with
        {
            Cells = given.Cells ?? (Layout == FileLayout.Cell || mapping.Entries.Length == 0 ? null : mapping.Cells),
            Columns = given.Columns
                ?? (Table.Columns.Length > 1 || Layout != FileLayout.Cell ? ColumnList.Format(inOrder) : null),
        };
    }

    // The option replaces the usual marks, so it repeats those of them that the cells have.
    private string Marks()
    {
        IEnumerable<int> usual =
            mapping.Listed.SelectMany(Table.Down).Where(text => Table.ValueOf(text).Kind == ValueKind.Absent);
        string marks =
            string.Join(',', mapping.Unranked.Concat(usual).Distinct().Select(text => Table.Grid.Texts[text]));
        return marks.Length > 0 ? marks : "none";
    }

    // The user's word settles what it speaks of. Whoever states the whole mapping is asked only about what it leaves
    // out.
    private bool IsOpen(Doubt doubt)
    {
        ReadOptions said = stated.Options;
        bool isWhole = stated.Whole() is not null;
        return doubt.Sign switch
        {
            Sign.Filler => said.Unranked is null && !isWhole,
            Sign.Counts => said.Weights is null && (!isWhole || doubt.Severity > Severity.Slight),
            Sign.Queries => said.GroupBy is null && !isWhole,
            Sign.Direction => said.Cells is null && stated.Numbers is null && !isWhole,
            Sign.OddColumns => stated.Columns is null && !isWhole,
            Sign.UnreadColumns => stated.Columns is null && !isWhole && !IsRevised,
            _ => !isWhole && (stated.Layout is null || Layout == FileLayout.Long
                || (Layout == FileLayout.List && mapping.LinesAre is null)),
        };
    }

    private IEnumerable<Mapping> Revise(Doubt doubt)
    {
        NumberColumn[] others = [.. mapping.Numbers.Where(number => !doubt.Columns.Contains(number.Column))];
        Column[] keys = [.. mapping.Rankings.Except(doubt.Columns)];
        Mapping[] dropped = others.Length > 0 && others.Length < mapping.Numbers.Length && stated.Columns is null
            ? [mapping with { Numbers = others }]
            : [];
        return doubt.Sign switch
        {
            Sign.Filler when doubt.Cell > 0 => [mapping with { Unranked = [.. mapping.Unranked, doubt.Cell] }],
            Sign.Counts when mapping.TakesWeights =>
                [mapping with { Weights = doubt.Columns[0], Labels = [.. mapping.Labels.Except(doubt.Columns)] }],
            Sign.OddColumns => dropped,
            Sign.UnreadColumns when doubt.Columns.Length > 0 && Fit >= Fit.Fair =>
            [
                mapping with
                {
                    Numbers = Mapping.All(mapping.Entries.Union(doubt.Columns).OrderBy(column => column.Index),
                        mapping.Numbers[0].Direction),
                },
            ],
            Sign.Direction when doubt.Columns.Length > 0 =>
            [
                mapping with
                {
                    Numbers = [.. mapping.Numbers.Select(number => others.Contains(number)
                        ? number
                        : number.Reversed())],
                },
                .. dropped,
            ],
            Sign.Queries when keys.Length == mapping.Rankings.Length || stated.Columns is null =>
            [
                mapping with
                {
                    Groups = [.. mapping.Groups, .. doubt.Columns],
                    Rankings = keys,
                    Layout = Layout == FileLayout.Long && keys.Length == 0 ? FileLayout.List : Layout,
                },
            ],
            _ => [],
        };
    }
}
