using System.CommandLine;

using Ulam.Cli.Commands;
using Ulam.Cli.Dispatching;
using Ulam.Cli.Usage;

namespace Ulam.Cli.Tests;

public class UsageTests
{
    [Theory]
    [InlineData("-k", "0")]
    [InlineData("-k", "-1")]
    [InlineData("-k", "two")]
    [InlineData("-k", "99999999999")]
    [InlineData("--time-limit", "-1")]
    [InlineData("--time-limit", "1e300")]
    [InlineData("--time-limit", "NaN")]
    [InlineData("--time-limit", "1,5")]
    [InlineData("--effort", "Infinity")]
    [InlineData("--threads", "0")]
    [InlineData("--budget", "-3")]
    [InlineData("--missing", "first")]
    public void BadValue_IsRefusedWithWhatTheOptionTakes(string option, string value) =>
        Cli.Run("median", Repository.Survey, option, value).Refused($"{option} cannot be \"{value}\". It takes ");

    [Theory]
    [InlineData("medain votes.csv", "Did you mean median?")]
    [InlineData("centre votes.csv", "Did you mean center?")]
    [InlineData("median votes.csv --tme-limit 3", "Did you mean --time-limit?")]
    [InlineData("median votes.csv --time=3", "Did you mean --time-limit?")]
    [InlineData("median votes.csv --method color-coding", "Did you mean colour-coding?")]
    [InlineData("median votes.csv --xylophone", "there is no option --xylophone.\n")]
    [InlineData("median votes.csv -x", "there is no option -x.\n")]
    [InlineData("-k 2 median votes.csv", "Put it after the command")]
    public void Typo_GetsTheNearestWord(string line, string message) => Cli.Run(line.Split(' ')).Refused(message);

    [Theory]
    [InlineData("median")]
    [InlineData("median votes.csv -k")]
    [InlineData("median votes.csv -k 1 -k 2")]
    public void IncompleteLine_PointsToTheHelp(string line) =>
        Cli.Run(line.Split(' ')).Refused("See `ulam median --help`.");

    [Fact]
    public void NoArguments_ShowsTheHelp() => Assert.Contains("Commands:", Cli.Run().Answered().Lines);

    [Fact]
    public void HelpAsAWord_ShowsACommandsHelp() =>
        Assert.Equal(Cli.Run("check", "--help"), Cli.Run("help", "check").Answered());

    [Fact]
    public void Version_IsOneLine() => Assert.Matches(@"^\d+\.\d+\.\d+\S*\n$", Cli.Run("--version").Answered().Output);

    [Fact]
    public void EveryCommand_HasHelpWithExamplesThatParse()
    {
        foreach (ToolCommand command in CommandList.Root().Subcommands.OfType<ToolCommand>())
        {
            string[] help = Cli.Run(command.Name, "--help").Answered().Lines;
            Assert.NotEmpty(command.Examples);
            Assert.All(command.Examples, example => Assert.Contains($"  {example}", help));
            foreach (string call in command.Examples.SelectMany(example => example.Split(" | ")))
            {
                if (call.StartsWith("ulam ", StringComparison.Ordinal))
                    UsageErrors.ThrowIfAny(CommandList.Root().Parse(call["ulam ".Length..].Split(" > ")[0]));
            }
        }
    }

    [Theory]
    [InlineData("med", "median")]
    [InlineData("median votes.csv --time", "--time-limit")]
    [InlineData("median votes.csv --method ann", "anneal")]
    public void Completion_OffersTheWord(string line, string word) =>
        Assert.Contains(word, Cli.Run($"[suggest:{line.Length}]", line).Answered().Lines);
}
