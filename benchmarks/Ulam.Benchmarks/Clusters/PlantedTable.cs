using Ulam.Generators;
using Ulam.Searching;

namespace Ulam.Benchmarks.Clusters;

/// <summary>Planted clusters at the default effort, against the cost of the centers that they were made from.</summary>
internal sealed class PlantedTable : Table
{
    private static readonly (int Items, int Rankings, int K, int Moves, int? Length)[] Shapes =
    [
        (12, 20_000, 6, 4, null), (20, 2000, 20, 6, null), (30, 5000, 50, 10, null), (50, 10_000, 100, 15, null),
        (100, 1000, 10, 70, null), (1000, 200, 10, 700, null), (100, 5000, 8, 3, 15), (1000, 20_000, 4, 2, 20),
    ];

    public override string Name => "planted";

    public override string Title => "Planted clusters at the default effort, in per cent of the planted cost";

    public override IReadOnlyList<string> Columns =>
        ["Rankings", "Moves", "k", "Median's cost", "Its bound", "Center's cost", "Its bound"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach ((int items, int rankings, int k, int moves, int? length) in Shapes)
        {
            PlantedProfile planted = PlantedProfile.Generate(items, rankings, moves, k, length, seed: 1);
            string size = $"{rankings:N0} of {(length is null ? "" : $"{length} out of ")}{items:N0}";
            yield return
                [size, $"{moves}", $"{k}", .. Solve(planted, Objective.Median), .. Solve(planted, Objective.Center)];
        }
    }

    private static string[] Solve(PlantedProfile planted, Objective objective)
    {
        int k = planted.Centers.Length;
        double cost = new Problem(planted.Profile.Table, objective, k).CostOf(planted.Centers.AsSpan());
        Solution solution = Solver.Solve(planted.Profile, objective, new() { K = k });
        return [$"{100 * solution.Cost / cost:F1}", $"{100 * solution.LowerBound / cost:F0}"];
    }
}
