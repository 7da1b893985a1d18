using Ulam.Analysis.Resampling;

namespace Ulam.Tests.Analysis;

public class BootstrapTests
{
    private static readonly SolveOptions Quick = new() { Effort = 0.002, Threads = 1 };

    [Fact]
    public void Interval_IsWideOnlyWhereTheRankingsAreSplit()
    {
        Profile profile = Solutions.Words([.. Enumerable.Repeat("a b c d", 6), .. Enumerable.Repeat("a c b d", 5)]);

        var bootstrap = Bootstrap.Of(Solver.Median(profile, Quick), samples: 60, Quick);

        Assert.Equal(60, bootstrap.Samples);
        Assert.Equal([new(0, 0), new(1, 2), new(1, 2), new(3, 3)], bootstrap.Intervals[0]);
    }

    [Fact]
    public void Intervals_DoNotDependOnTheThreads() => Seeded.Repeat(25, random =>
    {
        Solution solution = Solutions.Any(random, 7, 6);

        Bootstrap alone = Bootstrap.Of(solution, 6, Quick);
        Bootstrap shared = Bootstrap.Of(solution, 6, Quick with { Threads = 3 });

        Assert.Equal(alone.Intervals.SelectMany(center => center), shared.Intervals.SelectMany(center => center));
    });

    [Fact]
    public void ItemThatASampleLacks_IsNotCountedAsLast()
    {
        Profile profile = Solutions.Words("a b c", "b c", "b c", "b c");

        var bootstrap = Bootstrap.Of(Solver.Median(profile, Quick), samples: 40, Quick);

        Assert.Equal([new(0, 0), new(1, 1), new(2, 2)], bootstrap.Intervals[0]);
    }

    [Fact]
    public void Cancelled_ClaimsNothing()
    {
        var bootstrap = Bootstrap.Of(Solver.Median(Solutions.Words("a b c")), 10, Quick, new CancellationToken(true));

        Assert.Equal(0, bootstrap.Samples);
        Assert.All(bootstrap.Intervals[0], interval => Assert.Equal(new(0, 2), interval));
    }

    [Theory]
    [InlineData(3, 97)]
    [InlineData(3, 1_000_000)]
    [InlineData(1_000_000, 1_000_000_000_000)]
    public void Draws_HaveTheMeanAndVarianceOfDrawingWithReplacement(long weight, long others)
    {
        var random = new RandomSource(0);

        double[] counts =
            [.. Enumerable.Range(0, 4000).Select(_ => (double)Resampler.Draw([weight, others], random)[0])];

        double mean = counts.Average(), variance = (double)weight * others / (weight + others);
        Assert.Equal(weight, mean, tolerance: 0.1 * Math.Sqrt(variance));
        Assert.Equal(variance, counts.Average(count => (count - mean) * (count - mean)), tolerance: 0.1 * variance);
    }
}
