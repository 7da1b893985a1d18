namespace Ulam;

/// <summary>
/// A list that only grows, and so can hand out its storage instead of a copy. Fresh memory costs more to touch than a
/// ranking costs to parse, so what is not yet in use is not cleared either.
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

    private void Grow(int least)
    {
        int[] larger = GC.AllocateUninitializedArray<int>(Math.Max(least, Math.Min(2 * Count + 16, 1 << 30)));
        Span.CopyTo(larger);
        _values = larger;
    }
}
