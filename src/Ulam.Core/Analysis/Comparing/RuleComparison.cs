using System.Diagnostics;

using Ulam.Analysis.Comparing;
using Ulam.Rules;
using Ulam.Solving;

namespace Ulam;

/// <summary>
/// Every <see cref="ConsensusRule"/> on one profile. Without a time limit, each rule's order is the one that
/// <see cref="Aggregator"/> gives with the same options. It never changes, so threads may share it.
/// </summary>
public sealed class RuleComparison
{
    private const int MaxDisputed = 10;

    // Where unlisted items are last, only the first places matter, and the far larger gaps in the tail would hide them.
    private const int HeadPlaces = 20;

    // The rankings are halved up to this many times, and fewer where that would copy more than so many entries.
    private const int MaxSplits = 5, MaxSplitEntries = 500_000;

    // The part of a time limit for the orders, before the halves. The part of the effort for one rule's halves.
    private const double TimeForOrders = 0.6, EffortForHalves = 0.1;

    private RuleComparison(ImmutableArray<RuleOutcome> outcomes, double workShare, TimeSpan elapsed)
    {
        (Outcomes, Elapsed) = (outcomes, elapsed);
        Errors = new ErrorPattern(this[ConsensusRule.Blend].Aggregation, workShare);
        int places = Profile.Table.HasImplicitLastTier ? HeadPlaces : Profile.ItemCount;
        DisputedItems = [.. this[ConsensusRule.Blend].Aggregation.Centers[0].Items
            .Select(item => (Item: item, Positions: PositionsOf(item)))
            .Where(each => each.Positions.Count > 1 && each.Positions.First < places)
            .OrderByDescending(each => each.Positions.Count)
            .Take(MaxDisputed)
            .Select(each => each.Item)];
    }

    /// <summary>The rankings.</summary>
    public Profile Profile => Outcomes[0].Aggregation.Solution.Profile;

    /// <summary>One for each rule, in the order in which <see cref="ConsensusRule"/> lists them.</summary>
    public ImmutableArray<RuleOutcome> Outcomes { get; }

    /// <summary>
    /// Up to ten items whose places differ most between the rules, the largest difference first. Under
    /// <see cref="MissingRule.Last"/> they are among those that some rule puts in its first 20 places.
    /// </summary>
    public ImmutableArray<int> DisputedItems { get; }

    /// <summary>Whether the rankings differ from their consensus by far moves or by drift.</summary>
    public ErrorPattern Errors { get; }

    /// <summary>How long the comparison took, with that of any other profiles in the same call.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The outcome of one rule.</summary>
    public RuleOutcome this[ConsensusRule rule] => Outcomes[(int)rule];

    /// <summary>Compares the rules. A call that is cancelled or runs out of time returns what it has.</summary>
    /// <param name="profile">The rankings.</param>
    /// <param name="options">The blend's weight, and the effort for each rule or the time for all.</param>
    /// <param name="cancellationToken">Ends the searches early.</param>
    /// <exception cref="ArgumentException">The options ask for more than one cluster.</exception>
    public static RuleComparison Of(
        Profile profile, AggregationOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profile);
        return OfEach([profile], options, cancellationToken)[0];
    }

    /// <summary>The same for independent profiles, which share the limits.</summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static ImmutableArray<RuleComparison> OfEach(
        IReadOnlyList<Profile> profiles,
        AggregationOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(profiles);
        options ??= new();
        if (options.Search.K > 1)
            throw new ArgumentException("A comparison has one order for each rule, so K must be 1.", nameof(options));

        long start = Stopwatch.GetTimestamp();
        var limits = new SharedLimits(SharedLimits.LimitsOf(options.Search), cancellationToken);
        double[] shares = SharedLimits.WorkShares(profiles);
        ImmutableArray<Aggregation>[] orders =
            ApplyEachRule(profiles, options, limits.Split(1, TimeForOrders), stopsEarly: false, cancellationToken);
        OverruledMajorities[][] overruled = limits.Map(orders, rule => rule.Select((each, profile) =>
            new OverruledMajorities(each.Solution, ClusterMembers.Of(each.Solution), shares[profile], limits.Stop))
            .ToArray());
        double?[][] agreement = AgreementOnHalves(profiles, options, limits, cancellationToken);

        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        return [.. profiles.Select((_, profile) => new RuleComparison(
            [.. orders.Select((own, rule) =>
                new RuleOutcome(own[profile], overruled[rule][profile], agreement[rule][profile]))],
            shares[profile],
            elapsed))];
    }

    /// <summary>The best and the worst position that any rule gives the item.</summary>
    public PositionRange PositionsOf(int item) => Outcomes
        .Select(outcome => outcome.Aggregation.Centers[0].PositionOf(item))
        .Select(position => new PositionRange(position, position))
        .Aggregate((one, other) => one.Including(other));

    // By rule and profile. The rules that only sort go first, and the three that search share the time that is left.
    // Where it stops early, a rule whose turn comes after the limit gets no results.
    private static ImmutableArray<Aggregation>[] ApplyEachRule(
        IReadOnlyList<Profile> profiles, AggregationOptions options, SharedLimits limits, bool stopsEarly,
        CancellationToken cancellationToken)
    {
        ConsensusRule[] rules = Enum.GetValues<ConsensusRule>();
        var results = new ImmutableArray<Aggregation>[rules.Length];
        int searchesLeft = rules.Count(Searches);
        foreach (ConsensusRule rule in rules.OrderBy(Searches))
        {
            SolveOptions search = limits.Part(1, Searches(rule) ? 1.0 / searchesLeft-- : 1);
            results[(int)rule] = stopsEarly && limits.AreReached
                ? []
                : Aggregator.AggregateEach(profiles, options with { Rule = rule, Search = search }, cancellationToken);
        }

        return results;

        bool Searches(ConsensusRule rule) => CostWeights.Of(options with { Rule = rule }) is not null;
    }

    // By rule and profile. Every rule gets the same halves.
    private static double?[][] AgreementOnHalves(
        IReadOnlyList<Profile> profiles, AggregationOptions options, SharedLimits limits, CancellationToken token)
    {
        long entries = profiles.Sum(profile => (long)profile.Table.EntryCount);
        int count = (int)Math.Clamp(MaxSplitEntries / (entries + 1), 1, MaxSplits);
        var random = new RandomSource((ulong)options.Search.Seed);
        (int Profile, SplitHalves Split)[] splits =
        [
            .. from profile in Enumerable.Range(0, profiles.Count)
               where profiles[profile].TotalWeight >= 2 && !limits.AreReached
               from _ in Enumerable.Range(0, count)
               select (profile, new SplitHalves(profiles[profile].Table, random)),
        ];

        Profile[] halves = [.. splits.SelectMany(each => each.Split.Halves)];
        SharedLimits own = limits.Split(EffortForHalves, 0.9);
        return Array.ConvertAll(ApplyEachRule(halves, options, own, stopsEarly: true, token), orders =>
        {
            var sums = new (long Alike, long Pairs)[profiles.Count];
            for (int index = 0; index < orders.Length / 2; index++)
            {
                (int profile, SplitHalves split) = splits[index];
                (long alike, long pairs) =
                    split.Compare(orders[2 * index].Centers[0], orders[2 * index + 1].Centers[0]);
                sums[profile] = (sums[profile].Alike + alike, sums[profile].Pairs + pairs);
            }

            return Array.ConvertAll(sums, sum => sum.Pairs > 0 ? (double?)sum.Alike / sum.Pairs : null);
        });
    }
}
