using Ulam.Exact.Clustering;
using Ulam.Exact.Cycles;
using Ulam.Exact.Prefixes;
using Ulam.Heuristics;
using Ulam.Heuristics.Clusters;
using Ulam.Heuristics.Pairs;
using Ulam.LowerBounds;
using Ulam.LowerBounds.Alignments;
using Ulam.LowerBounds.Chains;
using Ulam.LowerBounds.Clusters;
using Ulam.LowerBounds.MeanDistances;
using Ulam.LowerBounds.Packings;
using Ulam.LowerBounds.Triangles;
using Ulam.LowerBounds.Tuples;
using Ulam.Parameterized;
using Ulam.Searching;

namespace Ulam.Solving;

/// <summary>
/// The table of methods. Nothing else decides which searches run on a problem. Searches that are due at the same time
/// take their turns in the order of the rows.
/// </summary>
internal static class Methods
{
    private static readonly Objective[] Median = [Objective.Median], Center = [Objective.Center];
    private static readonly Objective[] Both = [Objective.Median, Objective.Center];

    public static ImmutableArray<Method> All { get; } = [.. LowerBounds(), .. Heuristics(), .. Exact(), .. Paper()];

    /// <summary>The searches for a problem, each with its method.</summary>
    /// <exception cref="MethodMismatchException">A method that was asked for by name does not fit.</exception>
    public static List<(Method Method, ISearch Search)> For(Problem problem, SearchContext context)
    {
        if (context.IsAlone)
            RequireFit(problem, context);

        List<(Method, ISearch)> searches = [];
        foreach (Method method in All)
        {
            for (int copy = 0; copy < (method.HasCopies ? context.Breadth : 1); copy++)
            {
                SearchContext own = copy == 0 ? context : context with { Copy = copy };
                if (method.RunsOn(problem, own))
                    searches.Add((method, method.Create(problem, own)));
            }
        }

        return searches;
    }

    private static Method[] LowerBounds() =>
    [
        new("pairs", Both, Profiles.Any)
        {
            Create = (problem, context) => new PairBound(problem, context.Random(400)),
            LeavesProofs = true,
            RunsAlways = true,
            Limits = new() { MaxK = 256 }, // The work grows with k, and many centers leave this bound near 0.
        },
        new("chains", Median, Profiles.Any)
        {
            Create = (problem, context) => new MedianChainBound(problem, context.Random(401)),
            PaysWhere = (problem, _) => !HasTriangles(problem),
            LeavesProofs = true,
            Limits = new() { MaxK = 1 },
        },
        new("chains", Center, Profiles.Any)
        {
            Create = (problem, context) => new CenterChainBound(problem, context.Random(401)),
            LeavesProofs = true,
            Limits = new() { MaxK = 1 },
        },
        new("neighbours", Median, Profiles.Any)
        {
            Create = (problem, context) => new NeighbourBound(problem, context.Random(401)),
            Limits = new() { MinK = 2, MaxK = NeighbourBound.MaxK },
        },
        new("mean-distances", Both, Profiles.Listed)
        {
            Create = (problem, context) => new MeanDistanceBound(problem, context.Random(405)),
            Limits = new() { MinK = 2 },

            // Rankings that share few items are all near each other.
            PaysWhere = (problem, _) =>
                2L * problem.Table.EntryCount >= (long)problem.Table.Count * problem.Table.ItemCount,
        },
        new("colouring", Center, Profiles.Any)
        {
            Create = (problem, context) => new ColouringBound(problem, context.Random(401)),
            Limits = new() { MinK = 2, MaxK = ColouringBound.MaxK },
        },
        new("alignments", Both, Profiles.Listed)
        {
            Create = (problem, context) =>
                new AlignmentBound(problem, context.Random(404)) { NeedsProofs = context.NeedsProofs },
            LeavesProofs = true,
            Limits = new() { MaxK = 1, MaxItems = 3000, MaxLength = AlignmentBound.LongestRanking },
            Refuses = (problem, _) => problem.Table.Count < 3 ? "needs three rankings"
                : problem.Objective == Objective.Median && problem.Table.Count > AlignmentBound.MaxMembers
                    ? $"takes up to {AlignmentBound.MaxMembers} rankings for the median"
                : null,
        },
        new("packings", Median, Profiles.Listed)
        {
            Create = (problem, _) => new PackingBound(problem),
            LeavesProofs = true,
            Limits = new() { MaxK = 1 },
            PaysWhere = (problem, _) => !HasTriangles(problem)
                && problem.Table.EntryCount <= (long)problem.Table.Count * problem.Table.ItemCount / 4,
        },
        new("triangles", Median, Profiles.Listed)
        {
            Create = (problem, context) => new TriangleBound(problem, context),
            LeavesProofs = true,
            Limits = new() { MaxK = 1 },
            Refuses = (problem, _) => problem.Pairs is null ? "needs many rankings of two items" : null,
        },
        new("windows", Median, Profiles.Any)
        {
            Create = (problem, context) => new WindowBound(problem, context.Random(403)),
            Limits = new() { MinK = 2, MaxK = 6, MaxItems = 3000, MaxRankings = 200 },
        },
        new("tuples", Both, Profiles.Any)
        {
            Create = (problem, context) => new TupleBound(problem, context.Random(402)),
            LeavesProofs = true,
            Limits = new() { MaxK = 256, MaxLength = 10_000 },
            Refuses = (problem, _) => TupleBound.Shapes(problem).Any() ? null : "has no tuples to price",

            // Cutting long rankings loses most of their conflict, and the chain bound takes a few rankings whole. Where
            // most pairs of items never meet in a ranking, few tuples are contested, and their prices only take memory.
            PaysWhere = (problem, _) => problem.Table is { Count: > 12 } table && !HasTriangles(problem)
                && table.EntryCount <= 24L * table.Count
                && (table.EntryCount <= 200_000
                    || (double)table.EntryCount * table.LongestLength >= (double)table.ItemCount * table.ItemCount),
        },
    ];

    private static Method[] Heuristics() =>
    [
        new("anneal", Both, Profiles.Listed)
        {
            Create = (problem, context) => new Annealing(problem, context),
            IsHeuristic = true,
            PaysWhere = (problem, context) => (context.Copy == 0 || !Walks.AreLarge(problem.Table))
                && (!IsLinearOrdering(problem) || context.LeftOut == "memetic"),
            Alone = SolveMethod.Anneal,
            HasCopies = true,
        },
        new("memetic", Median, Profiles.Listed)
        {
            Create = (problem, context) => new MemeticSearch(problem, context),
            IsHeuristic = true,
            HasCopies = true,
            Limits = new() { MaxK = 1 },
            Refuses = (problem, _) => IsLinearOrdering(problem) ? null : "needs rankings of two items only",
        },
        new("swaps", Median, Profiles.Listed)
        {
            Create = (problem, context) => new SwapSearch(problem, context),
            IsHeuristic = true,
            Limits = new() { MinK = 2, MaxK = 1000 }, // It holds a distance for each center and sampled ranking.
        },
        new("median-start", Center, Profiles.Listed)
        {
            Create = (problem, context) => new MedianStartSearch(problem, context),
            IsHeuristic = true,
            Limits = new() { MinK = 2 },
        },
        new("head", Both, Profiles.ImplicitLastTier)
        {
            Create = (problem, context) => new HeadSearch(problem, context),
            IsHeuristic = true,
            Alone = SolveMethod.Anneal,
        },
    ];

    private static Method[] Exact() =>
    [
        new(PrefixSearch.Name, Both, Profiles.Listed)
        {
            Create = (problem, context) => new PrefixSearch(problem, context),
            LeavesProofs = true,
            Alone = SolveMethod.Prefix,
            Limits = new() { MaxK = 1, MaxItems = BlockLanes.MaxItems, MaxCells = ParallelTraversal.MaxCells },

            // Past this, only rankings so close that other methods prove them sooner let the search end.
            PaysWhere = (problem, _) => problem.Table.ItemCount <= 40,
        },
        new("candidates", Both, Profiles.Listed)
        {
            Create = (problem, context) => new CandidateSearch(problem, context),
            Alone = SolveMethod.Prefix,
            Limits = new() { MinK = 2, MaxItems = CandidateSearch.MaxItems, MaxRankings = CandidateSearch.MaxRankings },
            Refuses = (problem, _) =>
                MasterProblem.Holds(problem) ? null : "cannot price so many centers under weights this large",
        },
        new("farthest-first", Center, Profiles.Listed)
        {
            Create = (problem, context) => new FarthestFirst(problem, context),
            LeavesProofs = true,

            // A subset pays where it can be far smaller than the whole, and yet be solved.
            PaysWhere = (problem, context) => context.Depth == 0 && problem.K <= 16
                && problem.Table is { Count: >= 100, LongestLength: <= 64 },
        },
        new("cycles", Both, Profiles.Listed)
        {
            Create = (problem, context) => new CycleSearch(problem, context, context.Backend!),
            Alone = SolveMethod.Cycles,
            Limits = new() { MaxK = 1, MaxEntries = CycleSearch.MaxEntries },
            Refuses = (_, context) => context.Backend is null ? "needs the CP-SAT back end" : null,

            // With fewer items, the prefix search ends sooner, or the rankings are too many for either.
            PaysWhere = (problem, _) => problem.Table.ItemCount >= 16,
        },
        new("partitions", Both, Profiles.Listed)
        {
            Create = (problem, context) => new PartitionSearch(problem, context),
            // Presolving a cluster cannot be interrupted, and up to this many entries it takes well under a second.
            Limits = new() { MinK = 2, MaxRankings = PartitionSearch.MaxRankings, MaxEntries = 200_000 },
        },
    ];

    private static Method[] Paper() =>
    [
        new("fpt", Center, Profiles.Permutations)
        {
            Create = (problem, context) => PaperSearches.Fpt(problem, context),
            Alone = SolveMethod.Fpt,
        },
        new("colour-coding", Center, Profiles.Permutations)
        {
            Create = (problem, context) => PaperSearches.ColourCoding(problem, context),
            Alone = SolveMethod.ColourCoding,
            PaysWhere = (_, _) => false, // The method fpt searches the same tree with far fewer branches.
        },
        new("kernel", Median, Profiles.Permutations)
        {
            Create = (problem, context) => new KernelSearch(problem, context),
            Alone = SolveMethod.Kernel,
        },
        new("xp", Median, Profiles.Permutations)
        {
            Create = (problem, context) => PaperSearches.Xp(problem, context),
            Alone = SolveMethod.Xp,

            // It tries every place for an item, and each ranking but k needs a move, so it is for small kernels.
            PaysWhere = (problem, _) =>
                problem.Table.ItemCount <= 2000 && problem.Table.Count - problem.K <= PaperSearches.MaxAutoXpMoves,
        },
    ];

    // The triangle bound is then far stronger than those that take a few rankings at a time.
    private static bool HasTriangles(Problem problem) =>
        problem is { Objective: Objective.Median, K: 1, Pairs: not null };

    private static bool IsLinearOrdering(Problem problem) => HasTriangles(problem) && problem.Pairs!.Others.Count == 0;

    // One name may stand for two rows, such as the searches for one center and for several. The objection to report is
    // that of the row for this number of centers.
    private static void RequireFit(Problem problem, SearchContext context)
    {
        Method[] rows = [.. All.Where(method => method.Alone == context.Method)];
        if (rows.Length == 0 || Array.Exists(rows, method => method.Objection(problem, context) is null))
            return;
        Method nearest = Array.Find(rows, method => method.Limits.TakesK(problem.K)) ?? rows[0];
        throw new MethodMismatchException($"The method {rows[0].Name} {nearest.Objection(problem, context)}");
    }
}
