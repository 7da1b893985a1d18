using System.CommandLine;

using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Generators;

namespace Ulam.Cli.Generating;

/// <summary>
/// A kind of <c>generate</c> that encodes another problem, and with <c>--decode</c> reads a solution back.
/// </summary>
internal abstract class ReductionCommand<TProblem> : ToolCommand
    where TProblem : EncodedProblem
{
    private readonly Argument<string> _file;
    private readonly ProfileOutput _output = new();
    private readonly ResultCenters _decode;

    protected ReductionCommand(string name, string description, string fileDescription, string solution)
        : base(name, description)
    {
        _file = new("FILE") { Description = $"{fileDescription} Give - for standard input." };
        _decode = new("--decode", $"Print the {solution} that this result on the profile stands for.");
        Add(_file);
        _decode.AddTo(this);
        _output.AddTo(this);
    }

    public sealed override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string path = line.GetRequiredValue(_file);
        string[] inputs = [path, .. OtherInputs(line)];
        if (_decode.Files(line, inputs).Length > 0 && _output.IsGiven(line))
            throw new UsageException("--decode prints a solution, and --output is for a profile. Give one of them.");
        ProfileOutput.Writer write = _output.Prepare(line, terminal, inputs);

        TProblem problem;
        try
        {
            problem = Encode(path, line, terminal);
        }
        catch (ArgumentException failure)
        {
            throw new UsageException($"{path} does not fit the reduction. {failure.Message}");
        }

        if (_decode.IsGiven(line))
        {
            ImmutableArray<string> solution =
                _decode.MapBack(line, terminal, problem.Profile, centers => Decode(problem, centers));
            foreach (string text in solution)
                terminal.WriteLine(text);
            return ExitCode.Answered;
        }

        string[] question = ProfileOutput.Question(problem.Objective, problem.K, problem.Budget);
        write(problem.Profile, [$"TITLE: {Description?.TrimEnd('.')}", .. question]);
        return ExitCode.Answered;
    }

    protected virtual IEnumerable<string> OtherInputs(ParseResult line) => [];

    protected abstract TProblem Encode(string path, ParseResult line, Terminal terminal);

    /// <summary>The solution, as lines to print.</summary>
    protected abstract ImmutableArray<string> Decode(TProblem problem, IEnumerable<Order> centers);
}
