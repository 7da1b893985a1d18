using System.Numerics;

namespace Ulam.Checker;

/// <summary>
/// Shows by branch and bound that no order costs less than a target. At each node of the tree, every item is confined
/// to a block of consecutive positions. The node branches by cutting its largest block in two, and sending the block's
/// items to one side or the other in turn. The certificate only says where to cut and which items to send first.
/// </summary>
internal sealed class PrefixRule
{
    private const int MaxItems = 64;

    // Every thread walks the tree down to this many decisions, and the subtrees there go to whichever comes first.
    private const int SharedDepth = 12;

    private readonly Plan _plan;
    private readonly Distances _distances;
    private readonly ulong[] _positionsOf = new ulong[MaxItems]; // By item: its block, a bit for each position.
    private int _subtreesPassed, _ownSubtree;

    private PrefixRule(Plan plan)
    {
        (_plan, _ownSubtree) = (plan, plan.TakeSubtree());
        _distances = new Distances(plan.Problem, plan.Target);
        Array.Fill(_positionsOf, ulong.MaxValue >> (MaxItems - plan.Problem.ItemCount));
    }

    public static long Bound(Problem problem, Tokens text)
    {
        if (problem.K > 1 || problem.ItemCount is 0 or > MaxItems)
            throw text.Error($"the rule \"prefixes\" is for one order of 1 to {MaxItems} items");

        (long target, long front) = (text.Number(min: 1), text.Number(min: 1));
        int[] items = [.. text.List(problem.ItemCount, "item", item => item)];
        if (items.Length < problem.ItemCount)
            throw text.Error($"the rule \"prefixes\" must list all {problem.ItemCount} items");

        var plan = new Plan(problem, text, target, (int)Math.Min(front, MaxItems), items);
        Parallel.For(0, Environment.ProcessorCount, _ => new PrefixRule(plan).CutLargestBlock(level: 0, depth: 0, 0));
        text.Cancellation.ThrowIfCancellationRequested();
        return plan.Counterexample is { } order
            ? throw text.Error($"the order {string.Join(' ', order)} costs less than {target}")
            : target;
    }

    // The level counts the cuts so far, and the depth the decisions. `done` is the part of the tree before this node.
    private void CutLargestBlock(int level, int depth, double done)
    {
        ulong block = 0;
        foreach (int item in _plan.Items)
        {
            int growth = BitOperations.PopCount(_positionsOf[item]) - BitOperations.PopCount(block);
            if (growth > 0 || (growth == 0 && _positionsOf[item] > block))
                block = _positionsOf[item];
        }

        int size = BitOperations.PopCount(block), aheadSize = Math.Min(size / 2, _plan.Front), count = 0;
        if (size == 1)
        {
            _plan.Counterexample = [.. _plan.Items.OrderBy(item => _positionsOf[item])];
            return;
        }

        Span<int> items = stackalloc int[size];
        foreach (int item in _plan.Items)
        {
            if (_positionsOf[item] == block)
                items[count++] = item;
        }

        ulong ahead = ((1UL << aheadSize) - 1) << BitOperations.TrailingZeroCount(block);
        Send(new Cut(level, ahead, block - ahead), items, aheadSize, barred: 0, depth, done);
    }

    // Sends the open items of a cut to its sides in every way, with room for so many of them ahead.
    private void Send(in Cut cut, ReadOnlySpan<int> open, int room, ulong barred, int depth, double done)
    {
        if (_plan.MustStop || (depth == SharedDepth && !TakesSubtree(done)))
            return;

        if (room == 0 || room == open.Length)
        {
            Confine(open, room == 0 ? cut.Behind : cut.Ahead);
            if (!_distances.ReachTarget(_positionsOf, cut.Level))
                CutLargestBlock(cut.Level + 1, depth + 1, done);
        }
        else if (!IsWorthBounding(cut, open.Length) || !_distances.ReachTarget(_positionsOf, cut.Level))
        {
            // Swapping twins changes no distance. So once one has gone behind the cut, its later twins need not go
            // ahead.
            int item = open[0];
            if ((barred >> item & 1) == 0)
            {
                _positionsOf[item] = cut.Ahead;
                Send(cut, open[1..], room - 1, barred, depth + 1, done);
            }

            _positionsOf[item] = cut.Behind;
            Send(cut, open[1..], room, barred | _plan.TwinsOf[item], depth + 1, done + Math.ScaleB(0.5, -depth));
        }

        Confine(open, cut.Ahead | cut.Behind);
    }

    // This only saves time: a cut that is not complete is worth bounding while there are many ways to complete it.
    private static bool IsWorthBounding(in Cut cut, int open) =>
        BitOperations.PopCount(cut.Ahead | cut.Behind) is >= 8 and int size && open >= 3 && open < size;

    private void Confine(ReadOnlySpan<int> items, ulong positions)
    {
        foreach (int item in items)
            _positionsOf[item] = positions;
    }

    private bool TakesSubtree(double done)
    {
        if (_subtreesPassed > _ownSubtree)
            _ownSubtree = _plan.TakeSubtree();
        if (_subtreesPassed++ != _ownSubtree)
            return false;
        _plan.Text.Report(done);
        return true;
    }

    private readonly record struct Cut(int Level, ulong Ahead, ulong Behind);

    /// <summary>What the threads share.</summary>
    private sealed record Plan(Problem Problem, Tokens Text, long Target, int Front, int[] Items)
    {
        private int _subtreesTaken;

        /// <summary>For each item, the items that every ranking ties with it or leaves out with it, as bits.</summary>
        public ulong[] TwinsOf { get; } = [.. Items.Order().Select(item => Items
            .Where(other => Problem.Rankings.All(ranking => ranking.TierOf(other) == ranking.TierOf(item)))
            .Aggregate(0UL, (twins, other) => twins | (1UL << other)))];

        public int[]? Counterexample { get; set; }

        public bool MustStop => Counterexample is not null || Text.Cancellation.IsCancellationRequested;

        /// <summary>Gives out each number from 0 up once.</summary>
        public int TakeSubtree() => Interlocked.Increment(ref _subtreesTaken) - 1;
    }
}
