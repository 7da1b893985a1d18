namespace Ulam.Searching;

/// <summary>
/// The linear relaxation of a <see cref="BinaryProgram"/>, with every variable from 0 to 1. It keeps its basis between
/// solves, and takes in the constraints that the program has gained since the last one.
/// </summary>
internal interface ILinearSolver : IDisposable
{
    /// <summary>Null where the solver gave up, or the signal was raised.</summary>
    /// <param name="fixedValues">
    /// The variables that shall be true or false. False is only enforced by a penalty, so there is always a solution.
    /// </param>
    /// <param name="penalty">What it costs to set such a variable true.</param>
    /// <param name="stop">Ends the solve.</param>
    LinearAnswer? Solve(IReadOnlyDictionary<int, bool> fixedValues, double penalty, StopSignal stop);
}

/// <summary>An optimum of the relaxation, in floating point. Nothing may be concluded from it unchecked.</summary>
/// <param name="Values">By variable.</param>
/// <param name="Duals">By constraint.</param>
/// <param name="SumDuals">Where the cost is the largest of several sums, the weight of each.</param>
/// <param name="Work">The counted work that it took.</param>
internal sealed record LinearAnswer(double[] Values, double[] Duals, double[] SumDuals, long Work);
