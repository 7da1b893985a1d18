using Ulam.Formats.Auditing;
using Ulam.Formats.Collecting;
using Ulam.Formats.Detection;

namespace Ulam.Formats.Choosing;

/// <summary>
/// Asks which reading is meant. The readings are mended where the audit says how, put in order by their fit and their
/// doubts, and shown with the options that choose them and the first ranking that they give.
/// </summary>
internal static class Question
{
    private const int MaxAudited = 30;
    private const int MaxRevisions = 40;
    private const int AlwaysShown = 4;
    private const int MaxShown = 6;

    /// <param name="path">The file.</param>
    /// <param name="readings">The readings, in order of fit.</param>
    /// <param name="real">The input of which the file is a part.</param>
    public static ProfileFormatException Ask(string path, TableReading[] readings, Collector real)
    {
        // What nothing speaks for is offered only to a user who has ruled out the rest.
        bool isNarrowed = real.Options is { Layout: not null } or { Cells: not null } or { Columns: not null };
        Fit least = isNarrowed && readings.All(reading => reading.Fit == Fit.Possible || reading.IsNonsense)
            ? Fit.Possible
            : Fit.Unlikely;
        List<TableReading> audited =
            WithRevisions([.. readings.Where(reading => reading.Fit >= least).Take(MaxAudited)], real);
        TableReading[] sensible = InOrder(audited.Where(reading => !reading.IsNonsense));

        List<(TableReading Reading, OfferedReading Offer)> offers = [];
        ProfileFormatException? fault = null;
        foreach (TableReading reading in sensible.TakeWhile(next => IsWorthShowing(next, sensible[0], offers.Count)))
        {
            try
            {
                if (!offers.Any(offer => ReadAlike(offer.Reading, reading)) && Offer(reading, real) is { } offer
                    && !offers.Any(other => other.Offer.Arguments.SequenceEqual(offer.Arguments)))
                {
                    offers.Add((reading, offer));
                }
            }
            catch (ProfileFormatException unreadable)
            {
                fault ??= unreadable;
            }
        }

        Doubt? doubt = audited.FirstOrDefault()?.Doubts.FirstOrDefault();
        if (offers.Count == 0)
        {
            return fault ?? new ProfileFormatException(path, 0,
                $"no rankings were found{(doubt is null ? "" : $": {doubt.Text}")}",
                "If it holds some, say where with --layout, --cells and --columns, "
                + "or check --separator and --header-rows");
        }

        string cause = offers[0].Reading.Fit <= Fit.Unlikely ? "nothing shows that the table holds rankings"
            : doubt is { Severity: < Severity.Fatal } ? $"it is not clear how to read the table: {doubt.Text}"
            : offers.Count > 1 ? "the table can be read in more than one way"
            : "the table does not show how to read it";
        return Of(path, cause, [.. offers.Select(each => each.Offer)],
            "\n\nAny other reading can be stated too: see --ranking, --item, --places and --scores in the help."
            + "\nIf the first row is "
            + (offers[0].Reading.Table.HasHeader ? "no header, add --header-rows 0" : "a header, add --header-rows 1"));
    }

    /// <summary>The question that offers the readings in their order, with some advice after them.</summary>
    public static ProfileFormatException Of(
        string path, string cause, ImmutableArray<OfferedReading> offers, string advice = "\n\nGive one of them") =>
        new(path, 0, cause, "Add the options of the reading that you mean:\n"
            + string.Concat(offers.Select(offer => $"\n  {offer.ToString().Replace("\n", "\n      ")}")) + advice)
        {
            Readings = offers,
        };

    /// <summary>A reading with its first ranking, which is read without touching the real input.</summary>
    public static OfferedReading Offer(
        Collector real, ReadOptions options, string description, ImmutableArray<string> doubts, Action<Collector> read)
    {
        var scratch = new Collector(real.Options with { Strict = false, Group = null, FileWeights = null }, real.Files)
        {
            IsPreview = true,
        };
        read(scratch);
        return new OfferedReading(real.Options, options)
        {
            Description = description,
            Doubts = doubts,
            First = FirstRanking(scratch),
        };
    }

    // A revision is put right after its original, and may be revised in turn.
    private static List<TableReading> WithRevisions(List<TableReading> readings, Collector real)
    {
        static string KeyOf(TableReading reading) =>
            $"{reading.Description} {string.Join(',', (reading as MappedReading)?.Mapping.Unranked ?? [])}";

        HashSet<string> known = [.. readings.Select(KeyOf)];
        for (int at = 0, most = readings.Count + MaxRevisions; at < readings.Count && readings.Count < most; at++)
        {
            real.Options.CancellationToken.ThrowIfCancellationRequested();
            if (readings[at] is MappedReading original)
                readings.InsertRange(at + 1, [.. original.Revised().Where(reading => known.Add(KeyOf(reading)))]);
        }

        return readings;
    }

    // A doubt takes a reading down among those that are only offered, and each further one takes it lower. That other
    // columns could be read too is no fault of a reading that is one of several.
    private static double Standing(TableReading reading) => reading.Doubts.Length == 0
        ? (int)reading.Fit
        : Math.Min((int)reading.Fit, (int)Fit.Probable + 0.4) - reading.Doubts.Sum(doubt => doubt switch
        {
            { Severity: Severity.Grave } => 1.3,
            { Sign: Sign.UnreadColumns, Columns: [] } => 0,
            _ => 0.45,
        });

    // Where the first two are variants of one idea, the third is another, unless that is far less likely.
    private static TableReading[] InOrder(IEnumerable<TableReading> readings)
    {
        List<TableReading> ordered = [.. readings.OrderByDescending(Standing)];
        int other = ordered.FindIndex(reading => reading.Layout != ordered[0].Layout);
        if (other > 2 && Standing(ordered[other]) >= Standing(ordered[2]) - 1)
        {
            ordered.Insert(2, ordered[other]);
            ordered.RemoveAt(other + 1);
        }

        return [.. ordered];
    }

    // Weak readings would only distract from a choice between good ones.
    private static bool IsWorthShowing(TableReading next, TableReading best, int shown) => shown < AlwaysShown
        ? Standing(next) > Math.Min(Standing(best), (int)Fit.Probable) - 2.5 || shown == 0
        : shown < MaxShown && Standing(next) > Math.Min(Standing(best), (int)Fit.Probable) - 1.5;

    private static bool ReadAlike(TableReading first, TableReading second) =>
        first is MappedReading one && second is MappedReading other && one.Sample.ReadsLike(other.Sample);

    private static OfferedReading Offer(TableReading reading, Collector real) =>
        Offer(real, reading.Options(real.Options), reading.Description,
            [.. reading.Doubts.Select(doubt => doubt.Text)], reading.Read);

    private static ImmutableArray<ImmutableArray<string>> FirstRanking(Collector found)
    {
        if (found.Groups.Select(found.Draft).FirstOrDefault(draft => draft.Count > 0)?.Build() is not { } profile)
            return [];

        Ranking first = profile.Rankings[0];
        return [.. Enumerable.Range(0, first.Count).GroupBy(entry => first.Tiers[entry],
            entry => profile.NameOf(first.Items[entry]), (_, tier) => tier.ToImmutableArray())];
    }
}
