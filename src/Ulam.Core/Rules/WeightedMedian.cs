namespace Ulam.Rules;

/// <summary>Collects weighted values and gives their median, time after time in the same memory.</summary>
/// <param name="capacity">The most values in one median.</param>
internal sealed class WeightedMedian(int capacity)
{
    private readonly long[] _values = new long[capacity];
    private readonly long[] _weights = new long[capacity];
    private int _count;
    private long _total;

    /// <summary>A negative weight takes back weight that the same value has been given.</summary>
    public void Add(long value, long weight)
    {
        (_values[_count], _weights[_count]) = (value, weight);
        _count++;
        _total += weight;
    }

    /// <summary>
    /// The sum of the lower and the upper median, or <see cref="long.MaxValue"/> for no values. It forgets the values.
    /// </summary>
    public long TakeTwiceTheMedian()
    {
        Span<long> values = _values.AsSpan(0, _count), weights = _weights.AsSpan(0, _count);
        values.Sort(weights);
        long upTo = 0, total = _total;
        (_count, _total) = (0, 0);
        long? lower = null;
        for (int index = 0; index < values.Length; index++)
        {
            upTo += weights[index];
            if (index + 1 < values.Length && values[index + 1] == values[index])
                continue;
            if (upTo >= total - upTo)
                lower ??= values[index];
            if (upTo > total - upTo)
                return lower.GetValueOrDefault() + values[index];
        }

        return long.MaxValue;
    }
}
