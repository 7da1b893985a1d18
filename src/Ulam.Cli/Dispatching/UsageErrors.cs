using System.CommandLine;
using System.CommandLine.Parsing;

using Ulam.Cli.Usage;

namespace Ulam.Cli.Dispatching;

/// <summary>
/// Turns a command line that does not parse into one message, which names the likely word for a typo.
/// </summary>
internal static class UsageErrors
{
    /// <exception cref="UsageException">The line does not name a command that can run.</exception>
    public static void ThrowIfAny(ParseResult line)
    {
        Command command = line.CommandResult.Command;
        string? cause = UnknownWord(line) ?? (line.Errors.Count > 0 ? line.Errors[0].Message : null);
        if (cause is null && command is ToolCommand)
            return;

        string path = "";
        for (Command? step = command; step is not (null or RootCommand); step = step.Parents.First() as Command)
            path = $"{step.Name} {path}";
        throw new UsageException($"{cause ?? "name a command."}\nSee `ulam {path}--help`.");
    }

    private static string? UnknownWord(ParseResult line)
    {
        Command command = line.CommandResult.Command;
        if (command.Subcommands.Count > 0 && line.UnmatchedTokens is [string word and not ['-', ..], ..])
        {
            return $"there is no command \"{word}\"."
                + Typos.Suggestion(word, command.Subcommands.Select(known => known.Name));
        }

        // The parser takes whatever it does not know for a file, a mistyped option included.
        List<string> words = [.. line.UnmatchedTokens];
        foreach (SymbolResult child in line.CommandResult.Children)
        {
            if (child is ArgumentResult)
                words.AddRange(child.Tokens.Select(token => token.Value));
        }

        if (words.Find(word => word is ['-', _, ..] && !Path.Exists(word)) is not { } option)
            return null;
        return command.Options.Any(known => known.Name == option || known.Aliases.Contains(option))
            ? $"{option} is in the wrong place. Put it after the command."
            : $"there is no option {option}.{Typos.Suggestion(option, command.Options.Select(known => known.Name))}";
    }
}
