using Ulam.OrTools;

namespace Ulam.Benchmarks.Proofs;

/// <summary>
/// Whether solves with CP-SAT leave memory behind. Much of it is native, so only the working set can show that.
/// </summary>
internal sealed class BackendMemoryTable : Table
{
    private const int SolvesPerRow = 1_000;

    public override string Name => "leaks";

    public override string Title => "Working set after many solves with CP-SAT";

    public override IReadOnlyList<string> Columns => ["Solves", "Working set, MB"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        // No two of these rankings contradict each other, so only the back end can prove that one must move.
        Profile triangle = new ProfileBuilder().Add(["a", "b"]).Add(["b", "c"]).Add(["c", "a"]).Build();
        var options = new SolveOptions { Method = SolveMethod.Cycles, Backend = new CpSatBackend(), Threads = 1 };
        for (int row = 1; row <= 3; row++)
        {
            for (int solve = 0; solve < SolvesPerRow; solve++)
            {
                if (Solver.Median(triangle, options).Status != SolveStatus.Optimal)
                    throw new InvalidOperationException("The back end did not prove the answer.");
            }

            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            yield return [$"{row * SolvesPerRow:N0}", $"{Environment.WorkingSet / 1e6:F1}"];
        }
    }
}
