using Ulam.Cli.Terminals;
using Ulam.Formats;

namespace Ulam.Cli.Solving;

/// <summary>The steps between reading and writing, all within one time limit: search, resample, explain.</summary>
internal sealed class SolveRun
{
    // Above this size an explanation takes seconds and more memory than the search, so it must be asked for.
    private const long MaxEntriesExplainedUnasked = 2_000_000;

    private readonly SolveRequest _request;
    private readonly ImmutableArray<ProfileGroup> _groups;
    private readonly Terminal _terminal;
    private readonly TimeAllocation _time;
    private readonly bool _explains;
    private readonly bool _mayHint;
    private readonly double _explainingSeconds;
    private readonly double _hintSeconds;
    private readonly double _writingSeconds;

    /// <param name="request">What to solve.</param>
    /// <param name="read">The rankings.</param>
    /// <param name="writingSeconds">Estimates how long the result takes to write, from its number of entries.</param>
    /// <param name="terminal">The clock, the interrupts, and where to show progress.</param>
    public SolveRun(SolveRequest request, ReadResult read, Func<long, double> writingSeconds, Terminal terminal)
    {
        (_request, _groups, _terminal) = (request, read.Groups, terminal);
        _mayHint = WinnerHint.MayApply(read);
        _hintSeconds = _mayHint ? WinnerHint.SetUpSeconds(_groups[0].Profile) : 0;
        _time = new TimeAllocation(request.Options.TimeLimit, terminal.Clock);
        long entries = 0;
        foreach (ProfileGroup group in _groups)
        {
            // An explanation has a row for each item of each center.
            entries += group.Profile.ItemCount * (long)Math.Min(request.Options.K, group.Profile.Rankings.Count);
            foreach (Ranking ranking in group.Profile.Rankings)
                entries += ranking.Count;
        }

        _explains = request.Explain == ExplainRule.Always
            || (request.Explain == ExplainRule.Auto && entries <= MaxEntriesExplainedUnasked);
        _explainingSeconds = _explains ? Math.Min(0.6, entries * 2e-6) + entries * 4e-7 : 0;

        // A certificate may have tens of prices for each entry, and takes up to about a second to write.
        _writingSeconds = writingSeconds(entries) + (request.Certifies ? Math.Min(1, entries * 1e-5) : 0);
    }

    private TimeSpan? SearchTime => _time.ForSearch(_explainingSeconds + _hintSeconds + _writingSeconds);

    // Half of its set-up may fall into the part of the overrun that no step plans for.
    private TimeSpan? HintTime => _time.ForLaterStep(_hintSeconds / 2 + _writingSeconds);

    public GroupResult[] Run()
    {
        CancellationToken interrupted = _terminal.Interrupts.Defer();
        using var status = new StatusLine(_terminal, "Searching");
        SearchLog? log = _request.Logs ? new(_terminal, status, _groups.Length == 1 && _request.MinK is null) : null;
        GroupResult[] results = _request.Rule is { } rule
            ? Aggregate(rule, status, interrupted)
            : Search(log ?? (IProgress<SolveProgress>)status, _request.Samples > 0 ? 0.5 : 1, interrupted);
        log?.Finish(results);
        if (Array.Exists(results, result => result.KChoice?.IsCutShort == true))
            _terminal.Warn("the search was cut short before it had tried every k, so it may have missed camps.");
        if (_request.Samples > 0)
        {
            status.Begin("Resampling");
            Resample(results, interrupted);
        }

        if (_explains)
        {
            status.Begin("Explaining");
            Explain(results, interrupted);
        }

        return results;
    }

    /// <summary>The hint on left-out items for the results of <see cref="Run"/>, where there is one to give.</summary>
    public string? HintFor(GroupResult[] results) =>
        _mayHint && !_terminal.Interrupts.Happened
            ? WinnerHint.For(results[0], _request, HintTime, _terminal.Interrupts.Defer())
            : null;

    private GroupResult[] Aggregate(AggregationOptions rule, StatusLine status, CancellationToken interrupted)
    {
        // For a range of k, the clusters are chosen as median chooses them, and the rule has the time that is left.
        GroupResult[]? medians = _request.MinK is null
            ? null
            : Search(status, rule.Rule == ConsensusRule.Ulam ? 1 : 0.5, interrupted);
        status.Begin("Searching");
        AggregationOptions options = rule with
        {
            Search = _request.Options with { TimeLimit = SearchTime, Certify = _request.Certifies },
        };
        ImmutableArray<Aggregation> aggregations = medians is null
            ? Aggregator.AggregateEach([.. _groups.Select(group => group.Profile)], options, interrupted)
            : Aggregator.OrderClusters([.. medians.Select(median => median.Solution)], options, interrupted);
        return [.. aggregations.Select((aggregation, index) => new GroupResult(_groups[index], aggregation.Solution)
        {
            Aggregation = aggregation,
            KChoice = medians?[index].KChoice,
        })];
    }

    private GroupResult[] Search(IProgress<SolveProgress> progress, double ofTime, CancellationToken interrupted)
    {
        Profile[] profiles = [.. _groups.Select(group => group.Profile)];
        SolveOptions options = _request.Options with
        {
            TimeLimit = SearchTime * ofTime,
            Progress = progress,
            Certify = _request.Certifies,
        };
        return _request.MinK is { } leastK
            ? [.. KChoice.FindEach(profiles, _request.Objective, options, leastK, interrupted).Select((choice, index) =>
                new GroupResult(_groups[index], choice.Suggested.Solution) { KChoice = choice })]
            : [.. Solver.SolveEach(profiles, _request.Objective, options, interrupted).Select((solution, index) =>
                new GroupResult(_groups[index], solution))];
    }

    private void Resample(GroupResult[] results, CancellationToken interrupted)
    {
        for (int index = 0; index < results.Length; index++)
        {
            SolveOptions options = _request.Options with
            {
                TimeLimit = SearchTime / (results.Length - index),
                Effort = _request.Options.Effort / results.Length,
            };
            var bootstrap = Bootstrap.Of(results[index].Solution, _request.Samples, options, interrupted);
            results[index] = results[index] with { Bootstrap = bootstrap };
        }

        int fewest = results.Min(result => result.Bootstrap!.Samples);
        if (fewest < _request.Samples)
            _terminal.Warn($"the bootstrap was cut short, at {fewest:N0} of {_request.Samples:N0} samples.");
    }

    private void Explain(GroupResult[] results, CancellationToken interrupted)
    {
        TimeSpan? left = _time.ForLaterStep(_writingSeconds);
        using var timeUp = new CancellationTokenSource();
        if (_request.Explain == ExplainRule.Auto && left is not null)
            timeUp.CancelAfter(left.Value);

        // The search for equally good orders can stop at any time, so it gets half of what the rest does not need.
        SolveOptions options = _request.Options with
        {
            TimeLimit = interrupted.IsCancellationRequested
                ? TimeSpan.Zero
                : _time.ForLaterStep(_explainingSeconds + _hintSeconds + _writingSeconds) / 2,
            Effort = left is null ? _request.Options.Effort : 1,
        };
        try
        {
            ImmutableArray<Explanation> explanations = _request.Rule is null
                ? Explanation.OfEach(Array.ConvertAll(results, result => result.Solution), options, timeUp.Token)
                : Explanation.OfEach(Array.ConvertAll(results, result => result.Aggregation!), options, timeUp.Token);
            for (int index = 0; index < results.Length; index++)
                results[index] = results[index] with { Explanation = explanations[index] };
        }
        catch (OperationCanceledException)
        {
            _terminal.Note("The time limit left no room to explain the answer. --explain always waits for that.");
        }
    }
}
