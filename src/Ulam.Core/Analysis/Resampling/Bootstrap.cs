using Ulam.Analysis.Resampling;
using Ulam.Solving;

namespace Ulam;

/// <summary>
/// How much the items' places depend on who happened to be asked. Each cluster's rankings are drawn again, with
/// replacement, and solved again from the cluster's center. Without a time limit, the same solution and options give
/// the same intervals on every run, whatever the number of threads.
/// </summary>
public sealed class Bootstrap
{
    private const int TailPercent = 5;

    private Bootstrap(int samples, ImmutableArray<ImmutableArray<PositionRange>> intervals) =>
        (Samples, Intervals) = (samples, intervals);

    /// <summary>
    /// The samples that were solved: fewer than asked for where the time ran out or the caller cancelled.
    /// </summary>
    public int Samples { get; }

    /// <summary>
    /// By center, then by position in it: the positions that the item took in the middle 90% of the samples that rank
    /// it. Where no sample does, that is all positions.
    /// </summary>
    public ImmutableArray<ImmutableArray<PositionRange>> Intervals { get; }

    /// <summary>Resamples the rankings of a solution. Memory grows with samples times centers times items.</summary>
    /// <param name="solution">The solution.</param>
    /// <param name="samples">How many samples to solve.</param>
    /// <param name="options">
    /// The seed, threads and back end, and the time limit or effort that all samples share.
    /// </param>
    /// <param name="cancellationToken">Ends the run with the samples so far.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number of samples is below 1.</exception>
    public static Bootstrap Of(
        Solution solution, int samples, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentOutOfRangeException.ThrowIfLessThan(samples, 1);
        options ??= new();

        var limits = new SharedLimits(options, cancellationToken);
        Resampler[] clusters =
            [.. ClusterMembers.Of(solution).Select((rankings, center) => new Resampler(solution, center, rankings))];
        int threads = Math.Min(samples, Math.Min(options.Threads, Environment.ProcessorCount)), taken = -1;
        var results = new int[][]?[samples];
        Parallel.For(0, threads, _ =>
        {
            for (int sample; !limits.AreReached && (sample = Interlocked.Increment(ref taken)) < samples;)
            {
                var random = new RandomSource(RandomSource.Mix((ulong)options.Seed) + (ulong)sample);
                double ofTimeLeft = Math.Min(1, (double)threads / (samples - sample));
                SolveOptions own = limits.Part(1.0 / samples / clusters.Length, ofTimeLeft / clusters.Length);
                results[sample] = Array.ConvertAll(clusters, cluster => cluster.Solve(random, own, cancellationToken));
            }
        });

        int[][][] solved = [.. results.OfType<int[][]>()];
        int items = solution.Profile.ItemCount;
        return new(solved.Length, [.. clusters.Select((_, center) => IntervalsOf(solved, center, items))]);
    }

    private static ImmutableArray<PositionRange> IntervalsOf(int[][][] samples, int center, int items)
    {
        var intervals = ImmutableArray.CreateBuilder<PositionRange>(items);
        List<int> taken = [];
        for (int position = 0; position < items; position++)
        {
            taken.Clear();
            foreach (int[][] sample in samples)
            {
                if (sample[center][position] != Resampler.Unranked)
                    taken.Add(sample[center][position]);
            }

            taken.Sort();
            int tail = (int)((long)taken.Count * TailPercent / 100);
            intervals.Add(taken.Count == 0 ? new(0, items - 1) : new(taken[tail], taken[^(tail + 1)]));
        }

        return intervals.MoveToImmutable();
    }
}
