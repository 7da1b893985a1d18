using System.CommandLine;
using System.Globalization;

using Ulam.Cli.Usage;

namespace Ulam.Cli.Input;

/// <summary>Makes the usual kinds of option. One that is not given has the value null.</summary>
internal static class OptionKinds
{
    /// <summary>An option that takes any text.</summary>
    public static Option<string?> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    /// <summary>The option <c>--output</c>, or <c>-o</c>.</summary>
    public static Option<string?> Output(string description) =>
        new("--output", "-o") { HelpName = "FILE", Description = description };

    /// <summary>An option that takes a whole number from a range.</summary>
    public static ParsedOption<long> Whole(string name, string valueName, long least, long most, string description) =>
        new(name, valueName, description, text => ParseWhole(text, least, most),
            _ => $"a whole number from {least:N0} to {most:N0}.");

    /// <summary>An option that takes a number above 0.</summary>
    public static ParsedOption<double> Positive(string name, string valueName, double most, string description) =>
        new(name, valueName, description,
            text => ParseNumber(text) is > 0 and double value && value <= most ? value : null,
            _ => $"a number such as 0.5, above 0 and at most {most:N0}.");

    /// <summary>An option that takes one of some words.</summary>
    public static ParsedOption<T> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct
    {
        string[] words = new string[choices.Length];
        for (int choice = 0; choice < words.Length; choice++)
            words[choice] = choices[choice].Word;
        var option = new ParsedOption<T>(name, words.Length > 3 ? "NAME" : string.Join('|', words), description,
            text => Array.IndexOf(words, text) is >= 0 and int index ? choices[index].Value : null,
            text => $"one of {string.Join(", ", words)}.{Typos.Suggestion(text, words)}");
        option.CompletionSources.Add(words);
        return option;
    }

    public static void AddAll(this Command command, params Option[] options) => Array.ForEach(options, command.Add);

    public static long? ParseWhole(string text, long least, long most) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value)
        && value >= least && value <= most ? value : null;

    public static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) ? value : null;
}
