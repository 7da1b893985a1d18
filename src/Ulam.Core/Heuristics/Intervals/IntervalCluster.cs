namespace Ulam.Heuristics.Intervals;

/// <summary>One center of an <see cref="IntervalWalk"/>, with the chains of the rankings that belong to it.</summary>
internal sealed class IntervalCluster
{
    private readonly int[] _itemAt;
    private readonly float[] _keys;

    /// <param name="table">The members' rankings, in the order of <paramref name="members"/>.</param>
    /// <param name="members">The members' numbers in the whole problem.</param>
    /// <param name="center">Where to start.</param>
    public IntervalCluster(RankingTable table, int[] members, Order center)
    {
        (Members, Table, Chains) = (members, table, new Chains(table, center));
        (_itemAt, _keys) = (center.ItemAt.ToArray(), new float[table.ItemCount]);
        KeepOdds = new (float, float)[members.Length];
        SweepOrder = center.Items;
    }

    public int[] Members { get; }

    public RankingTable Table { get; }

    public Chains Chains { get; }

    /// <summary>By member.</summary>
    public (float LogFactor, float KeepChance)[] KeepOdds { get; }

    /// <summary>
    /// Neighbours in the center are neighbours in most rankings, so sweeping in this order stays in cache.
    /// </summary>
    public ImmutableArray<int> SweepOrder { get; private set; }

    /// <summary>
    /// The order of the coordinates. They are then drawn afresh in that order, which evens out crowded and empty
    /// stretches at once, where single steps would take very long to.
    /// </summary>
    public Order Respace(RandomSource random)
    {
        float[] coordinates = Chains.Coordinates;
        for (int position = 0; position < _itemAt.Length; position++)
            _keys[position] = coordinates[_itemAt[position]];
        Array.Sort(_keys, _itemAt);

        // Gaps are exponential, as between uniform points, above a floor that keeps neighbours apart as floats.
        double floor = _itemAt.Length / 2e6, sum = 0;
        for (int position = 0; position < _itemAt.Length; position++)
            _keys[position] = (float)(sum += floor - MathF.Log(1 - (float)(0.999 * random.NextDouble())));
        float scale = (float)(Chains.Extent / (sum + 1 + floor));
        for (int position = 0; position < _itemAt.Length; position++)
            coordinates[_itemAt[position]] = _keys[position] * scale;

        var order = new Order(_itemAt);
        SweepOrder = order.Items;
        return order;
    }
}
