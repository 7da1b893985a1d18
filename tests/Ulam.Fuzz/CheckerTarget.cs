using Ulam.Checker;

namespace Ulam.Fuzz;

/// <summary>
/// Whatever the bytes, the checker refuses them or gives bounds that are true. A certificate has three proofs, for the
/// median, the center and the blend of one small profile.
/// </summary>
internal static class CheckerTarget
{
    // The optimum under each objective, by trying all 24 orders.
    private static readonly long[] Optima = [11, 1, 28];

    public static void Run(byte[] bytes)
    {
        var median = new Question(4,
        [
            new([0, 1], [0, 1], 4), new([1, 2], [0, 1], 5), new([2, 0], [0, 1], 3),
            new([0, 1, 2, 3], [0, 1, 1, 2], 5), new([3, 2, 1, 0], [0, 1, 2, 3], 2), new([1, 0, 3], [0, 1, 2], 2),
        ]);
        try
        {
            using var file = new MemoryStream(bytes);
            ImmutableArray<long> bounds =
                CertificateChecker.Check(file, [median, median with { IsCenter = true }, median with { SwapCost = 1 }]);
            if (bounds.Zip(Optima).Any(pair => pair.First > pair.Second))
                throw new InvalidOperationException($"The checker accepts the bounds {string.Join(", ", bounds)}.");
        }
        catch (CertificateException)
        {
            // A refusal is a right answer.
        }
    }
}
