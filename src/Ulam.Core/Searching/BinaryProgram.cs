using System.Runtime.InteropServices;

namespace Ulam.Searching;

/// <summary>
/// A problem in true-or-false variables, in the form that an <see cref="ExactBackend"/> takes. A literal is a
/// variable's number v, or ~v for its negation. Each constraint wants at least so many of its literals true, and counts
/// one as often as it lists it. The cost of some values is the largest of the <see cref="Sums"/>.
/// </summary>
internal sealed class BinaryProgram(int variableCount, ImmutableArray<WeightedSum> sums)
{
    private readonly List<int> _starts = [0];
    private readonly List<int> _literals = [];
    private readonly List<int> _minTrue = [];

    public int VariableCount { get; private set; } = variableCount;

    public int ConstraintCount => _minTrue.Count;

    public int LiteralCount => _literals.Count;

    public ImmutableArray<WeightedSum> Sums { get; } = sums;

    public int AddVariable() => VariableCount++;

    public void AddAtLeast(int minTrue, params ReadOnlySpan<int> literals)
    {
        _literals.AddRange(literals);
        _starts.Add(_literals.Count);
        _minTrue.Add(minTrue);
    }

    public void AddClause(params ReadOnlySpan<int> literals) => AddAtLeast(1, literals);

    public ReadOnlySpan<int> LiteralsOf(int constraint) =>
        CollectionsMarshal.AsSpan(_literals)[_starts[constraint].._starts[constraint + 1]];

    public int MinTrueOf(int constraint) => _minTrue[constraint];

    public long CostOf(bool[] values) =>
        Sums.Max(sum => sum.Weights.Where((_, index) => values[sum.FirstVariable + index]).Sum());

    public bool Allows(bool[] values)
    {
        for (int constraint = 0; constraint < ConstraintCount; constraint++)
        {
            int lacking = _minTrue[constraint];
            foreach (int literal in LiteralsOf(constraint))
                lacking -= (literal >= 0 ? values[literal] : !values[~literal]) ? 1 : 0;
            if (lacking > 0)
                return false;
        }

        return true;
    }
}

/// <summary>The total weight of the true ones among some consecutive variables. No weight is negative.</summary>
internal sealed record WeightedSum(int FirstVariable, long[] Weights);
