using System.CommandLine;

using Ulam.Cli.Output;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Input;

/// <summary>The option <c>--certificate</c> of the commands that search.</summary>
internal sealed class CertificateOption
{
    private readonly Option<string?> _path =
        OptionKinds.Text("--certificate", "FILE", "Also write a proof of the lower bound, for ulam check.");

    public void AddTo(Command command) => command.Add(_path);

    /// <summary>Whether a certificate is asked for.</summary>
    /// <exception cref="UsageException">It is, and the rule has none.</exception>
    public bool IsGiven(ParseResult line, ConsensusRule? rule, int k) => line.GetValue(_path) is not null && rule switch
    {
        null or ConsensusRule.Ulam => true,
        ConsensusRule.Blend or ConsensusRule.Kemeny => k == 1 ? true : throw new UsageException(
            $"the rule {rule.Value.Name()} has certificates for one cluster only. Leave out -k or --certificate."),
        _ => throw new UsageException($"the rule {rule.Value.Name()} minimizes nothing, so it has no bound to certify. "
            + "Leave out --certificate, or choose blend, kemeny or ulam."),
    };

    /// <summary>Refuses a file that cannot be written, and returns what writes it once there are results.</summary>
    /// <param name="line">The command line.</param>
    /// <param name="read">The input.</param>
    /// <param name="otherOutputs">The other files that the command writes.</param>
    /// <param name="terminal">Is told where the certificate proves less than the result claims.</param>
    public Action<IReadOnlyList<GroupResult>>? Prepare(
        ParseResult line, ReadResult read, IEnumerable<string?> otherOutputs, Terminal terminal)
    {
        if (line.GetValue(_path) is not { } path)
            return null;

        var file = OutputFile.Prepare(path, read.Files);
        if (otherOutputs.OfType<string>().Select(Links.RealPath).Contains(Links.RealPath(path)))
            throw new UsageException($"{path} is also another output. Give the certificate its own file.");
        return results =>
        {
            file.Write(stream => Certificate.Write(stream, results.Select(CertificateOf)));
            CertifiedBound[] bounds = [.. results.Select(BoundOf)];
            if (Array.Exists(bounds, each => each.Bound < each.LowerBound))
                terminal.Note(CertificateView.Describe(bounds));
        };
    }

    private static Certificate CertificateOf(GroupResult result) =>
        (result.Aggregation?.Certificate ?? result.Solution.Certificate)!;

    private static CertifiedBound BoundOf(GroupResult result) => new(
        result.Group.Name,
        result.Aggregation?.Cost ?? result.Solution.Cost,
        result.Aggregation?.LowerBound ?? result.Solution.LowerBound,
        CertificateOf(result).Bound,
        CertificateOf(result).UncertifiedMethods);
}
