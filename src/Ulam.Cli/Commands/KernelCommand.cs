using System.CommandLine;

using Ulam.Cli.Generating;
using Ulam.Cli.Input;
using Ulam.Cli.Terminals;
using Ulam.Cli.Usage;
using Ulam.Cli.Views;
using Ulam.Formats;

namespace Ulam.Cli.Commands;

/// <summary><c>kernel</c>: writes the paper's k-median kernel, or lifts a solution of it.</summary>
internal sealed class KernelCommand : ToolCommand
{
    private readonly InputOptions _input = new();
    private readonly ProfileOutput _output = new();
    private readonly ParsedOption<long> _k =
        OptionKinds.Whole("-k", "K", 1, int.MaxValue, "At most K centers (default 1).");

    private readonly ParsedOption<long> _budget =
        OptionKinds.Whole("--budget", "D", 0, long.MaxValue, "The largest total distance allowed.").AsRequired();

    private readonly ResultCenters _lift = new("--lift", "Write the original's centers for this result on the kernel.");

    public KernelCommand()
        : base("kernel", "Shrink a k-median question to a profile whose size depends on K and D alone.")
    {
        Add(_k);
        Add(_budget);
        _lift.AddTo(this);
        _output.AddTo(this);
        _input.AddTo(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "ulam kernel genes.soc -k 2 --budget 6 -o kernel.soc",
        "ulam median kernel.soc -k 2 --json | ulam kernel genes.soc -k 2 --budget 6 --lift -",
    ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string[] resultFiles = _lift.Files(line, _input.Paths(line));
        ReadResult read = _input.Read(line, terminal);
        if (read.Groups.Length > 1)
            throw new UsageException($"the input has {read.Groups.Length:N0} groups. Choose one with --group.");

        Profile profile = read.Groups[0].Profile;
        ProfileOutput.Writer write = _output.Prepare(line, terminal, [.. read.Files, .. resultFiles]);
        (int k, long budget) = ((int?)_k.In(line) ?? 1, _budget.In(line)!.Value);
        var kernel = MedianKernel.Of(profile, k, budget);
        if (_lift.IsGiven(line))
        {
            if (kernel.IsRefuted)
                throw new UsageException($"rule R1 shows that no centers cost {budget:N0} or less. Raise --budget.");
            ImmutableArray<Order> centers = _lift.MapBack(line, terminal, kernel.Profile, kernel.Lift);
            write(ProfileOutput.OfOrders(centers, profile), "TITLE: Centers lifted from a k-median kernel");
            return ExitCode.Answered;
        }

        foreach (string note in WhatTheRulesDid(profile, kernel, k, budget))
            terminal.Note(note);
        string[] question = ProfileOutput.Question(Objective.Median, kernel.K, kernel.Budget);
        write(kernel.Profile, ["TITLE: A k-median kernel", .. question]);
        return ExitCode.Answered;
    }

    private static IEnumerable<string> WhatTheRulesDid(Profile profile, MedianKernel kernel, int k, long budget)
    {
        string distinct = Page.Count(kernel.DistinctRankings, "distinct ranking");
        if (kernel.IsRefuted)
        {
            yield return $"R1: {distinct} are more than k + d = {k + budget:N0}, so the answer is no.";
            yield return "The kernel is a fixed question with that answer: ask it with -k 1 --budget 0.";
            yield break;
        }

        int left = kernel.Profile.ItemCount - kernel.AddedItems;
        yield return $"R1: {distinct}, no more than k + d.";
        yield return $"R2: removed {kernel.RemovedWeight:N0} of a total weight of {profile.TotalWeight:N0}.";
        yield return $"R3: {Page.Count(kernel.Components, "component")}; removed {profile.ItemCount - left:N0} of "
            + $"{Page.Count(profile.ItemCount, "item")} from shared runs, "
            + $"and added {kernel.AddedItems:N0} as a prefix.";
        yield return $"The kernel has {Page.Count(kernel.Profile.Rankings.Count, "ranking")} of "
            + $"{Page.Count(kernel.Profile.ItemCount, "item")}.";
    }
}
