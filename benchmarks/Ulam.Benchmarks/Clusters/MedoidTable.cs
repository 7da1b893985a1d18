using System.Diagnostics;

using Ulam.Generators;

namespace Ulam.Benchmarks.Clusters;

/// <summary>Several medians beside k-medoids, whose centers must be rankings of the input.</summary>
internal sealed class MedoidTable : Table
{
    private const int Items = 50, Moves = 15, Rounds = 5;

    public override string Name => "medoids";

    public override string Title => $"Beside FasterPAM, on planted rankings of {Items} items with {Moves} moves";

    public override IReadOnlyList<string> Columns =>
        ["Rankings", "k", "FasterPAM's cost", "Its time, ms", "Ulam reaches it, ms", "Ratio", "Ulam at effort 0.3"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach ((int rankings, int k) in ((int, int)[])[(2000, 10), (2000, 100), (10_000, 10), (10_000, 100)])
        {
            Profile profile = PlantedProfile.Generate(Items, rankings, Moves, k, seed: 1).Profile;
            long cost = Solver.Median(profile, new() { K = k, Effort = 0.3 }).Cost, medoidCost = 0;
            double[] theirs = new double[Rounds], ours = new double[Rounds];
            for (int round = 0; round < Rounds; round++)
            {
                long start = Stopwatch.GetTimestamp();
                medoidCost = new FasterPam(profile.Table, k).Run();
                theirs[round] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;

                // The polish that follows is left out, since the cost has been reached by then.
                ours[round] = Solver.Median(profile, new() { K = k, Budget = medoidCost, Seed = round }).History
                    .First(step => step.Cost <= medoidCost).Elapsed.TotalMilliseconds;
            }

            (double their, double our) = (theirs.Order().ElementAt(Rounds / 2), ours.Order().ElementAt(Rounds / 2));
            yield return
            [
                $"{rankings:N0}", $"{k}", $"{medoidCost:N0}", $"{their:N0}", $"{our:N0}", $"{our / their:F2}",
                $"{cost:N0}",
            ];
        }
    }
}
