using System.Globalization;

using Google.OrTools.Sat;

using Ulam.Searching;

namespace Ulam.OrTools;

/// <summary>One run of CP-SAT, on one thread and within a deterministic time, so that it can be replayed.</summary>
internal static class CpSatCall
{
    // Counted work for the reading and presolving that deterministic time overlooks.
    private const long WorkPerCall = 2_000_000, WorkPerLiteral = 2_000;

    /// <inheritdoc cref="ExactBackend.Solve"/>
    public static ProgramAnswer? Solve(ProgramRequest request, StopSignal stop)
    {
        using var solver = new SolveWrapper();
        if (CpSatModel.Of(request, stop) is not { } model)
            return new(Values: null, request.Least, IsComplete: false, Work: 0);

        solver.SetStringParameters(ParametersOf(request));
        return AnswerOf(Watcher.Run(() => solver.Solve(model), solver.StopSearch, stop), request);
    }

    // Malformed parameters abort the process, so the numbers are written in the invariant culture. The gap limit is 0,
    // because it is measured in doubles and would take two large costs for equal. The linear relaxation does the
    // proving, so it gets all its constraints at once. Probing and symmetry detection are off: they took most of the
    // time on genetic maps, and gained nothing.
    private static string ParametersOf(ProgramRequest request) => string.Create(CultureInfo.InvariantCulture, $"""
        num_workers: 1
        random_seed: {request.Seed}
        max_deterministic_time: {request.Work / WorkPerTimeUnit(request):F9}
        linearization_level: {(request.UsesRelaxation ? 2 : 0)}
        add_lp_constraints_lazily: false
        root_lp_iterations: 100000
        cp_model_probing_level: 0
        symmetry_level: 0
        stop_after_first_solution: {(request.Least == request.Most ? "true" : "false")}
        catch_sigint_signal: false
        absolute_gap_limit: 0
        """);

    private static double WorkPerTimeUnit(ProgramRequest request) => request.UsesRelaxation ? 1e9 : 0.5e9;

    private static ProgramAnswer? AnswerOf(CpSolverResponse response, ProgramRequest request)
    {
        BinaryProgram program = request.Program;
        long work = WorkPerCall + WorkPerLiteral * program.LiteralCount
            + (long)(response.DeterministicTime * WorkPerTimeUnit(request));
        bool[]? values = response.Status is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? [.. response.Solution.Take(program.VariableCount).Select(value => value != 0)]
            : null;
        return response.Status switch
        {
            CpSolverStatus.ModelInvalid => null, // Its sums could overflow.
            CpSolverStatus.Infeasible => new(values, request.Most + 1, IsComplete: true, work),
            CpSolverStatus.Optimal => new(values, program.CostOf(values!), IsComplete: true, work),
            CpSolverStatus.Feasible when program.CostOf(values!) <= request.Least =>
                new(values, program.CostOf(values!), IsComplete: true, work),
            _ => new(values, Math.Min(SafeBound(response, program), request.Most + 1), IsComplete: false, work),
        };
    }

    // The bound comes as a double, summed from terms as large as all the weights together. The margin is thousands of
    // times their rounding error, and too small to matter where the weights are ordinary.
    private static long SafeBound(CpSolverResponse response, BinaryProgram program)
    {
        double margin = 1e-6 + 1e-12 * program.Sums.Max(sum => sum.Weights.Sum(weight => (double)weight));
        return (long)Math.Ceiling(Math.Max(0, response.BestObjectiveBound - margin));
    }
}
