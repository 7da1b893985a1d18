using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// An order is fixed by which item follows which, so its <see cref="Fingerprint"/> has a term for each pair of
/// neighbours, and a move changes only six of them.
/// </summary>
internal static class OrderFingerprint
{
    private const int End = -1;

    public static Fingerprint Of(ReadOnlySpan<int> order)
    {
        Fingerprint sum = default;
        for (int index = 0; index <= order.Length; index++)
            sum += Fingerprint.OfPair(ItemAt(order, index - 1), ItemAt(order, index));
        return sum;
    }

    /// <summary>What a move adds to the fingerprint of an order. The move must change the order.</summary>
    public static Fingerprint Change(ReadOnlySpan<int> order, Relocation move)
    {
        return Between(order, move.Gap - 1, move.Gap, order[move.From])
            - Between(order, move.From - 1, move.From + 1, order[move.From]);

        static Fingerprint Between(ReadOnlySpan<int> order, int left, int right, int item) =>
            Fingerprint.OfPair(ItemAt(order, left), item) + Fingerprint.OfPair(item, ItemAt(order, right))
            - Fingerprint.OfPair(ItemAt(order, left), ItemAt(order, right));
    }

    private static int ItemAt(ReadOnlySpan<int> order, int index) =>
        (uint)index < (uint)order.Length ? order[index] : End;
}
