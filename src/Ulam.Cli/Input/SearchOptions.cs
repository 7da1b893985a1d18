using System.CommandLine;

using Ulam.Cli.Solving;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Formats;
using Ulam.OrTools;

namespace Ulam.Cli.Input;

/// <summary>The options of <c>median</c> and <c>center</c> that steer the search and the analysis.</summary>
internal sealed class SearchOptions
{
    private const double LongestSeconds = 30 * 24 * 3600;

    private readonly ParsedOption<KRange> _k = new("-k", "K",
        "At most K centers (default 1). A range such as 1..8, or auto, tries each k and takes the one it suggests.",
        KRange.Parse, _ => KRange.Wanted);

    private readonly ParsedOption<double> _timeLimit = OptionKinds.Positive("--time-limit", "SECONDS", LongestSeconds,
        "Search until the answer is proved or this time, counted from the start, is up.");

    private readonly ParsedOption<double> _effort = OptionKinds.Positive("--effort", "X", 1e6,
        "Without a time limit, do X times the usual amount of work (default 1). The result is then reproducible.");

    private readonly ParsedOption<long> _budget = OptionKinds.Whole("--budget", "D", 0, long.MaxValue,
        "Ask whether a cost of at most D is possible, and stop as soon as that is known.");

    private readonly ParsedOption<double> _gap = new("--gap", "PERCENT",
        "Stop once the cost is within this much of the lower bound, such as 2%.",
        ParseGap, _ => "a percentage such as 2%, or a fraction below 1 such as 0.02.");

    private readonly Option<string?> _start = OptionKinds.Text("--start", "RESULT.json",
        "Start from the centers of an earlier result. The answer costs no more than they do.");

    private readonly Option<bool> _log = new("--log")
    {
        Description = "Write each better cost or bound to standard error, then the work and gains of each method.",
    };

    private readonly ParsedOption<SolveMethod> _method = OptionKinds.Choice("--method",
        "auto (default), or one alone: best-input, anneal, prefix, cycles, fpt, colour-coding, xp, kernel.",
        ("auto", SolveMethod.Auto), ("best-input", SolveMethod.BestInput), ("anneal", SolveMethod.Anneal),
        ("prefix", SolveMethod.Prefix), ("cycles", SolveMethod.Cycles), ("fpt", SolveMethod.Fpt),
        ("colour-coding", SolveMethod.ColourCoding), ("xp", SolveMethod.Xp), ("kernel", SolveMethod.Kernel));

    private readonly ParsedOption<long> _seed = OptionKinds.Whole("--seed", "N", long.MinValue, long.MaxValue,
        "The seed of the random choices (default: a fixed one).");

    private readonly ParsedOption<long> _threads = OptionKinds.Whole("--threads", "N", 1, 1024,
        "How many threads may search (default: all cores).");

    private readonly ParsedOption<long> _bootstrap = OptionKinds.Whole("--bootstrap", "N", 1, 10_000,
        "Resample the rankings N times, and give each item an interval of places.");

    private readonly ParsedOption<ExplainRule> _explain = OptionKinds.Choice("--explain",
        "Whether to work out support, ranges, outliers and baselines. The default, auto, does where that is quick.",
        ("auto", ExplainRule.Auto), ("always", ExplainRule.Always), ("never", ExplainRule.Never));

    public void AddTo(Command command) =>
        command.AddAll(
            _k, _timeLimit, _effort, _budget, _gap, _start, _method, _seed, _threads, _bootstrap, _explain, _log);

    /// <summary>Adds only the options that limit and seed a search, whatever it is for.</summary>
    public void AddLimitsTo(Command command) => command.AddAll(_timeLimit, _effort, _seed, _threads);

    /// <summary>Adds the limits, and the options that make sense under every consensus rule.</summary>
    public void AddForRulesTo(Command command) => command.AddAll(_k, _timeLimit, _effort, _seed, _threads, _explain);

    /// <exception cref="UsageException">The options do not go together.</exception>
    public SolveRequest RequestOf(ParseResult line, Objective objective, Terminal terminal)
    {
        KRange k = _k.In(line) ?? new(null, 1);
        if (k.Least is not null && _budget.In(line) is not null)
            throw new UsageException("--budget asks about one k. Give -k a single number.");
        if (k.Least is not null && line.GetValue(_start) is not null)
            throw new UsageException("--start gives the centers for one k. Give -k a single number.");
        if (_gap.In(line) is not null && _budget.In(line) is not null)
            terminal.Warn("--gap has no effect beside --budget.");
        if (_timeLimit.In(line) is not null && _effort.In(line) is not null)
            terminal.Warn("--effort has no effect beside --time-limit.");

        var usual = new SolveOptions();
        SolveOptions options = usual with
        {
            K = k.Most,
            TimeLimit = _timeLimit.In(line) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Effort = _effort.In(line) ?? usual.Effort,
            Budget = _budget.In(line),
            RelativeGap = _gap.In(line) ?? 0,
            Method = _method.In(line) ?? usual.Method,
            Seed = _seed.In(line) ?? usual.Seed,
            Threads = (int?)_threads.In(line) ?? usual.Threads,
            Backend = new CpSatBackend(onUnavailable: cause => terminal.Warn(
                "OR-Tools cannot load here, so fewer answers will be proved. "
                + cause.Message.Split(['\r', '\n'])[0].Split(". ")[0])),
        };
        return new SolveRequest(objective, options)
        {
            MinK = k.Least,
            Samples = (int?)_bootstrap.In(line) ?? 0,
            Explain = _explain.In(line) ?? ExplainRule.Auto,
            Logs = line.GetValue(_log),
        };
    }

    /// <summary>The request with the centers of <c>--start</c>, which can be read only once the input is.</summary>
    public SolveRequest WithStart(SolveRequest request, ParseResult line, ReadResult read, Terminal terminal)
    {
        if (line.GetValue(_start) is not { } path)
            return request;
        SolveOptions options = request.Options;
        return request with { Options = options with { StartFor = StartFile.Read(path, read, options.K, terminal) } };
    }

    // A bare 2 could be 2%, 200% or two moves, so it is refused.
    private static double? ParseGap(string text) => text.EndsWith('%')
        ? OptionKinds.ParseNumber(text[..^1]) is >= 0 and double percent ? percent / 100 : null
        : OptionKinds.ParseNumber(text) is >= 0 and < 1 and double fraction ? fraction : null;
}
