using Ulam.Distances;
using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>One step of a cycle: a ranking keeps two entries, and puts the first in an earlier tier.</summary>
internal readonly record struct Arc(int Ranking, int Above, int Below);

/// <summary>
/// One center, seen from the entries: choose which to move so that the kept chains together have no cycle. Variable e
/// says that entry e is moved. There are too many cycles to list, so the program holds only some, and its optimum is a
/// lower bound. Subclasses differ in how they rule a cycle out, and in which they rule out from the start.
/// </summary>
internal abstract class CycleModel(Problem problem)
{
    public BinaryProgram Program { get; } = new(problem.Table.EntryCount, CostsOf(problem.Table, problem.Objective));

    /// <inheritdoc cref="ProgramRequest.UsesRelaxation"/>
    public abstract bool UsesRelaxation { get; }

    protected Problem Problem { get; } = problem;

    protected RankingTable Table => Problem.Table;

    /// <summary>The cost of moved entries: one sum for the median, and one a ranking for the center.</summary>
    public static ImmutableArray<WeightedSum> CostsOf(RankingTable table, Objective objective)
    {
        IEnumerable<int> rankings = Enumerable.Range(0, table.Count);
        return objective == Objective.Median
            ? [new(0, [.. rankings.SelectMany(ranking => EntryWeights(ranking, table.WeightOf(ranking)))])]
            : [.. rankings.Select(ranking => new WeightedSum(table.StartOf(ranking), [.. EntryWeights(ranking, 1)]))];

        IEnumerable<long> EntryWeights(int ranking, long weight) => Enumerable.Repeat(weight, table.LengthOf(ranking));
    }

    /// <summary>
    /// Adds the constraints that are worth having from the start, a few at each step, and yields each step's work.
    /// </summary>
    public abstract IEnumerable<long> Build();

    /// <summary>Adds a constraint that every order meets, and that no values which keep the cycle meet.</summary>
    public abstract void Forbid(Arc[] cycle);

    /// <summary>
    /// The values that stand for an order. They meet every constraint, and cost what the order costs.
    /// </summary>
    public bool[] ValuesOf(Order order)
    {
        bool[] values = new bool[Program.VariableCount];
        var chain = new KeptChain(Table);
        for (int ranking = 0; ranking < Table.Count; ranking++)
            chain.MarkMoved(order, ranking, values.AsSpan(Moved(ranking, 0)));
        SetOwnVariables(order, values);
        return values;
    }

    protected int Moved(int ranking, int entry) => Table.StartOf(ranking) + entry;

    /// <summary>Fills in the variables that follow those of the entries.</summary>
    protected abstract void SetOwnVariables(Order order, bool[] values);
}
