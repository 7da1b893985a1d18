namespace Ulam.Analysis.Places;

/// <summary>
/// For the item at each position of a center, how far it can slide before it passes an item that some ranking has in
/// another tier. It starts unlimited, and each ranking narrows it.
/// </summary>
internal sealed class SlideLimits
{
    private readonly int[] _first;
    private readonly int[] _last;

    public SlideLimits(int items)
    {
        (_first, _last) = (new int[items], new int[items]);
        Array.Fill(_last, items - 1);
    }

    public PositionRange this[int position] => new(_first[position], _last[position]);

    /// <summary>
    /// Stops each of a ranking's entries at the nearest of them, either way, that is in another tier.
    /// </summary>
    /// <param name="positions">The entries' positions, increasing.</param>
    /// <param name="tierAt">The tier of the entry at each of those positions.</param>
    /// <param name="end">The last position that any of them may take.</param>
    public void Narrow(ReadOnlySpan<int> positions, ReadOnlySpan<int> tierAt, int end)
    {
        for (int start = 0, next = 1; next <= positions.Length; next++)
        {
            if (next < positions.Length && tierAt[positions[next]] == tierAt[positions[start]])
                continue;
            int first = start > 0 ? positions[start - 1] + 1 : 0;
            int last = next < positions.Length ? positions[next] - 1 : end;
            for (; start < next; start++)
                Narrow(positions[start], first, last);
        }
    }

    public void Narrow(int position, int first, int last)
    {
        _first[position] = Math.Max(_first[position], first);
        _last[position] = Math.Min(_last[position], last);
    }
}
