using Google.OrTools.Sat;

using Ulam.Searching;

namespace Ulam.OrTools;

/// <summary>Writes a request as CP-SAT's model. Both number their variables and negate their literals alike.</summary>
internal static class CpSatModel
{
    /// <summary>Null where the signal is raised on the way.</summary>
    public static CpModelProto? Of(ProgramRequest request, StopSignal stop)
    {
        BinaryProgram program = request.Program;
        var model = new CpModelProto();
        var boolean = new IntegerVariableProto { Domain = { 0, 1 } };
        model.Variables.AddRange(Enumerable.Repeat(boolean, program.VariableCount));
        for (int constraint = 0; constraint < program.ConstraintCount; constraint++)
        {
            if (constraint % 4096 == 0 && stop.IsRaised)
                return null;
            model.Constraints.Add(AtLeast(program.MinTrueOf(constraint), program.LiteralsOf(constraint).ToArray()));
        }

        if (program.Sums is [WeightedSum only])
            model.Objective = ObjectiveOf(only, request);
        else
            MinimizeLargest(model, request);

        if (request.Hint.Length > 0)
        {
            model.SolutionHint = new()
            {
                Vars = { Enumerable.Range(0, request.Hint.Length) },
                Values = { request.Hint.Select(value => value ? 1L : 0) },
            };
        }

        return model;
    }

    private static CpObjectiveProto ObjectiveOf(WeightedSum sum, ProgramRequest request) => new()
    {
        Vars = { VariablesOf(sum) },
        Coeffs = { sum.Weights },
        Domain = { 0, request.Most }, // Pinned to one value, the sum would no longer steer the linear relaxation.
    };

    private static void MinimizeLargest(CpModelProto model, ProgramRequest request)
    {
        int largest = model.Variables.Count;
        model.Variables.Add(new IntegerVariableProto { Domain = { request.Least, request.Most } });
        model.Objective = new() { Vars = { largest }, Coeffs = { 1 } };
        model.Constraints.AddRange(request.Program.Sums.Select(sum => new ConstraintProto
        {
            Linear = new()
            {
                Vars = { VariablesOf(sum), largest },
                Coeffs = { sum.Weights, -1 },
                Domain = { long.MinValue, 0 },
            },
        }));
    }

    // In a linear constraint a negated literal is 1 − v.
    private static ConstraintProto AtLeast(int minTrue, int[] literals) => minTrue == 1
        ? new() { BoolOr = new() { Literals = { literals } } }
        : new()
        {
            Linear = new()
            {
                Vars = { literals.Select(literal => literal >= 0 ? literal : ~literal) },
                Coeffs = { literals.Select(literal => literal >= 0 ? 1L : -1) },
                Domain = { minTrue - literals.Count(literal => literal < 0), long.MaxValue },
            },
        };

    private static IEnumerable<int> VariablesOf(WeightedSum sum) =>
        Enumerable.Range(sum.FirstVariable, sum.Weights.Length);
}
