namespace Ulam.Checker;

/// <summary>
/// A bound on the total cost of the strict rankings of two items, each of which costs its weight where the order
/// reverses it. Every order reverses a step of the cycle "a above b, b above c, c above a". So a cycle may claim a
/// price if that is taken off the weight of each of its steps. For each two items, an order then still pays what is
/// left on one of their two directions, which may be negative.
/// </summary>
internal static class TriangleRule
{
    private const int MaxItems = 2048;

    public static long Bound(Problem problem, Tokens text)
    {
        int count = problem.ItemCount;
        if (problem.IsCenter || problem.K > 1 || count > MaxItems)
            throw text.Error($"the rule \"triangles\" is for the total cost of one order of up to {MaxItems} items");

        long scale = text.Number(min: 1);
        var left = new Int128[count, count];
        foreach ((int number, long weight) in problem.Weights)
        {
            Ranking ranking = problem.Rankings[number];
            int[] ranked = !ranking.RestAreLast ? ranking.Listed : count == 2 ? [0, 1] : [];
            if (ranked is [int a, int b] && ranking.TierOf(a) != ranking.TierOf(b))
            {
                (int above, int below) = ranking.TierOf(a) < ranking.TierOf(b) ? (a, b) : (b, a);
                left[above, below] += (Int128)weight * scale;
            }
        }

        Int128 total = 0;
        while (!text.Skip(";"))
        {
            (int a, int b, int c) = (text.Index(count, "item"), text.Index(count, "item"), text.Index(count, "item"));
            if (a == b || b == c || c == a)
                throw text.Error("a triangle has an item twice");
            long price = text.Number();
            (left[a, b], left[b, c], left[c, a]) = (left[a, b] - price, left[b, c] - price, left[c, a] - price);
            total += price;
        }

        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < a; b++)
                total += Int128.Min(left[a, b], left[b, a]);
        }

        return Rules.DivideUp(total, scale);
    }
}
