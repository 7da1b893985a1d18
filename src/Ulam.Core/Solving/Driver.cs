using Ulam.Presolve;
using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// Solves one problem: presolves it into parts, gives each part a start and its searches, lets the
/// <see cref="Schedule"/> run them, and lifts the parts' centers and bounds back to the whole.
/// </summary>
internal sealed class Driver : INestedSolve
{
    private readonly Problem _problem;
    private readonly Decomposition _decomposition;
    private readonly Bounds[] _parts;
    private readonly Schedule _schedule;
    private readonly long _openingCost;
    private readonly long _openingBound;
    private Bounds? _whole;
    private long _unpaidWork;

    /// <param name="problem">Any problem. Its rankings need not be distinct.</param>
    /// <param name="context">What its searches are made with.</param>
    /// <param name="start">Centers to start from, if any.</param>
    /// <param name="limits">Those of the run to come.</param>
    public Driver(Problem problem, SearchContext context, ImmutableArray<Order> start, RunLimits limits)
    {
        _problem = problem;
        Distinct = WithDistinctRankings(problem);
        _decomposition = new Decomposition(Distinct, Portfolio.Presolves(context.Method));

        var opening = new Opening(context, limits);
        _parts = new Bounds[_decomposition.Parts.Length];
        for (int part = 0; part < _parts.Length; part++)
        {
            _parts[part] = opening.Of(_decomposition.Parts[part], _decomposition.Project(start, part));
            _openingCost += _parts[part].Cost;
            _openingBound += _parts[part].LowerBound;
        }

        _schedule = new Schedule(Seats(context));
        _unpaidWork = 35_000 + 100L * problem.Table.EntryCount;
    }

    /// <summary>The problem with equal rankings merged. Any centers cost the same on it.</summary>
    public Problem Distinct { get; }

    public long Cost => _openingCost - _schedule.CostSaved;

    public long LowerBound => _openingBound + _schedule.BoundGained;

    /// <inheritdoc/>
    public Bounds Bounds
    {
        get
        {
            if (_whole is null || _whole.Cost > Cost)
                _whole = new Bounds(_problem, _decomposition.Lift(part => _parts[part].Centers));
            _whole.Prove(LowerBound);
            return _whole;
        }
    }

    public static SearchContext ContextFor(SolveOptions options) => new()
    {
        Nesting = (problem, context, start) =>
            new Driver(problem, context, start, new RunLimits(0, new StopSignal(null, default)) { IsNested = true }),
        Method = options.Method,
        Seed = (ulong)options.Seed,
        Backend = options.Backend,
        Breadth = options.TimeLimit is null ? 2 : Math.Min(options.Threads, Environment.ProcessorCount),
    };

    /// <summary>Searches until the problem is settled or a limit is reached, and returns the work spent.</summary>
    /// <param name="limits">How long to go on.</param>
    /// <param name="onImproved">Told the cost and the lower bound at the start, and as they improve.</param>
    public long Run(RunLimits limits, Action<long, long>? onImproved = null)
    {
        (long Cost, long LowerBound) reported = (-1, -1);
        return IsSettled() ? 0 : _schedule.Run(limits, IsSettled);

        bool IsSettled()
        {
            (long Cost, long LowerBound) now = (Cost, LowerBound);
            if (now != reported)
                onImproved?.Invoke(now.Cost, now.LowerBound);
            reported = now;
            return Bounds.Settles(now.Cost, now.LowerBound, _problem.Budget);
        }
    }

    /// <inheritdoc/>
    public void Advance(Turn turn)
    {
        turn.Spend(_unpaidWork);
        _unpaidWork = 0;
        turn.Spend(Run(new RunLimits(Math.Max(turn.Remaining, 1), turn.Stop) { IsNested = true }));
    }

    private static Problem WithDistinctRankings(Problem problem)
    {
        RankingTable table = EqualRankings.Merge(problem.Table);

        // Once it is listed, every method can treat the last tier as a tie like any other.
        if (table.HasImplicitLastTier && (long)table.Count * table.ItemCount <= table.MaxEntriesListed)
            table = EqualRankings.Merge(table.WithLastTierListed());
        return table == problem.Table
            ? problem
            : new(table, problem.Objective, problem.K) { Budget = problem.Budget, Known = problem.Known };
    }

    private List<Seat> Seats(SearchContext context)
    {
        List<Seat> seats = [];
        double largest = 1;
        foreach (Bounds part in _parts)
            largest = Math.Max(largest, part.Problem.Table.EntryCount);

        // A method asked for by name says that it does not fit even where the start has settled the question.
        foreach (Bounds part in _parts.Where(part => !part.IsSettled || !Portfolio.Presolves(context.Method)))
        {
            double partShare = Math.Max(0.05, part.Problem.Table.EntryCount / largest);
            foreach (ISearch search in Portfolio.For(part.Problem, context))
                seats.Add(new Seat(search, part, partShare, seats.Count));
        }

        return seats;
    }
}
