using Google.OrTools.LinearSolver;

using Ulam.Searching;

using LinearSolver = Google.OrTools.LinearSolver.Solver;

namespace Ulam.OrTools;

/// <summary>Solves the linear relaxation of a program with GLOP, the simplex solver of OR-Tools.</summary>
internal sealed class GlopSolver : ILinearSolver
{
    // Presolving would lose the basis, and after a new bound or constraint the dual simplex can go on from it.
    private const string Parameters = "use_preprocessing: false use_dual_simplex: true max_deterministic_time: 2";

    private readonly LinearSolver _solver = new("", LinearSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private readonly BinaryProgram _program;
    private readonly Variable[] _variables;
    private readonly double[] _costs;
    private readonly List<Constraint> _rows = [], _sumRows = [];
    private int[] _fixed = [];

    public GlopSolver(BinaryProgram program)
    {
        (_program, _costs) = (program, new double[program.VariableCount]);
        _variables = _solver.MakeNumVarArray(program.VariableCount, 0, 1);
        _solver.SetSolverSpecificParametersAsString(Parameters);
        if (program.Sums is [WeightedSum only])
        {
            foreach ((int index, long weight) in only.Weights.Index())
                Set(only.FirstVariable + index, min: 0, _costs[only.FirstVariable + index] = weight);
            return;
        }

        Variable largest = _solver.MakeNumVar(0, double.PositiveInfinity, "");
        _solver.Objective().SetCoefficient(largest, 1);
        foreach (WeightedSum sum in program.Sums)
        {
            _sumRows.Add(_solver.MakeConstraint(0, double.PositiveInfinity));
            _sumRows[^1].SetCoefficient(largest, 1);
            foreach ((int index, long weight) in sum.Weights.Index())
                _sumRows[^1].SetCoefficient(_variables[sum.FirstVariable + index], -weight);
        }
    }

    public LinearAnswer? Solve(IReadOnlyDictionary<int, bool> fixedValues, double penalty, StopSignal stop)
    {
        while (_rows.Count < _program.ConstraintCount)
            AddRow(_rows.Count);
        foreach (int variable in _fixed)
            Set(variable, min: 0, _costs[variable]);
        foreach ((int variable, bool isTrue) in fixedValues)
            Set(variable, min: isTrue ? 1 : 0, _costs[variable] + (isTrue ? 0 : penalty));
        _fixed = [.. fixedValues.Keys];

        if (Watcher.Run(_solver.Solve, () => _solver.InterruptSolve(), stop) != LinearSolver.ResultStatus.OPTIMAL)
            return null;

        // As measured, the time goes with the size of the program: once to load it, and once more for each iteration.
        long size = _program.LiteralCount + _program.VariableCount;
        return new LinearAnswer(
            Array.ConvertAll(_variables, variable => variable.SolutionValue()),
            [.. _rows.Select(row => row.DualValue())],
            [.. _sumRows.Select(row => row.DualValue())],
            Work: 200_000 + size * (500 + 2 * _solver.Iterations()));
    }

    public void Dispose() => _solver.Dispose();

    private void Set(int variable, double min, double cost)
    {
        _variables[variable].SetLb(min);
        _solver.Objective().SetCoefficient(_variables[variable], cost);
    }

    // A negated literal is 1 less its variable.
    private void AddRow(int constraint)
    {
        int[] literals = _program.LiteralsOf(constraint).ToArray();
        int least = _program.MinTrueOf(constraint) - literals.Count(literal => literal < 0);
        _rows.Add(_solver.MakeConstraint(least, double.PositiveInfinity));
        foreach ((int literal, int times) in literals.CountBy(literal => literal))
            _rows[^1].SetCoefficient(_variables[literal < 0 ? ~literal : literal], literal < 0 ? -times : times);
    }
}
