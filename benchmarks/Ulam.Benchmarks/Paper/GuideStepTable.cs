using System.Diagnostics;

using Ulam.Generators;
using Ulam.Parameterized;
using Ulam.Searching;

namespace Ulam.Benchmarks.Paper;

/// <summary>
/// The two guide steps inside the same search, on one core, asked for a center at the planted radius. Branches are the
/// moves that a step lists before any is pruned. Colour coding starts again with more colourings after each miss.
/// </summary>
internal sealed class GuideStepTable : Table
{
    private const int Items = 100, Rankings = 20;
    private const long Work = 5_000_000_000;

    public override string Name => "guide-steps";

    public override string Title => $"The two guide steps, on {Rankings} rankings of {Items} items";

    public override IReadOnlyList<string> Columns =>
    [
        "d", "Piles: branches a step", "States", "ms", "Colour coding: branches a step", "States", "ms",
        "Colourings for certainty, at least",
    ];

    public override IEnumerable<IReadOnlyList<string>> Rows(Settings settings)
    {
        Row(2); // Compiles both.
        return ((int[])[1, 2, 3, 4, 5, 6, 8, 10, 12]).Select(Row);
    }

    private static string[] Row(int radius) =>
    [
        $"{radius}",
        .. Measure(radius, _ => new PileStep(radius)),
        .. Measure(radius, round => new ColourCodingStep(radius, new(Items, radius, round, new((ulong)round)))),
        $"2^{Math.Min(12 * radius * radius + 4 * radius, 2 * Items)}",
    ];

    private static string[] Measure(int radius, Func<int, IGuideStep> stepOfRound)
    {
        RankingTable table = PlantedProfile.Generate(Items, Rankings, radius).Profile.Table;
        var problem = new Problem(table, Objective.Center, 1);
        var turn = new Turn(new Bounds(problem, [new Order(table.ItemsOf(0))]), Work, new StopSignal(null, default));
        List<int> branches = [];
        long states = 0, start = Stopwatch.GetTimestamp();
        Decision answer = Decision.Missed;
        for (int round = 0; answer == Decision.Missed; round++)
        {
            var step = new CountedStep(stepOfRound(round), branches);
            var question = new RadiusDecision(problem, radius, breadth: 1, _ => step);
            answer = question.Advance(turn);
            states += question.Nodes;
        }

        string time = $"{Stopwatch.GetElapsedTime(start).TotalMilliseconds:N1}";
        return [$"{branches.Average():N0}", $"{states:N0}", answer == Decision.Yes ? time : $"none found in {time}"];
    }

    private sealed class CountedStep(IGuideStep step, List<int> counts) : IGuideStep
    {
        public bool IsCertain => step.IsCertain;

        public int GuidesToCompare => step.GuidesToCompare;

        public void AddMoves(ReadOnlySpan<int> indices, int budget, List<Relocation> moves, Turn turn)
        {
            int before = moves.Count;
            step.AddMoves(indices, budget, moves, turn);
            counts.Add(moves.Count - before);
        }
    }
}
