using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Generators;

namespace Ulam.Cli.Generating;

/// <summary><c>generate mallows</c>.</summary>
internal sealed class MallowsCommand : SampleCommand
{
    private readonly ParsedOption<double> _theta = new ParsedOption<double>("--theta", "T",
        "A ranking d moves from its center has a chance in proportion to exp(-T d).",
        text => OptionKinds.ParseNumber(text) is >= 0 and double theta ? theta : null,
        _ => "a number such as 2.5, at least 0.").AsRequired();

    public MallowsCommand()
        : base("mallows", "Exact samples of the Ulam-Mallows model.", PlantedProfile.MostMallowsItems) =>
        Add(_theta);

    public override IReadOnlyList<string> Examples => ["ulam generate mallows --items 20 --rankings 100 --theta 3"];

    protected override (PlantedProfile, string) Draw(ParseResult line, SampleShape shape)
    {
        double theta = _theta.In(line)!.Value;
        return (PlantedProfile.Mallows(shape.Items, shape.Rankings, theta, shape.K, shape.Seed), $"--theta {theta}");
    }
}
