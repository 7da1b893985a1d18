using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Generators;

namespace Ulam.Cli.Generating;

/// <summary><c>generate clique</c>.</summary>
internal sealed class CliqueCommand : ReductionCommand<CliqueProblem>
{
    private readonly Option<string?> _colours = OptionKinds.Text("--colours", "FILE",
        "A vertex and its colour on each line (default: the lines `n VERTEX COLOUR` of a DIMACS graph).");

    public CliqueCommand()
        : base("clique", "Multicolored Clique as a k-median question.", GraphFile.Description, "clique") =>
        Add(_colours);

    public override IReadOnlyList<string> Examples =>
    [
        "ulam generate clique graph.txt --colours colours.txt -o clique.soc",
        "ulam generate clique graph.txt --colours colours.txt --decode result.json",
    ];

    protected override IEnumerable<string> OtherInputs(ParseResult line) =>
        line.GetValue(_colours) is { } path ? [path] : [];

    protected override CliqueProblem Encode(string path, ParseResult line, Terminal terminal)
    {
        var graph = GraphFile.Read(path, terminal);
        if (line.GetValue(_colours) is { } colours)
            graph.ReadColours(colours, terminal);
        return graph.ColourOf.Count > 0
            ? CliqueProblem.Encode(graph.Edges, graph.ColourOf)
            : throw new UsageException($"{path} gives its vertices no colours. Give a file of them with --colours.");
    }

    protected override ImmutableArray<string> Decode(CliqueProblem problem, IEnumerable<Order> centers) =>
        problem.Decode(centers);
}
