using BenchmarkDotNet.Attributes;

using Ulam.Distances;

namespace Ulam.Benchmarks.InnerLoops;

/// <summary>
/// One order against 1,000 random rankings. Each call takes another order, as a search does. Given the same one again
/// and again, a processor learns the textbook's branches by heart.
/// </summary>
public class DistanceBenchmark
{
    public const int Rankings = 1000;

    private readonly int[] _distances = new int[Rankings];
    private int[] _tops = [];
    private Order[] _orders = [];
    private int _calls;
    private RankingTable _table = new RankingTableBuilder().Build(0);
    private DistanceCalculator? _calculator;

    [Params(16, 32, 64, 250, 1000, 10_000)]
    public int Items { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var random = new RandomSource(1);
        var builder = new RankingTableBuilder();
        int[] items = [.. Enumerable.Range(0, Items)];
        for (int ranking = 0; ranking < Rankings; ranking++)
        {
            random.Shuffle<int>(items);
            builder.Add(items, [], 1);
        }

        (_table, _orders, _tops) = (builder.Build(Items), new Order[64], new int[Items]);
        foreach (ref Order order in _orders.AsSpan())
        {
            random.Shuffle<int>(items);
            order = new Order(items);
        }

        _calculator = DistanceCalculator.For(_table);
        int[] measured = [.. Tuned()];
        _calls = 0;
        if (!measured.SequenceEqual(Textbook()))
            throw new InvalidOperationException("The tuned code and the textbook disagree.");
    }

    /// <summary>Patience sorting with a binary search for each entry.</summary>
    [Benchmark(Baseline = true)]
    public int[] Textbook()
    {
        ReadOnlySpan<int> positionOf = NextOrder().Positions;
        int[] tops = _tops;
        for (int ranking = 0; ranking < Rankings; ranking++)
        {
            int piles = 0;
            foreach (int item in _table.ItemsOf(ranking))
            {
                int position = positionOf[item], low = 0;
                for (int high = piles; low < high;)
                {
                    int middle = (low + high) >> 1;
                    if (tops[middle] < position)
                        low = middle + 1;
                    else
                        high = middle;
                }

                tops[low] = position;
                if (low == piles)
                    piles++;
            }

            _distances[ranking] = Items - piles;
        }

        return _distances;
    }

    [Benchmark]
    public int[] Tuned()
    {
        _calculator?.Measure(NextOrder(), _distances);
        return _distances;
    }

    private Order NextOrder() => _orders[_calls++ % _orders.Length];
}
