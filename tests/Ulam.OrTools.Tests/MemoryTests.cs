namespace Ulam.OrTools.Tests;

// It reads the memory of the whole process, so no other test may run beside it.
[Collection(typeof(MemoryTests))]
[CollectionDefinition(DisableParallelization = true)]
public class MemoryTests
{
    [Fact]
    public void ThousandSolves_LeaveNoMemoryBehind_NativeIncluded()
    {
        // Above the noise of the allocators, and below 10 kB a solve.
        const long MaxGrowth = 8 << 20;
        int calls = 0;
        var backend = new CpSatBackend(null, (request, stop) =>
        {
            calls++;
            return CpSatCall.Solve(request, stop);
        });
        var options = new SolveOptions { Method = SolveMethod.Cycles, Backend = backend, Threads = 1 };
        Profile triangle = new ProfileBuilder().Add(["a", "b"]).Add(["b", "c"]).Add(["c", "a"]).Build();

        long before = MemoryAfter(200), after = MemoryAfter(1_000);

        Assert.InRange(calls, 1_200, int.MaxValue);
        Assert.InRange(after - before, long.MinValue, MaxGrowth);

        long MemoryAfter(int solves)
        {
            for (int solve = 0; solve < solves; solve++)
                Assert.Equal(SolveStatus.Optimal, Solver.Median(triangle, options).Status);
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            return Environment.WorkingSet;
        }
    }
}
