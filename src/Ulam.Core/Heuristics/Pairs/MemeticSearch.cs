using System.Numerics;

using Ulam.Searching;

namespace Ulam.Heuristics.Pairs;

/// <summary>
/// One median of rankings of two items, by a memetic algorithm: orders are recombined, and each child is improved by
/// <see cref="InsertionDescent"/> (Schiavinotto and Stützle, 2004). Survivors must keep a distance from each other that
/// falls to 0 over a run, so the population converges only at the end (Lugo, Segura and Miranda, 2022). Runs grow in
/// length and in population, and the last is fitted to the work that is left.
/// </summary>
internal sealed class MemeticSearch(Problem problem, SearchContext context) : SteppedSearch
{
    private const int MinPopulation = 8, MaxPopulation = 200;

    private readonly RandomSource _random = context.Random(200 + context.Copy);
    private readonly int _items = problem.Table.ItemCount;
    private long _bestScore = long.MinValue;

    private InsertionDescent Descent =>
        field ??= new(new MarginMatrix(problem.Pairs!, _items), _random, problem.IsChecked);

    protected override IEnumerable<long> Steps()
    {
        Improve([.. Bounds.Centers[0].Items]);
        yield return 20L * _items * _items;
        for (long runWork = 200L * _items * _items, fruitless = 0; ; runWork = Math.Min(4 * runWork, MaxWork))
        {
            // One long run beats several short ones, so the last takes most of the work.
            if (runWork > WorkLeft / 8)
                runWork = Math.Max(runWork, WorkLeft / 10 * 9);
            long cost = Bounds.Cost;
            foreach (long work in Evolve(runWork))
                yield return work;

            // Where longer and longer runs find nothing better, proofs need the effort more.
            fruitless = Bounds.Cost < cost ? 0 : fruitless + 1;
            Share = 2.0 / (1 + fruitless * fruitless);
        }
    }

    private IEnumerable<long> Evolve(long runWork)
    {
        // A child takes about 4n² work. The population and the number of generations grow alike.
        double children = runWork / (4.0 * _items * _items);
        int size = (int)Math.Clamp(Math.Sqrt(children) / 4, MinPopulation, MaxPopulation);
        long start = Spent;
        List<Individual> population = [];
        while (population.Count < size)
        {
            int[] order = [.. Enumerable.Range(0, _items)];
            _random.Shuffle<int>(order);
            population.Add(Improve(order));
            yield return 10L * _items;
        }

        double spread = population.Zip(population.Skip(1), Distance).Average();
        for (double progress = 0; progress < 1; progress = (double)(Spent - start) / runWork)
        {
            for (int child = 0; child < size; child++)
            {
                population.Add(Improve(Recombine(Tournament(population, size), Tournament(population, size))));
                yield return 15L * _items;
            }

            population = Survivors(population, size, spread * (1 - progress));
            yield return (long)size * size * (10 + _items / 4);
        }
    }

    private Individual Improve(int[] order)
    {
        long before = Descent.Work, score = Descent.Descend(order);
        Turn.Spend(Descent.Work - before);
        var individual = new Individual(new Order(order), score);
        if (score > _bestScore)
        {
            _bestScore = score;
            Turn.Offer(individual.Order);
        }

        return individual;
    }

    private Order Tournament(List<Individual> population, int size)
    {
        Individual first = population[_random.Next(size)], second = population[_random.Next(size)];
        return first.Score >= second.Score ? first.Order : second.Order;
    }

    // Cycle crossover: the positions fall into cycles on which both parents have the same items, and each cycle comes
    // from one parent at random. So every item stands where one of the parents has it.
    private int[] Recombine(Order first, Order second)
    {
        int[] child = new int[_items];
        Array.Fill(child, -1);
        for (int start = 0; start < _items; start++)
        {
            ReadOnlySpan<int> parent = child[start] < 0 && _random.Next(2) == 0 ? first.ItemAt : second.ItemAt;
            for (int position = start; child[position] < 0; position = first.PositionOf(second.ItemAt[position]))
                child[position] = parent[position];
        }

        return child;
    }

    // Takes the best of those that are far enough from all taken so far, or the farthest where none is.
    private static List<Individual> Survivors(List<Individual> candidates, int size, double minDistance)
    {
        List<Individual> survivors = [], rest = [.. candidates.OrderByDescending(each => each.Score)];
        List<int> nearest = [.. rest.Select(_ => int.MaxValue)];
        while (survivors.Count < size)
        {
            int next = nearest.FindIndex(distance => distance > minDistance);
            next = next >= 0 ? next : nearest.IndexOf(nearest.Max());
            survivors.Add(rest[next]);
            rest.RemoveAt(next);
            nearest.RemoveAt(next);
            for (int index = 0; index < rest.Count; index++)
                nearest[index] = Math.Min(nearest[index], Distance(survivors[^1], rest[index]));
        }

        return survivors;
    }

    // Spearman's footrule: how far apart the two orders have each item, in all.
    private static int Distance(Individual first, Individual second)
    {
        ReadOnlySpan<int> a = first.Order.Positions, b = second.Order.Positions;
        Vector<int> sums = default;
        int item = 0, rest = 0;
        for (; item + Vector<int>.Count <= a.Length; item += Vector<int>.Count)
            sums += Vector.Abs(Vector.Create(a[item..]) - Vector.Create(b[item..]));
        for (; item < a.Length; item++)
            rest += Math.Abs(a[item] - b[item]);
        return Vector.Sum(sums) + rest;
    }

    private sealed record Individual(Order Order, long Score);
}
