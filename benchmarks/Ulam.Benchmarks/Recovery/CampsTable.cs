using Ulam.Generators;

namespace Ulam.Benchmarks.Recovery;

/// <summary>
/// How often the suggested k is the planted number of camps, from well separated camps to blurred ones.
/// </summary>
internal sealed class CampsTable : Table
{
    private const int Profiles = 10, MaxCamps = 5;

    private static readonly SolveOptions Options = new() { K = 8, Effort = 0.02, Threads = 1 };

    private static readonly (int Items, int Rankings, int Moves)[] Shapes =
        [(6, 60, 1), (10, 100, 2), (20, 20, 3), (20, 60, 3), (100, 40, 20), (20, 60, 6), (20, 60, 9)];

    public override string Name => "camps";

    public override string Title => $"Planted profiles, of {Profiles}, in which the suggested k is the number of camps";

    public override IReadOnlyList<string> Columns =>
        ["Items", "Rankings", "Moves in each", "1 camp", "2", "3", "4", "5"];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        foreach ((int items, int rankings, int moves) in Shapes)
        {
            IEnumerable<int> found = Enumerable.Range(1, MaxCamps).Select(camps => Enumerable.Range(0, Profiles)
                .Select(seed => PlantedProfile.Generate(items, rankings, moves, camps, seed: seed).Profile)
                .Count(profile => KChoice.Find(profile, Objective.Median, Options).Suggested.Solution.K == camps));
            yield return [$"{items}", $"{rankings}", $"{moves}", .. found.Select(count => $"{count}")];
        }
    }
}
