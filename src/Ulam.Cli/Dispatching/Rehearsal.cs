using Ulam.Formats;

namespace Ulam.Cli.Dispatching;

/// <summary>
/// Most of a small run is the runtime loading types and compiling vector code. So while the main thread parses and
/// reads, another core takes a toy profile through the later steps and throws the result away.
/// </summary>
internal static class Rehearsal
{
    public static void StartFor(string[] arguments)
    {
        if (arguments is ["median" or "center", ..] && Environment.ProcessorCount > 1)
            new Thread(() => Run(arguments)) { IsBackground = true }.Start();
    }

    private static void Run(string[] arguments)
    {
        // Presolve splits off f, the pair bound falls short on the rest, and the prefix search proves that at once.
        var builder = new ProfileBuilder();
        foreach (string ranking in (string[])["a b c d e f", "c e a d b f", "d b e a c f", "e d c b a f"])
            builder.Add(ranking.Split(' '));
        Objective objective = arguments[0] == "median" ? Objective.Median : Objective.Center;
        Solution solution = Solver.SolveEach([builder.Build()], objective, new SolveOptions { Threads = 1 })[0];
        Explanation explanation = Explanation.OfEach([solution])[0];
        if (Array.IndexOf(arguments, "--json") >= 0)
            JsonResult.Write(Stream.Null, solution, explanation: explanation);
    }
}
