using System.CommandLine;
using System.Globalization;

using Ulam.Cli.Terminals;

namespace Ulam.Cli.Input;

/// <summary>The options that choose a consensus rule and set the blend's weight.</summary>
internal sealed class RuleOptions
{
    private static readonly AggregationOptions Usual = new();

    private readonly ParsedOption<ConsensusRule> _rule = OptionKinds.Choice("--rule",
        "blend (default), ulam, kemeny, borda, rrf (reciprocal rank fusion) or median-place.",
        Array.ConvertAll(Enum.GetValues<ConsensusRule>(), rule => (rule.Name(), rule)));

    private readonly ParsedOption<decimal> _swapWeight = new("--swap-weight", "X",
        $"What a swap costs in the blend, where a move costs 1 (default {Usual.SwapWeight}).",
        ParseSwapWeight, _ => "a number from 0.001 to 1000, with at most three decimals. For 0, use --rule ulam.");

    public void AddTo(Command command) => command.AddAll(_rule, _swapWeight);

    public void AddSwapWeightTo(Command command) => command.Add(_swapWeight);

    public AggregationOptions OptionsOf(ParseResult line, Terminal terminal)
    {
        ConsensusRule rule = _rule.In(line) ?? Usual.Rule;
        if (rule != ConsensusRule.Blend && _swapWeight.In(line) is not null)
            terminal.Warn($"--swap-weight has no effect beside --rule {rule.Name()}.");
        return new() { Rule = rule, SwapWeight = _swapWeight.In(line) ?? Usual.SwapWeight };
    }

    private static decimal? ParseSwapWeight(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal weight)
        && weight is > 0 and <= 1000 && weight == Math.Round(weight, 3) ? weight : null;
}
