namespace Ulam.Certificates;

/// <summary>Some of a problem's rankings under weights of their own, with a proof about them alone.</summary>
internal sealed record Share(int[] Rankings, long[] Weights, Proof Proof)
{
    /// <summary>About how many prices its proof holds in memory.</summary>
    public long PriceCount { get; init; } = Rankings.Length;

    /// <summary>The share of a relaxation, from its proof about the total distance under these weights.</summary>
    public static Share Of(Objective objective, int[] rankings, long[] weights, Proof total) =>
        new(rankings, weights, objective == Objective.Median ? total : Proof.OfMean(total.Bound, total));
}

/// <summary>
/// Shares whose bounds add up: any number for the median, to which no ranking gives more than its weight, or one for
/// the center. Adding one takes constant time and leaves the old list as it was.
/// </summary>
internal sealed class Shares
{
    // A proof keeps every relaxation's prices alive, and this many take a few hundred megabytes, in memory or as text.
    private const long MaxPrices = 1 << 24;

    private readonly ImmutableStack<Share> _shares;
    private readonly long _priceCount;

    private Shares(ImmutableStack<Share> shares, long bound, long priceCount) =>
        (_shares, Proof, _priceCount) = (shares, new(bound, Write), priceCount);

    public static Shares None { get; } = new([], 0, 0);

    public Proof Proof { get; }

    /// <param name="share">
    /// Null adds nothing, as where no certificate is wanted. Nor does any share once the list is full.
    /// </param>
    public Shares With(Share? share) => share is null || _priceCount >= MaxPrices
        ? this
        : new(_shares.Push(share), Proof.Bound + share.Proof.Bound, _priceCount + share.PriceCount);

    private void Write(ProofWriter writer)
    {
        writer.Line("shares");
        foreach (Share share in _shares.Reverse())
        {
            writer.Line("weights");
            foreach ((int ranking, long weight) in share.Rankings.Zip(share.Weights))
                writer.Numbers(ranking, weight);
            share.Proof.Write(writer.EndList());
        }

        writer.Line("end");
    }
}
