using System.CommandLine;

using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Views;
using Ulam.Generators;

namespace Ulam.Cli.Generating;

/// <summary><c>generate closest-string</c>.</summary>
internal sealed class ClosestStringCommand : ReductionCommand<ClosestStringProblem>
{
    private readonly ParsedOption<long> _radius = OptionKinds.Whole("--radius", "D", 0, int.MaxValue,
        "Ask for a string that differs from each in at most D places.").AsRequired();

    public ClosestStringCommand()
        : base("closest-string", "Closest String as a 1-center question.", "Strings, one a line.", "string") =>
        Add(_radius);

    public override IReadOnlyList<string> Examples =>
    [
        "ulam generate closest-string strings.txt --radius 2 -o strings.soc",
        "ulam generate closest-string strings.txt --radius 2 --decode result.json",
    ];

    protected override ClosestStringProblem Encode(string path, ParseResult line, Terminal terminal)
    {
        List<InputLine> strings = InputLines.Read(path, terminal);
        int length = LengthOf(strings[0]);
        foreach (InputLine other in strings)
        {
            if (LengthOf(other) != length)
                throw other.Fault($"the length is {LengthOf(other):N0}, not {length:N0}", "Give strings of one length");
        }

        terminal.Note($"Read {path}: {Page.Count(strings.Count, "string")} of {Page.Count(length, "letter")}");
        return ClosestStringProblem.Encode(strings.Select(each => each.Text), (int)_radius.In(line)!);
    }

    protected override ImmutableArray<string> Decode(ClosestStringProblem problem, IEnumerable<Order> centers) =>
        [problem.Decode(centers)];

    private static int LengthOf(InputLine line) => line.Text.EnumerateRunes().Count();
}
