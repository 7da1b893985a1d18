using Ulam.Searching;

namespace Ulam.Heuristics.Clusters;

/// <summary>
/// Several medians by a search over clusterings. Annealing moves one item at a time, so it cannot take a center from a
/// cluster that has two to a cluster that has none. A swap can: it makes a new center, for the neighbours of a badly
/// served ranking or by splitting a costly cluster, and drops the center that is then missed least, which merges its
/// cluster into others. Lloyd's iteration follows, and the swap is kept if the cost has fallen (random swap: Fränti,
/// 2018). Once swaps stop gaining, the clusters are annealed apart.
/// </summary>
internal sealed class SwapSearch(Problem problem, SearchContext context) : SteppedSearch(LloydShare)
{
    // With more rankings than this, and than so many a center, the search works on a sample.
    private const int MinSample = 20_000, SampleACenter = 50;

    private const int MaxLloydRounds = 8, MaxSweeps = 4;

    // A descent uses the insertion walk wherever an annealing run of this much work would.
    private const long DescentWork = 30_000_000;

    // The first round of swaps gains far faster than anything else does, and Lloyd's iteration before it faster still.
    private const double LloydShare = 40, FirstShare = 6;

    private readonly RandomSource _random = context.Random(300);
    private Clustering? _best;
    private long _bestCost;
    private (long Cost, long CostOnAll, long Spent) _offered = (long.MaxValue, long.MaxValue, 0);

    private Clustering Best => _best ?? throw new InvalidOperationException("The search has not begun.");

    // Measuring an offer is not free, so offers take at most a fifth of the work.
    private long OfferInterval => 4 * problem.K * problem.Distances.Work;

    private RandomTables Tables => field ??= new RandomTables(problem.Table.ItemCount, _random);

    protected override IEnumerable<long> Steps()
    {
        int size = Math.Max(MinSample, SampleACenter * problem.K);
        Problem own = problem.Table.Count > 2 * size ? RankingSample.Of(problem, size, _random, Turn) : problem;
        for (long annealingWork = 200L * own.Table.EntryCount, fruitless = 0; ;)
        {
            long cost = Bounds.Cost;
            if (_best is null || Bounds.Cost < _offered.CostOnAll)
            {
                ImmutableArray<Order> start = Starts.For(own, Bounds.Centers, run: 0, _random, Turn);
                (_best, _bestCost) = (new Clustering(own, start, Turn), long.MaxValue);
                foreach (long work in Settle(_best))
                    yield return work;
            }

            Share = Math.Min(Share, FirstShare);
            for (int failures = 0; failures < problem.K + 8; failures++)
            {
                long before = _bestCost;
                foreach (long work in TrySwap(splits: _random.Next(3) == 0))
                    yield return work;
                if (Spent - _offered.Spent > OfferInterval)
                    Offer();
                failures = _bestCost < before - before / 1000 / problem.K ? -1 : failures;
            }

            Offer();
            Share = Math.Min(Share, 1);
            foreach (long work in AnnealApart(annealingWork))
                yield return work;
            Offer();

            annealingWork = Math.Min(2 * annealingWork, Math.Max(WorkLeft / 2, StepWork));
            fruitless = Bounds.Cost < cost ? 0 : fruitless + 1;
            Share = Faded(1, fruitless, patience: 1);
        }
    }

    private IEnumerable<long> TrySwap(bool splits)
    {
        Order order = splits ? SplitOff(Best.CenterOf(DrawFar())) : NearRanking(DrawFar());
        int[] distances = Best.Measure(order, Turn);
        for (int round = 0; round < 2; round++)
        {
            order = Descend(Attracted(distances), order);
            distances = Best.Measure(order, Turn);
            yield return 10L * distances.Length;
        }

        // Lloyd's iteration seldom wins back more than a small part of one cluster's cost.
        (int center, long change) = Best.BestSwap(distances);
        if (change > _bestCost / problem.K / 10)
            yield break;

        Clustering trial = Best.Copy();
        trial.Replace(center, order, distances, Turn);
        foreach (long work in Settle(trial))
            yield return work;
    }

    private IEnumerable<long> AnnealApart(long work)
    {
        Clustering trial = Best.Copy();
        List<int>[] members = [.. Enumerable.Range(0, trial.K).Select(trial.MembersOf)];
        var annealing = new ClusterAnnealing(
            trial.Centers,
            [.. Enumerable.Range(0, trial.K).Where(center => members[center].Count > 1)],
            center => ProblemOf(members[center]),
            work,
            context with { Seed = _random.NextBits() });
        while (!annealing.IsDone)
        {
            annealing.Advance(Turn);
            yield return 1000;
        }

        foreach ((int center, Order order) in annealing.Centers.Index())
        {
            if (order != trial.CenterAt(center))
                trial.Replace(center, order, trial.Measure(order, Turn), Turn);
            yield return trial.Problem.Table.Count;
        }

        foreach (long step in Settle(trial))
            yield return step;
    }

    // Lloyd's iteration on the clusters that have changed. The result becomes the best if it costs less.
    private IEnumerable<long> Settle(Clustering clustering)
    {
        for (int round = 0, changed = 1; round < MaxLloydRounds && changed > 0; round++)
        {
            changed = 0;
            for (int center = 0; center < clustering.K; center++)
            {
                if (!clustering.TakeChange(center))
                    continue;
                changed++;
                Order order = Descend(clustering.MembersOf(center), clustering.CenterAt(center));
                if (order != clustering.CenterAt(center))
                    clustering.Replace(center, order, clustering.Measure(order, Turn), Turn);

                if (Spent - _offered.Spent > OfferInterval && KeepIfBest(clustering))
                    Offer();
                yield return 2L * clustering.Problem.Table.Count;
            }
        }

        KeepIfBest(clustering);
    }

    private bool KeepIfBest(Clustering clustering)
    {
        long cost = clustering.TotalDistance();
        if (cost >= _bestCost)
            return false;
        (_best, _bestCost) = (clustering.Copy(), cost);
        return true;
    }

    // Greedy sweeps toward the median of some rankings. It gives the start itself unless it finds a better order.
    private Order Descend(List<int> rankings, Order start)
    {
        if (rankings.Count == 0)
            return start;
        Problem cluster = ProblemOf(rankings);
        var turn = new Turn(new Bounds(cluster, [start]), long.MaxValue, Turn.Stop);
        IWalk walk = new Walks(cluster, favoursIntervals: false, _random, Tables).For(DescentWork, turn);
        walk.Start([start]);
        for (int sweep = 0; sweep < MaxSweeps && !turn.MustStop; sweep++)
        {
            long before = turn.Bounds.Cost;
            walk.Advance(progress: 1, turn);
            if (turn.Offer(walk.Best) >= before - before / 200)
                break;
        }

        Turn.Spend(turn.Spent + 2000 + 20L * cluster.Table.EntryCount);
        return turn.Bounds.Centers[0];
    }

    private Order NearRanking(int ranking) =>
        BestInput.Complete(Best.Problem.Table, ranking, Best.CenterAt(Best.CenterOf(ranking)));

    // A center for the farther half of a cluster. One short ranking says too little to start a center from.
    private Order SplitOff(int center)
    {
        List<int> members = [.. Best.MembersOf(center).OrderByDescending(Best.DistanceOf)];
        return Descend(members[..((members.Count + 1) / 2)], Best.CenterAt(center));
    }

    // The rankings that would go to a new center, and those that nearly would, up to a quarter of a usual cluster.
    private List<int> Attracted(int[] distances)
    {
        int[] countAt = new int[problem.Table.LongestLength + 2]; // By how much farther it is, plus one; 0 if nearer.
        int ExcessOf(int ranking) => Math.Max(0, distances[ranking] - Best.DistanceOf(ranking) + 1);
        for (int ranking = 0; ranking < distances.Length; ranking++)
            countAt[ExcessOf(ranking)]++;

        int limit = 0, wanted = distances.Length / problem.K / 4 - countAt[0];
        while (wanted > countAt[limit + 1])
            wanted -= countAt[++limit];

        List<int> attracted = [];
        for (int ranking = 0; ranking < distances.Length; ranking++)
        {
            if (ExcessOf(ranking) <= limit || (ExcessOf(ranking) == limit + 1 && wanted-- > 0))
                attracted.Add(ranking);
        }

        return attracted;
    }

    private int DrawFar() => Starts.DrawFar(Best.Problem, Best.DistanceOf, _random);

    private Problem ProblemOf(List<int> rankings) =>
        new(Best.Problem.Table.Select(rankings), Objective.Median, 1) { IsChecked = problem.IsChecked };

    private void Offer()
    {
        if (_bestCost != _offered.Cost)
            _offered = (_bestCost, Turn.Offer(Best.Centers), Spent);
    }
}
