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
    private readonly List<int> _firsts; // For each distinct ranking, its first copy among the problem's.
    private readonly Bounds[] _parts;
    private readonly Schedule _schedule;
    private SolveProgress _progress;
    private Bounds? _whole;
    private long _setUpWork;

    /// <param name="problem">Any problem. Its rankings need not be distinct.</param>
    /// <param name="context">What its searches are made with.</param>
    /// <param name="start">Centers to start from, if any.</param>
    /// <param name="limits">Those of the run to come.</param>
    public Driver(Problem problem, SearchContext context, ImmutableArray<Order> start, RunLimits limits)
    {
        _problem = problem;
        context = context with { IsChecked = context.IsChecked || problem.IsChecked };
        Distinct = WithDistinctRankings(problem, context, out _firsts);
        _decomposition = new Decomposition(Distinct, Presolves(context.Method));

        var initialization = new Initialization(context, limits, Statistics);
        _parts = new Bounds[_decomposition.Parts.Length];
        for (int part = 0; part < _parts.Length; part++)
            _parts[part] = initialization.Of(_decomposition.Parts[part], _decomposition.Project(start, part));

        _progress = Total(_parts);
        _schedule = new Schedule(Searches(context), Statistics);
        _setUpWork = 35_000 + 100L * problem.Table.EntryCount;
    }

    /// <summary>The problem with equal rankings merged. Any centers cost the same on it.</summary>
    public Problem Distinct { get; }

    /// <summary>The bounds of each part that presolve made.</summary>
    public IReadOnlyList<Bounds> Parts => _parts;

    public SolveStatistics Statistics { get; } = new();

    /// <inheritdoc/>
    public Bounds Bounds
    {
        get
        {
            if (_whole is null || _whole.Cost > _progress.Cost)
                _whole = new(_problem, _decomposition.Lift(part => _parts[part].Centers), _progress.FoundBy);
            _whole.Prove(_progress.LowerBound, _progress.ProvedBy);
            if (_problem.IsCertified)
                _whole.Certify(_decomposition.Lift(_parts, _firsts));
            return _whole;
        }
    }

    public static SearchContext ContextFor(SolveOptions options) => new()
    {
        Nesting = (problem, context, start) =>
            new Driver(problem, context, start, new RunLimits(0, new StopSignal(null, default)) { IsNested = true }),
        Method = options.Method,
        LeftOut = options.LeftOut,
        IsChecked = options.IsChecked,
        Seed = (ulong)options.Seed,
        Backend = options.Backend,
        Breadth = options.TimeLimit is null ? 2 : Math.Min(options.Threads, Environment.ProcessorCount),
    };

    /// <summary>Searches until the problem is settled or a limit is reached, and returns the work spent.</summary>
    /// <param name="limits">How long to go on.</param>
    /// <param name="onImproved">Told the cost and the lower bound at the start, and as they improve.</param>
    public long Run(RunLimits limits, Action<SolveProgress>? onImproved = null)
    {
        onImproved?.Invoke(_progress);
        return IsDone() ? 0 : _schedule.Run(limits, turn =>
        {
            if (turn.CostGain > 0 || turn.BoundGain > 0)
            {
                _progress = new(_progress.Cost - turn.CostGain, _progress.LowerBound + turn.BoundGain, default)
                {
                    FoundBy = turn.CostGain > 0 ? turn.Method : _progress.FoundBy,
                    ProvedBy = turn.BoundGain > 0 ? turn.Method : _progress.ProvedBy,
                };
                onImproved?.Invoke(_progress);
            }

            return IsDone();
        });

        bool IsDone() => Bounds.Settles(_progress.Cost, _progress.LowerBound, _problem.Budget, limits.RelativeGap);
    }

    /// <inheritdoc/>
    public void Advance(Turn turn)
    {
        turn.Spend(_setUpWork);
        _setUpWork = 0;
        turn.Spend(Run(new RunLimits(Math.Max(turn.Remaining, 1), turn.Stop) { IsNested = true }));
    }

    // The paper's methods and best input work on the profile as it is, so that they can be studied.
    private static bool Presolves(SolveMethod method) =>
        method is SolveMethod.Auto or SolveMethod.Anneal or SolveMethod.Prefix or SolveMethod.Cycles;

    // The parts' costs and bounds add up. Each sum is credited to the method behind its largest term.
    private static SolveProgress Total(Bounds[] parts)
    {
        (long cost, long lowerBound) = (0, 0);
        Bounds? dearest = null, bestProved = null;
        foreach (Bounds part in parts)
        {
            (cost, lowerBound) = (cost + part.Cost, lowerBound + part.LowerBound);
            dearest = dearest?.Cost >= part.Cost ? dearest : part;
            bestProved = bestProved?.LowerBound >= part.LowerBound ? bestProved : part;
        }

        return new SolveProgress(cost, lowerBound, default)
        {
            FoundBy = dearest?.FoundBy ?? Sources.Presolve,
            ProvedBy = bestProved?.ProvedBy ?? Sources.Trivial,
        };
    }

    private static Problem WithDistinctRankings(Problem problem, SearchContext context, out List<int> firsts)
    {
        RankingTable table = EqualRankings.Merge(problem.Table, out firsts);

        // Once it is listed, every method can treat the last tier as a tie like any other.
        if (table.HasImplicitLastTier && (long)table.Count * table.ItemCount <= table.MaxEntriesListed)
            table = table.WithLastTierListed();
        return table == problem.Table && problem.IsChecked == context.IsChecked
            ? problem
            : new(table, problem.Objective, problem.K)
            {
                Budget = problem.Budget,
                Known = problem.Known,
                IsChecked = context.IsChecked,
                IsCertified = problem.IsCertified,
            };
    }

    private List<ScheduledSearch> Searches(SearchContext context)
    {
        List<ScheduledSearch> searches = [];
        double largest = 1;
        foreach (Bounds part in _parts)
            largest = Math.Max(largest, part.Problem.Table.EntryCount);

        // One of the paper's methods says that it does not fit even where the start has settled the question.
        foreach (Bounds part in _parts.Where(part => !part.IsSettled || !Presolves(context.Method)))
        {
            double partShare = Math.Max(0.05, part.Problem.Table.EntryCount / largest);
            foreach ((Method method, ISearch search) in Methods.For(part.Problem, context))
                searches.Add(new ScheduledSearch(method.Name, search, part, partShare, searches.Count));
        }

        return searches;
    }
}
