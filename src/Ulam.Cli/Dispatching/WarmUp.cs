using System.Runtime.CompilerServices;

using Ulam.Formats;

namespace Ulam.Cli.Dispatching;

/// <summary>
/// Most of a small run is the runtime loading types and compiling vector code. So while the main thread parses and
/// reads, another core takes a toy profile through the later steps and throws the result away.
/// </summary>
internal static class WarmUp
{
    public static void StartFor(string[] arguments)
    {
        bool pays = RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1; // Not in the native tool.
        if (pays && arguments is ["median" or "center" or "consensus", ..])
            new Thread(() => Run(arguments)) { IsBackground = true }.Start();
    }

    // A budget that any order meets skips the search. That comes last, since after a quickly read file the main thread
    // gets to it first.
    private static void Run(string[] arguments)
    {
        Objective objective = arguments[0] == "center" ? Objective.Center : Objective.Median;
        Solution solution = Solver.SolveEach([Toy()], objective, new() { Threads = 1, Budget = long.MaxValue })[0];
        Explanation explanation = Explanation.OfEach([solution])[0];
        if (Array.IndexOf(arguments, "--json") >= 0)
            JsonResult.Write(Stream.Null, solution, explanation: explanation);
        Solver.SolveEach([solution.Profile], objective, new() { Threads = 1 });
    }

    // Presolve splits off the last item, and the prefix search proves the rest at once.
    private static Profile Toy()
    {
        var builder = new ProfileBuilder();
        foreach (string name in (string[])["a", "b", "c", "d", "e", "f"])
            builder.AddItem(name);
        foreach (int[] items in (int[][])[[0, 1, 2, 3, 4, 5], [2, 4, 0, 3, 1, 5], [3, 1, 4, 0, 2, 5], [4, 3, 2, 1, 0]])
            builder.AddNumbered(items, []);
        return builder.Build();
    }
}
