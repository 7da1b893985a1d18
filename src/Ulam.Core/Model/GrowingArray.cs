namespace Ulam;

/// <summary>
/// An append-only list, which can therefore hand out its storage instead of a copy. It does not clear its spare
/// capacity, because touching fresh memory takes longer than parsing the rankings that will fill it.
/// </summary>
internal sealed class GrowingArray(int capacity = 0)
{
    // Below this a copy is cheap, and many small tables would otherwise each hold spare room.
    private const int MinToShare = 1 << 16;

    private int[] _values = GC.AllocateUninitializedArray<int>(capacity);

    public int Count { get; private set; }

    public Span<int> Span => _values.AsSpan(0, Count);

    public void Add(int value)
    {
        MakeRoom(1);
        _values[Count++] = value;
    }

    public void AddRange(ReadOnlySpan<int> values)
    {
        MakeRoom(values.Length);
        values.CopyTo(_values.AsSpan(Count));
        Count += values.Length;
    }

    /// <summary>An array that starts with the values so far. They must not be changed from now on.</summary>
    public int[] Share() => Count < MinToShare ? Span.ToArray() : _values;

    private void MakeRoom(int more)
    {
        if (more > _values.Length - Count)
            Grow(checked(Count + more));
    }

    private void Grow(int minLength)
    {
        int[] larger = GC.AllocateUninitializedArray<int>(Math.Max(minLength, Math.Min(2 * Count + 16, 1 << 30)));
        Span.CopyTo(larger);
        _values = larger;
    }
}
