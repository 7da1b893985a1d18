using Ulam.Searching;
using Ulam.Solving;

namespace Ulam.Benchmarks.Solves;

/// <summary>What a second thread adds: counted work within a time limit, and speed at a fixed effort.</summary>
internal sealed class ThreadTable : Table
{
    private const int Rounds = 5;

    public override string Name => "threads";

    public override string Title => "The median on two threads, against one";

    public override IReadOnlyList<string> Columns =>
    [
        "Profile", "Annealing work, ratio", "Two separate solves, ratio", "Speed-up at effort 0.5",
        "Same answer at that effort",
    ];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach ((string name, Profile profile) in settings.Profiles)
        {
            Solver.Median(profile, new SolveOptions { Effort = 0.05 }); // Compiles the inner loops.
            Solution one = Solver.Median(profile, new SolveOptions { Effort = 0.5, Threads = 1 });
            Solution two = Solver.Median(profile, new SolveOptions { Effort = 0.5, Threads = 2 });
            bool isSame = one.Centers.SequenceEqual(two.Centers) && one.LowerBound == two.LowerBound;
            (double Threads, double Separate)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Ratios(profile))];
            yield return
            [
                name, $"{rounds.Select(round => round.Threads).Order().ElementAt(Rounds / 2):F2}",
                $"{rounds.Select(round => round.Separate).Order().ElementAt(Rounds / 2):F2}",
                $"{one.Elapsed / two.Elapsed:F2}", isSame ? "yes" : "no",
            ];
        }
    }

    // Two solves that share nothing show what the machine's second core is worth.
    private static (double Threads, double Separate) Ratios(Profile profile)
    {
        double one = WorkRate(profile, threads: 1), two = WorkRate(profile, threads: 2);
        Task<double> other = Task.Run(() => WorkRate(profile, threads: 1));
        return (two / one, (WorkRate(profile, threads: 1) + other.Result) / one);
    }

    // Annealing alone, since the units of work of different searches are only roughly alike.
    private static double WorkRate(Profile profile, int threads)
    {
        TimeSpan time = TimeSpan.FromSeconds(1);
        var options = new SolveOptions { Method = SolveMethod.Anneal, TimeLimit = time, Threads = threads };
        var limits = RunLimits.For(options, new StopSignal(time, default));
        var driver =
            new Driver(new Problem(profile.Table, Objective.Median, 1), Driver.ContextFor(options), [], limits);
        return driver.Run(limits) / (time - limits.Stop.TimeLeft).GetValueOrDefault().TotalSeconds;
    }
}
