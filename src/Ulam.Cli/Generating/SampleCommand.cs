using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Output;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Generators;

namespace Ulam.Cli.Generating;

/// <summary>The options of every random profile.</summary>
internal sealed record SampleShape(int Items, int Rankings, int K, long Seed);

/// <summary>A kind of <c>generate</c> that draws rankings around random centers.</summary>
internal abstract class SampleCommand : ToolCommand
{
    private readonly ParsedOption<long> _items;

    private readonly ParsedOption<long> _rankings =
        OptionKinds.Whole("--rankings", "M", 1, ProfileLimits.Rankings, "The number of rankings.").AsRequired();

    private readonly ParsedOption<long> _k = OptionKinds.Whole("-k", "K", 1, int.MaxValue,
        "The number of centers (default 1). The rankings are dealt to them in turn.");

    private readonly ParsedOption<long> _seed = OptionKinds.Whole("--seed", "N", long.MinValue, long.MaxValue,
        "The seed of the random choices (default 0).");

    private readonly Option<string?> _centers = OptionKinds.Text("--centers", "FILE",
        "Write the true centers to this file, as a profile.");

    private readonly ProfileOutput _output = new();

    protected SampleCommand(string name, string description, int maxItems)
        : base(name, description)
    {
        _items = OptionKinds.Whole("--items", "N", 1, maxItems, $"The number of items, at most {maxItems:N0}.")
            .AsRequired();
        this.AddAll(_items, _rankings, _k, _seed, _centers);
        _output.AddTo(this);
    }

    public sealed override ExitCode Run(ParseResult line, Terminal terminal)
    {
        var shape = new SampleShape(
            (int)_items.In(line)!,
            (int)_rankings.In(line)!,
            (int?)_k.In(line) ?? 1,
            _seed.In(line) ?? 0);
        if (shape.K > shape.Rankings)
            throw new UsageException($"-k {shape.K} is more than --rankings {shape.Rankings}. Lower it.");
        OutputFile? file = _output.FileOf(line, []);
        OutputFile? centers = line.GetValue(_centers) is { } path ? ProfileOutput.PrepareFile(path, []) : null;
        if (file is not null && centers?.IsSameAs(file) == true)
            throw new UsageException("--centers and --output name the same file. Give each its own.");

        (PlantedProfile sample, string ownOptions) = Draw(line, shape);
        string origin = $"DESCRIPTION: ulam generate {Name} --items {shape.Items} --rankings {shape.Rankings} "
            + $"{ownOptions} -k {shape.K} --seed {shape.Seed}";
        if (centers is not null)
        {
            Profile truth = ProfileOutput.OfOrders(sample.Centers, sample.Profile);
            ProfileOutput.WriterTo(centers, terminal)(truth, "TITLE: True centers", origin);
        }

        ProfileOutput.WriterTo(file, terminal)(sample.Profile, "TITLE: Random rankings", origin, $"K: {shape.K}");
        return ExitCode.Answered;
    }

    /// <summary>The sample, and this kind's own options as they would be typed to draw it again.</summary>
    protected abstract (PlantedProfile Sample, string OwnOptions) Draw(ParseResult line, SampleShape shape);
}
