using System.CommandLine;

namespace Ulam.Cli.Input;

/// <summary>
/// An option whose value is checked as the line is parsed, so that a refusal names the option and what it takes. To
/// the parser it is text: each further type of option would cost the start of every run a millisecond or two.
/// </summary>
internal sealed class ParsedOption<T> : Option<string?>
    where T : struct
{
    private readonly Func<string, T?> _parse;

    /// <param name="name">The option, with its dashes.</param>
    /// <param name="valueName">What the help calls its value.</param>
    /// <param name="description">Its line in the help.</param>
    /// <param name="parse">Gives null for a text that it refuses.</param>
    /// <param name="wanted">Says what it takes instead of that text.</param>
    public ParsedOption(
        string name, string valueName, string description, Func<string, T?> parse, Func<string, string> wanted)
        : base(name)
    {
        (HelpName, Description, _parse) = (valueName, description, parse);
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (parse(text) is null)
                result.AddError($"{name} cannot be \"{text}\". It takes {wanted(text)}");
            return text;
        };
    }

    /// <summary>Its value, or null where the line does not give it.</summary>
    public T? In(ParseResult line) => line.GetValue(this) is { } text ? _parse(text) : null;

    public ParsedOption<T> AsRequired()
    {
        Required = true;
        return this;
    }
}
