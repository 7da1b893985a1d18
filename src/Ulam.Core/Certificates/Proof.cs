namespace Ulam.Certificates;

/// <summary>Some items and rankings of a problem, with a proof in which they are numbered from 0.</summary>
internal sealed record ProvedPart(IEnumerable<int> Items, IEnumerable<int> Rankings, Proof Proof);

/// <summary>
/// A lower bound for some problem, and a way to write why it holds by the rules of docs/certificates.md. Most proofs
/// are soon replaced by better ones, so none is turned into text until it is written. It never changes.
/// </summary>
internal sealed class Proof(long bound, Action<ProofWriter> write)
{
    /// <summary>The bound 0.</summary>
    public static Proof None { get; } = new(0, writer => writer.Line("none"));

    public long Bound { get; } = bound;

    /// <summary>Parts that share no item. Several are for the median, where their bounds add up.</summary>
    public static Proof OfParts(params IEnumerable<ProvedPart> parts)
    {
        ProvedPart[] useful = [.. parts.Where(part => part.Proof.Bound > 0)];
        return new(useful.Sum(part => part.Proof.Bound), writer =>
        {
            writer.Line("parts");
            foreach (ProvedPart part in useful)
                part.Proof.Write(writer.Line("items").List(part.Items).Line("rankings").List(part.Rankings));
            writer.Line("end");
        });
    }

    /// <summary>A Lagrangian bound whose prices are in units of <paramref name="over"/> ÷ times.</summary>
    public static Proof OfPrices(long bound, long times, long over, Action<ProofWriter> writeConstraints) =>
        new(bound, writer =>
        {
            writeConstraints(writer.Line("prices").Numbers(times, over));
            writer.Line("end");
        });

    /// <summary>A bound on the largest distance, from a proof about the total under the problem's weights.</summary>
    public static Proof OfMean(long bound, Proof total) => new(bound, writer => total.Write(writer.Line("mean")));

    /// <summary>The lesser bound of the two cases that a ranking moves an item and that it keeps it.</summary>
    public static Proof OfBranch(int ranking, int item, Proof ifMoved, Proof ifKept) =>
        new(Math.Min(ifMoved.Bound, ifKept.Bound), writer =>
        {
            ifMoved.Write(writer.Line("branch").Numbers(ranking, item));
            ifKept.Write(writer);
        });

    public void Write(ProofWriter writer) => write(writer);
}
