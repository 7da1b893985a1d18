using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Generators;

namespace Ulam.Cli.Generating;

/// <summary><c>generate vertex-cover</c>.</summary>
internal sealed class VertexCoverCommand : ReductionCommand<VertexCoverProblem>
{
    private readonly ParsedOption<long> _size =
        OptionKinds.Whole("--size", "S", 1, int.MaxValue, "Ask for a cover of at most S vertices.").AsRequired();

    private readonly ParsedOption<long> _radius =
        OptionKinds.Whole("--radius", "D", 1, int.MaxValue, "The budget that the question is to have (default 1).");

    public VertexCoverCommand()
        : base("vertex-cover", "Vertex Cover as a k-center question.", GraphFile.Description, "cover")
    {
        Add(_size);
        Add(_radius);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam generate vertex-cover graph.txt --size 2 -o cover.soc",
        "ulam generate vertex-cover graph.txt --size 2 --decode result.json",
    ];

    protected override VertexCoverProblem Encode(string path, ParseResult line, Terminal terminal)
    {
        var problem = VertexCoverProblem.Encode(
            GraphFile.Read(path, terminal).Edges, (int)_size.In(line)!, (int?)_radius.In(line) ?? 1);
        if (problem.IsSubdivided)
            terminal.Note($"The graph has a triangle, so each edge becomes a path of three, and k is {problem.K:N0}.");
        return problem;
    }

    protected override ImmutableArray<string> Decode(VertexCoverProblem problem, IEnumerable<Order> centers) =>
        problem.Decode(centers);
}
