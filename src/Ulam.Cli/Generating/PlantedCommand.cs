using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Usage;
using Ulam.Generators;

namespace Ulam.Cli.Generating;

/// <summary><c>generate planted</c>.</summary>
internal sealed class PlantedCommand : SampleCommand
{
    private readonly ParsedOption<long> _moves = OptionKinds.Whole("--moves", "D", 0, ProfileLimits.Items,
        "How many entries of each ranking go to a random place.").AsRequired();

    private readonly ParsedOption<long> _length = OptionKinds.Whole("--length", "L", 1, ProfileLimits.Items,
        "Each ranking shows only L items, drawn at random (default: all).");

    public PlantedCommand()
        : base("planted", "Rankings that are each some random moves from one of K random centers.", ProfileLimits.Items)
    {
        Add(_moves);
        Add(_length);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam generate planted --items 1000 --rankings 200 --moves 10 -k 5 -o planted.soc",
        "ulam generate planted --items 500 --rankings 9000 --length 10 --moves 1 --centers truth.soc",
    ];

    protected override (PlantedProfile, string) Draw(ParseResult line, SampleShape shape)
    {
        int moves = (int)_moves.In(line)!, length = (int?)_length.In(line) ?? shape.Items;
        if (length > shape.Items)
            throw new UsageException($"--length {length} is more than --items {shape.Items}. Lower it.");
        if (moves > length)
            throw new UsageException($"--moves {moves} is more than a ranking's {length} entries. Lower it.");
        return (PlantedProfile.Generate(shape.Items, shape.Rankings, moves, shape.K, length, shape.Seed),
            $"--moves {moves}{(length < shape.Items ? $" --length {length}" : "")}");
    }
}
