using System.Globalization;

using Ulam.Formats;
using Ulam.OrTools;

namespace Ulam.Benchmarks.Suite;

/// <summary>
/// A question about a public profile, with its best known cost. docs/benchmarks.md names the sources.
/// </summary>
internal sealed record SuiteCase(Profile Profile, string Class, Objective Objective, int K, long BestKnown)
{
    public required string FilePath { get; init; }

    /// <summary>The cases of best-known.csv whose files are in the folder. It says how many are not.</summary>
    public static List<SuiteCase> In(string? folder)
    {
        string[][] rows = [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Suite", "best-known.csv"))
            .Skip(1).Select(line => line.Split(','))];
        List<SuiteCase> cases = [];
        foreach (IGrouping<string, string[]> file in rows.GroupBy(row => Path.Join(folder, row[0])))
        {
            if (folder is null || !File.Exists(file.Key))
                continue;
            Profile profile = ProfileReader.Read(file.Key).WithMissing(MissingRule.Ignore);
            cases.AddRange(file.Select(row => new SuiteCase(
                profile,
                row[1],
                Enum.Parse<Objective>(row[2], ignoreCase: true),
                int.Parse(row[3], CultureInfo.InvariantCulture),
                long.Parse(row[4], CultureInfo.InvariantCulture))
            { FilePath = file.Key }));
        }

        if (cases.Count < rows.Length)
            Console.Error.WriteLine($"{rows.Length - cases.Count} of {rows.Length} cases lack their file.");
        return cases;
    }

    /// <exception cref="InvalidOperationException">The lower bound is above the best known cost.</exception>
    public Solution Solve(SolveOptions options)
    {
        Solution solution = Solver.Solve(Profile, Objective, options with { K = K, Backend = new CpSatBackend() });
        return solution.LowerBound <= BestKnown
            ? solution
            : throw new InvalidOperationException($"The bound {solution.LowerBound} is above the cost {BestKnown}.");
    }

    /// <summary>A cost or bound in per cent of the best known cost.</summary>
    public double Percent(long value) => 100.0 * value / BestKnown;
}
