using System.Runtime.CompilerServices;

using Ulam.Searching;

namespace Ulam.Parameterized;

/// <summary>
/// The pairs of colourings to try (lem:fitting_candidates). The paper takes a (2n, 12d² + 4d)-universal set, which has
/// at least 2^16 members at d = 1 and 2^56 at d = 2. All 2^(2n) pairs are such a set too, and the smaller one for tiny
/// n. Beyond that the pairs are random, and a fitting one may be missing.
/// </summary>
/// <param name="items">The number of items.</param>
/// <param name="radius">The radius d.</param>
/// <param name="round">Each round draws twice as many random pairs as the one before.</param>
/// <param name="random">The source of random pairs.</param>
internal sealed class ColouringFamily(int items, int radius, int round, RandomSource random)
{
    public const int MaxItemsForAllPairs = 8;

    private const int FirstRoundPairs = 64, MaxDoublings = 10;

    private List<bool[]>? _all;

    public bool IsUniversal => items <= MaxItemsForAllPairs;

    /// <summary>Which places are red, with no heavy block left. A pair may be overwritten by the next.</summary>
    public IEnumerable<(bool[] InCandidate, bool[] InGuide)> Pairs(Turn turn) =>
        (IsUniversal ? AllPairs() : RandomPairs(turn)).TakeWhile(_ => !turn.MustStop);

    // A colouring with a heavy block turns into one without, which is listed anyway.
    private IEnumerable<(bool[], bool[])> AllPairs()
    {
        _all ??= [.. Enumerable.Range(0, 1 << items).Select(FromBits)
            .Where(isRed => !Blocks.ClearHeavy(isRed, radius))];
        return _all.SelectMany(_ => _all, (inCandidate, inGuide) => (inCandidate, inGuide));

        bool[] FromBits(int bits) => [.. Enumerable.Range(0, items).Select(place => (bits >> place) % 2 == 1)];
    }

    private IEnumerable<(bool[], bool[])> RandomPairs(Turn turn)
    {
        bool[] inCandidate = new bool[items], inGuide = new bool[items];
        for (int pair = 0; pair < FirstRoundPairs << Math.Min(round, MaxDoublings); pair++)
        {
            turn.Spend(10L * items);
            Draw(inCandidate);
            Draw(inGuide);
            yield return (inCandidate, inGuide);
        }
    }

    // A moved item should be red and its 6d neighbours blue, which is likeliest with one red item in 6d + 1.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(Span<bool> isRed)
    {
        foreach (ref bool red in isRed)
            red = random.Next(6 * radius + 1) == 0;
        Blocks.ClearHeavy(isRed, radius);
    }
}
