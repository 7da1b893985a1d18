using Ulam.Certificates;
using Ulam.Searching;

namespace Ulam.Exact.Cycles;

/// <summary>
/// Proves a bound of the <see cref="CycleSearch"/> again for a certificate, since CP-SAT keeps no proof. Each node
/// solves the linear relaxation of the <see cref="RankingPairModel"/>, adding the cycles that it violates. A node that
/// stays below the target branches on whether an entry moves, and each leaf is a <see cref="DualProof"/>.
/// </summary>
internal sealed class BranchAndCut
{
    // The checker tries the subsets of an item's rankings, and follows 200 branches. The rest limits time and memory.
    private const int MaxFrequency = 24, MaxDepth = 200, MaxConstraints = 60_000, MaxNodes = 5_000;

    // The most rounds of adding cycles at a node below the root.
    private const int MaxRounds = 4;

    private readonly Problem _problem;
    private readonly RankingPairModel _model;
    private readonly ILinearSolver _solver;
    private readonly long _target;
    private readonly StopSignal _stop;
    private long _workLeft;

    private BranchAndCut(
        Problem problem, RankingPairModel model, ILinearSolver solver, long target, long work, StopSignal stop) =>
        (_problem, _model, _solver, _target, _workLeft, _stop) = (problem, model, solver, target, work, stop);

    private bool MustStop => _workLeft <= 0 || _stop.IsRaised;

    /// <summary>The best proof that the work allows, which may fall short of the target, and the work spent.</summary>
    public static (Proof Proof, long Work) Prove(
        Problem problem, long target, ExactBackend? backend, long work, StopSignal stop)
    {
        if (backend is null || problem is not { K: 1, Table: { HasImplicitLastTier: false, Count: > 1 } }
            || problem.Table.EntryCount > CycleSearch.MaxEntries || problem.Entries.MaxFrequency > MaxFrequency
            || !DualProof.Takes(problem))
        {
            return (Proof.None, 0);
        }

        var model = new RankingPairModel(problem);
        bool IsTooLarge() => model.Program.ConstraintCount > MaxConstraints || stop.IsRaised;
        long spent = model.Build().TakeWhile(_ => !IsTooLarge()).Sum();
        using ILinearSolver? solver = IsTooLarge() ? null : backend.Relax(model.Program);
        if (solver is null)
            return (Proof.None, spent);

        var search = new BranchAndCut(problem, model, solver, target, work - spent, stop);
        return (search.Run(), work - search._workLeft);
    }

    // Always branches on the leaf of lowest bound, so that a run which is cut short still proves what it can.
    private Proof Run()
    {
        Node root = Evaluate(ImmutableDictionary<int, bool>.Empty, Proof.None, maxRounds: int.MaxValue);
        var open = new PriorityQueue<Node, (long Bound, int Number)>([(root, (root.Leaf.Bound, 0))]);
        for (int nodes = 1; nodes < MaxNodes && !MustStop;)
        {
            Node node = open.Dequeue();
            if (node.Leaf.Bound >= _target || node.Entry is not { } entry || node.Fixed.Count == MaxDepth)
                break;

            Node moved = Evaluate(node.Fixed.Add(entry, true), node.Leaf, MaxRounds);
            Node kept = Evaluate(node.Fixed.Add(entry, false), node.Leaf, MaxRounds);
            node.Children = (moved, kept);
            open.Enqueue(moved, (moved.Leaf.Bound, nodes++));
            open.Enqueue(kept, (kept.Leaf.Bound, nodes++));
        }

        return ProofOf(root);
    }

    // The parent's proof holds for its children too, so a node starts from it.
    private Node Evaluate(ImmutableDictionary<int, bool> fixedValues, Proof best, int maxRounds)
    {
        int? entry = null;
        for (int round = 0; !MustStop && _solver.Solve(fixedValues, 4.0 * _target, _stop) is { } answer; round++)
        {
            _workLeft -= answer.Work;
            Proof proof = new DualProof(_problem, _model).Of(answer, fixedValues);
            best = proof.Bound > best.Bound ? proof : best;
            entry = MostFractional(answer.Values, fixedValues);
            if (best.Bound >= _target || (round >= maxRounds && entry is not null) || !AddCycles(answer.Values))
                break;
        }

        return new Node(fixedValues, best, entry);
    }

    private bool AddCycles(double[] values)
    {
        var finder = new ViolatedCycles(_problem, values);
        List<Arc[]> cycles = _model.Program.ConstraintCount < 2 * MaxConstraints ? finder.Find(_stop) : [];
        cycles.ForEach(_model.Forbid);
        _workLeft -= finder.Work;
        return cycles.Count > 0;
    }

    private int? MostFractional(double[] values, ImmutableDictionary<int, bool> fixedValues) =>
        Enumerable.Range(0, _problem.Table.EntryCount)
            .Where(entry => values[entry] is > 1e-4 and < 1 - 1e-4 && !fixedValues.ContainsKey(entry))
            .Cast<int?>()
            .MinBy(entry => Math.Abs(values[entry!.Value] - 0.5));

    // Branches that did not raise the bound are left out.
    private Proof ProofOf(Node node)
    {
        if (node is not { Children: var (moved, kept), Entry: { } entry })
            return node.Leaf;

        (int ranking, int item) = _model.EntryOf(entry);
        var branch = Proof.OfBranch(ranking, item, ProofOf(moved), ProofOf(kept));
        return branch.Bound > node.Leaf.Bound ? branch : node.Leaf;
    }

    /// <param name="Fixed">For each entry that has been branched on, whether it moves.</param>
    /// <param name="Leaf">The best proof for the node without branching.</param>
    /// <param name="Entry">The entry to branch on, if the relaxation has a fractional one.</param>
    private sealed record Node(ImmutableDictionary<int, bool> Fixed, Proof Leaf, int? Entry)
    {
        public (Node Moved, Node Kept)? Children { get; set; }
    }
}
